import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UNDECIDED } from '../../../sandbox/sample/quiet/investigate.js';
import { excerptOfLog } from '../../../src/steps/investigate/logs.js';
import { startWorld, uses } from '../../e2e/world.js';
import { recordingAgent } from '../execute/repository.js';

const confirmed = (ref, quote) => ({
  grade: 'Confirmed',
  text: quote,
  citations: [{ kind: 'file', ref, quote }],
});

async function start(...findings) {
  const { agent, prompts } = recordingAgent();
  const turns = [{ role: 'investigator', answer: { ...UNDECIDED, findings } }];
  return { prompts, world: await startWorld({ turns, config: { agent } }) };
}

test('a log and an area of code are investigated with no token, and quotes from both are checked', async () => {
  const { world, prompts } = await start(
    confirmed('app.log', 'total is undefined'),
    confirmed('total.js', 'items.length - 1'),
    confirmed('app.log', 'the disk is full'),
  );
  const cwd = await world.clone();
  const log = join(world.newFolder(), 'app.log');
  const token = `ghp_${'a1B2c3'.repeat(6)}`;
  writeFileSync(log, `\ufeffStarted with ${token}\r\n\u001b[31mTypeError: total is undefined\r\n`, 'utf16le');
  writeFileSync(join(cwd, 'total.js'), 'return items.length - 1;\n');
  const run = (...args) => world.cli(['investigate', ...args], { cwd, env: { GITHUB_TOKEN: '' } });

  const { json } = await run('--log', log, '--path', 'total.js', '--json');
  expect(json.runs[0].account.findings).toMatchObject([
    { grade: 'Confirmed', citations: [{ ref: log, line: 2 }] },
    { grade: 'Confirmed', citations: [{ ref: 'total.js', line: 1 }] },
    { grade: 'Hypothesized', downgraded: true },
  ]);
  expect((await run('--log', 'none.log')).stderr).toContain('The log `none.log` cannot be read');
  expect(prompts()).toEqual([
    expect.stringMatching(/area of code to investigate\s+```text\ntotal.js\n[^]*\nTypeError/),
  ]);
  expect(prompts()[0]).not.toContain(token);
});

test('the action reads a failed run at its commit with a read-only token, and gives the case in its summary', async () => {
  const { world, prompts } = await start(
    confirmed('run-77.log', 'expected bonjour'),
    confirmed('greet.js', 'hello there'),
  );
  const { hub, maintainer } = world;
  const sha = maintainer.push('change', { 'greet.js': 'say("hello there")' });
  const createdAt = hub.now();
  hub.runs.push({
    ...{ id: 77, title: '', createdAt, status: 'completed', conclusion: 'failure' },
    workflow: { name: 'CI', path: '.github/workflows/ci.yml' },
    event: { name: 'push', caller: maintainer.caller, payload: {}, sha, ref: 'change' },
    jobs: [
      {
        id: hub.nextId(),
        name: 'unit',
        createdAt,
        result: 'failure',
        log: 'expected bonjour\n##[error]Exit',
      },
    ],
  });
  const job = await world.runJob(
    { actions: 'read', contents: 'read' },
    { uses: 'actions/checkout@v7' },
    { uses: uses('actions/investigate'), with: { run: '77' } },
  );
  expect(job.result).toBe('success');
  expect(job.summaries.join().match(/\*\*Confirmed\*\*/g)).toHaveLength(2);
  expect(prompts()).toEqual([expect.stringContaining('## CI: unit\n\nexpected bonjour')]);

  const { stderr } = await world.cli(['investigate', '--run', '78'], { cwd: await world.clone() });
  expect(stderr).toContain('has no workflow run 78');
});

test('of a long log, the first fault of each kind and the end are shown', () => {
  const noise = Array.from({ length: 9000 }, (_, index) => `retry ${index} failed\n`).join('');
  const shown = excerptOfLog(`${noise}FATAL no disk\n${noise}The end`);
  expect(shown).toMatch(/too long[^]*\[From line 9001\]\nFATAL no disk[^]*The end$/);
  expect(shown.length).toBeLessThan(45_000);
});
