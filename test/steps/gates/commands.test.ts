// A team's own commands.
import { audit, found, statusOf } from './changes.js';
import { githubToken } from './credentials.js';

const BEFORE = { 'src/a b.js': 'old();\n', 'src/other.js': 'other();\n' };
const AFTER = { 'src/a b.js': 'old();\nrisky();\n' };

const run = (audits, before = {}, after = {}) =>
  audit(
    { ...BEFORE, ...before },
    { ...AFTER, ...after },
    {
      gate: 2,
      rulesOnly: false,
      config: {
        checks: { test: 'true' },
        gates: { audits: audits.map((each) => ({ gates: [2], ...each })) },
      },
    },
  );

const at = (uri, startLine, more) => ({
  ruleId: 'risk',
  message: { text: 'Risky' },
  locations: [{ physicalLocation: { artifactLocation: { uri }, region: { startLine } } }],
  ...more,
});
const sarif = (results, rules = []) =>
  JSON.stringify({ version: '2.1.0', runs: [{ tool: { driver: { name: 'a', rules } }, results }] });

test('a command blocks by how it exits, at its gates and for its paths', async () => {
  const result = await run([
    { name: 'fails', command: `echo "found ${githubToken()}"; exit 3`, paths: ['src/**'] },
    { name: 'passes', command: 'git diff --name-only "$EPICLINE_BASE" "$EPICLINE_HEAD" | grep "a b"' },
    { name: 'elsewhere', command: 'false', paths: ['web/**'] },
    { name: 'later', command: 'false', gates: [4] },
  ]);
  expect(result.findings).toMatchObject([{ severity: 'HIGH', rule: 'fails', detail: 'found ***' }]);
  expect(['fails', 'passes', 'elsewhere', 'later'].map((name) => statusOf(result, name)?.status)).toEqual([
    'fail',
    'pass',
    'not-run',
    undefined,
  ]);
});

test("SARIF decides, and only what is on the change's own lines blocks", async () => {
  const error = { level: 'error' };
  const log = sarif([
    at('file://HERE/src/a%20b.js', 2, error),
    at('src/a%20b.js', 1, error),
    at('src/other.js', 1, error),
  ]);
  const result = await run([{ name: 'lint', command: 'echo noise >&2; sed "s#HERE#$PWD#" log; exit 1' }], {
    log,
  });
  expect(found(result)).toEqual(['HIGH lint/risk src/a b.js:2', 'LOW lint/risk src/a b.js:1']);
  expect(statusOf(result, 'lint').reason).toContain('1 result outside the change');
});

test("a rule's own level and security score count", async () => {
  const rules = [
    { id: 'risk', properties: { 'security-severity': '9.1' } },
    { id: 'style', defaultConfiguration: { level: 'note' } },
  ];
  const log = sarif([at('./src/a b.js', 2), at('src/a b.js', 2, { ruleId: 'style' })], rules);
  expect(found(await run([{ name: 'scan', command: 'cp log "$EPICLINE_SARIF"' }], { log }))).toEqual([
    'CRITICAL scan/risk src/a b.js:2',
    'LOW scan/style src/a b.js:2',
  ]);
});

test('a missing tool, a broken report and a report that the change brought along are crashes', async () => {
  const audits = [
    { name: 'missing', command: 'no-such-scanner' },
    { name: 'broken', command: 'echo "{" > "$EPICLINE_SARIF"' },
    { name: 'planted', command: 'true', sarif: 'report.sarif' },
  ];
  const { findings } = await run(audits, {}, { 'report.sarif': sarif([]) });
  expect(findings).toMatchObject(audits.map(({ name }) => ({ rule: 'audit-crashed', type: name })));
});
