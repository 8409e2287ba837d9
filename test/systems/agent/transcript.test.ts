import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Transcript } from '../../../src/systems/agent/transcript/transcript.js';
import { beginInvocation, noticesSoFar } from '../../../src/systems/child-process/invocation.js';
import { folderWith } from './repository.js';

const SECRET = 'dummy"registry-token';

function transcribe(isKept, transcriptFolder = folderWith()) {
  const log = [];
  beginInvocation({ log: (line) => log.push(line), transcriptFolder, secrets: [SECRET] });
  const transcript = new Transcript('engineer', isKept);
  const piece = (content) => ({ type: 'message', role: 'assistant', content });
  transcript.begin('Gemini CLI', `Use ${SECRET}`);
  for (const event of [
    piece(`I found ${SECRET.slice(0, 5)}`),
    piece(SECRET.slice(5)),
    { type: 'tool_use', tool_name: 'shell', parameters: { command: `echo ${'x'.repeat(140)}${SECRET}` } },
    { type: 'tool_result', output: `${'y'.repeat(3995)}${SECRET}${'y'.repeat(9000)}\nthe verdict` },
  ])
    transcript.readEvent(JSON.stringify(event));
  transcript.end({ Answer: '{}' });
  return { log, path: transcript.path, transcriptFolder };
}

test('a secret is masked, also where it is split between events or falls on a cut', () => {
  const { log, path } = transcribe(true);
  const text = readFileSync(path, 'utf8');
  expect(text).toMatch(/I found \*\*\*[^]*Calls `shell`[^]*characters left out[^]*the verdict/);
  expect(log).toEqual(['  engineer: I found ***', expect.stringMatching(/shell command: echo x+\*\*\*$/)]);
  expect(text).not.toContain('dummy');
});

test('switched off, there is no file, and the log names only the tools', () => {
  const { log, transcriptFolder } = transcribe(false);
  expect([log, readdirSync(transcriptFolder)]).toEqual([['  engineer: shell'], []]);
});

test('a folder that cannot be written fails nothing, and is named', () => {
  expect(transcribe(true, join(folderWith({ file: '' }), 'file')).path).toBeUndefined();
  expect(noticesSoFar()).toEqual([expect.stringContaining('No transcript could be kept')]);
});
