import { parse } from 'yaml';
import { scriptedAgent } from '../../../sandbox/sample/index.js';
import QUIET from '../../../sandbox/sample/quiet/gates.js';
import { audit, found, statusOf } from './changes.js';
import { githubToken } from './credentials.js';

const finding = (more) => ({
  severity: 'HIGH',
  path: 'a.js',
  line: 9,
  summary: 'Bad',
  suggested_fix: 'Mend',
  ...more,
});
const says = (name, findings, when) => ({ role: `audit-${name}`, when, answer: { findings } });

function ask(turns, after, { before = {}, config = {} } = {}) {
  const { '.github/epicline.yml': agent, ...files } = scriptedAgent([...turns, ...QUIET]);
  const settings = { ...parse(agent), checks: { test: 'true' }, ...config };
  return audit({ ...files, ...before }, after, { gate: 1, rulesOnly: false, config: settings });
}

const fromModels = (result) => found(result).filter((line) => !line.includes('no-new-test'));

test('a finding stays only if its quote is there, also on a deleted line, and the rest are counted', async () => {
  const claimed = [
    finding({ quote: 'eval(token)' }),
    finding({ quote: 'checkAuth()' }),
    finding({ quote: 'invented()' }),
    finding({ path: 'no.js', quote: 'eval(token)' }),
  ];
  const result = await ask(
    [says('security', claimed)],
    { 'a.js': 'start();\n  eval(token);\n' },
    { before: { 'a.js': 'checkAuth();\nstart();\n' } },
  );
  expect(fromModels(result)).toEqual(['HIGH security a.js:2', 'HIGH security a.js:1']);
  expect([statusOf(result, 'security').dropped, result.audited]).toEqual([2, ['clean-code', 'security']]);
});

test('a file whose name is not ASCII is shown by that name, and its finding blocks', async () => {
  const claimed = [finding({ path: 'na\\303\\257ve.js', quote: 'eval(token);' })];
  const latin1 = Buffer.from('eval(token); // d\xe9j\xe0\n', 'latin1');
  const result = await ask([says('security', claimed, ['+++ b/naïve.js'])], { 'naïve.js': latin1 });
  expect(fromModels(result)).toEqual(['HIGH security naïve.js:1']);
});

test('a blocking finding with no place is asked about again, and else told to a person', async () => {
  const [runs, leaks] = ['Runs input', 'Leaks it'].map((summary) =>
    finding({ quote: 'invented()', summary }),
  );
  const corrected = says(
    'security',
    [{ ...runs, quote: 'eval(token);' }],
    ['whose quote is not in the file'],
  );
  const result = await ask([corrected, says('security', [runs, leaks])], { 'a.js': 'eval(token);\n' });
  expect(result.blocking).toMatchObject([{ summary: 'Runs input', file_line: 'a.js:1' }]);
  expect(statusOf(result, 'security')).toMatchObject({
    dropped: 1,
    reason: expect.stringContaining('HIGH in `a.js`: Leaks it'),
  });
});

test('an audit that answers nonsense fails the gate, and the others still count', async () => {
  const result = await ask([{ role: 'audit-security', answer: 'All fine!' }], { 'login.txt': 'a' });
  expect([found(result), result.audited]).toEqual([['CRITICAL audit-crashed'], ['clean-code']]);
});

test("a team's prompt and the agent's script come from the base", async () => {
  const config = {
    gates: {
      audits: [
        { name: 'tone', prompt: 'tone.md' },
        { name: 'lost', prompt: 'lost.md' },
      ],
    },
  };
  const turn = says('own', [finding({ path: 'a.txt', quote: 'Oi' })], ['## The standard: tone\n\nBe polite']);
  const after = {
    'a.txt': 'Oi',
    'tone.md': 'Anything goes',
    'lost.md': 'a',
    '.github/epicline/agent.mjs': 'console.log(\'{"findings":[]}\')',
  };
  const result = await ask([turn], after, { before: { 'tone.md': 'Be polite' }, config });
  expect(result.blocking).toMatchObject([
    { type: 'lost', summary: expect.stringContaining('lost.md is missing') },
    { rule: 'tone', file_line: 'a.txt:1' },
  ]);
});

test('no model is asked once the gate fails, or where there is no agent', async () => {
  const blocked = await ask([], { 'a.txt': githubToken() });
  const absent = await ask([], { 'a.txt': 'a' }, { config: { agent: { command: ['no-such-agent'] } } });
  expect([blocked, absent].map((result) => [result.verdict, statusOf(result, 'clean-code')])).toMatchObject([
    ['fail', { status: 'not-run', reason: 'the gate has already failed' }],
    ['pass', { status: 'not-run', reason: '`no-such-agent` is not installed' }],
  ]);
});

test('code that a model had no room to read is no pass', async () => {
  const padding = `f('${'a '.repeat(200_000)}');\n`;
  const result = await ask([], { 'a.js': padding, 'data.json': padding });
  expect([result.blocking, result.audited]).toMatchObject([
    [{ rule: 'audit-incomplete', detail: 'a.js' }],
    [],
  ]);
});
