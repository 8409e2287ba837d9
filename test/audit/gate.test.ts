import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { judge } from '../../src/audit/gate.js';
import { toSarif } from '../../src/audit/sarif.js';
import { Git } from '../../src/git/git.js';
import { Repository } from '../sandbox/github/repository.js';

const folder = mkdtempSync(join(tmpdir(), 'epicline-test-'));
const repository = new Repository(folder);
afterAll(() => rmSync(folder, { recursive: true }));

function audit(before, after, { gate = 1, message = 'Change', failOn = 'high', ...known } = {}) {
  const from = repository.commitFiles(undefined, { 'README.md': '', ...before }, 'Base');
  return judge(
    gate,
    { git: new Git(folder), from, to: repository.commitFiles(from, after, message), ...known },
    'passed',
    failOn,
  );
}

const found = async (...args) =>
  (await audit(...args)).findings.map(({ rule, file_line }) => `${rule} ${file_line}`.trim());

test.each([
  ['a.test.js', "  it.skip('adds', () => {", 'test-skipped'],
  ['a.test.ts', 'xdescribe("sum", () => {', 'test-skipped'],
  ['a.test.mjs', "test('adds', { skip: true }, () => {", 'test-skipped'],
  ['a.spec.tsx', "describe.only('sum', () => {", 'test-focused'],
  ['test_a.py', '@pytest.mark.skip(reason="later")', 'test-skipped'],
  ['lib.rs', '    #[ignore]', 'test-skipped'],
  ['ATest.java', '  @Disabled("later")', 'test-skipped'],
])('%s: %s is caught', async (path, line, rule) => {
  expect(await found({ [path]: 'first\r\n' }, { [path]: `first\r\n${line}\r\n` })).toEqual([
    `${rule} ${path}:2`,
  ]);
});

test.each([
  ['a.test.js', "// Never write test.skip('x') here"],
  ['a.test.js', "test.skip(process.platform === 'win32', 'POSIX only');"],
  ['a.js', 'const rest = items.skip(2); fit(box);'],
  ['test_a.py', '@pytest.mark.skipif(sys.platform == "win32", reason="POSIX only")'],
  ['notes.md', "it.skip('adds', () => {"],
])('%s: %s passes', async (path, line) => {
  expect(await found({}, { [path]: line })).toEqual([]);
});

test('a test that was already skipped may move', async () => {
  expect(
    await found(
      { 'a.test.js': "it.skip('old', f);\n" },
      { 'a.test.js': null, 'b.test.js': "one\ntwo\n  it.skip('old', f);\n" },
    ),
  ).toEqual([]);
});

test('neither attributes, a NUL byte nor an odd name hides a change', async () => {
  const path = 'é "a"\tb diff --git .test.js';
  expect(
    await found(
      {},
      { '.gitattributes': '* binary', [path]: "// \0\nit.skip('a', f);\n", 'z.txt': 'diff --git a b\n' },
    ),
  ).toEqual([`test-skipped ${path}:2`]);
});

test('a link that becomes a file does not shift the changes after it onto other files', async () => {
  const blob = repository.git(['hash-object', '-w', '--stdin'], { input: 'target' });
  const from = repository.commitTree(
    repository.git(['mktree'], { input: `120000 blob ${blob}\ta.js\n` }),
    [],
    'Link',
  );
  expect(await found({}, { 'a.js': 'code\n', 'b.test.js': "it.skip('a', f);\n" }, { from })).toEqual([
    'test-skipped b.test.js:1',
  ]);
});

test('conflict markers and a new dependency folder are caught, and one that was always committed is not', async () => {
  const conflict = ['<<<<<<< ours', 'a', '=======', 'b', '>>>>>>> theirs'].join('\n');
  const change = {
    'a.txt': conflict,
    'b.md': 'Title\n=======',
    'node_modules/x/a.js': '',
    'old/node_modules/y.js': '',
  };
  expect(await found({ 'old/node_modules/x.js': 'x' }, change, { gate: 2 })).toEqual([
    'conflict-marker a.txt:1',
    'dependency-folder node_modules/x/a.js:1',
  ]);
});

test('a Task counts only with a commit that names it', async () => {
  const task = (number, key) => ({ number, key, kind: 'task', open: true, children: [] });
  const story = { kind: 'story', children: [task(2, 'one'), task(3, 'two')] };
  const { findings } = await audit(
    {},
    { a: 'a' },
    { story, message: 'Do one and two\n\nEpicline-Task: one\n' },
  );
  expect(findings).toMatchObject([{ severity: 'CRITICAL', summary: 'Task #3 has no commit.' }]);
});

test('an audit that crashes fails the gate, whatever fail-on says', async () => {
  expect(await audit({}, { a: 'a' }, { story: {}, failOn: 'critical' })).toMatchObject({
    verdict: 'fail',
    findings: [{ rule: 'audit-crashed' }],
  });
});

test('gate 4 refuses a version that is taken', async () => {
  const release = { version: '1.0.0', tags: new Map([['v1.0.0', '']]) };
  expect(await found({}, { a: 'a' }, { gate: 4, release })).toEqual(['version-taken']);
});

test('a finding keeps its fingerprint when lines shift, and its place in SARIF', async () => {
  const results = await Promise.all(
    ['', '\n\n'].map((above) => audit({}, { 'a b.test.js': `${above}it.skip('a', f);\n` })),
  );
  const [first, shifted] = results.map(({ findings }) => toSarif(findings).runs[0].results[0]);
  expect(shifted.partialFingerprints).toEqual(first.partialFingerprints);
  expect(shifted.locations).toEqual([
    { physicalLocation: { artifactLocation: { uri: 'a%20b.test.js' }, region: { startLine: 3 } } },
  ]);
});
