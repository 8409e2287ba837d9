// Which model audits are worth asking, and what they read.
import { parseConfig } from '../../../src/domain/config/config.js';
import { withMarker } from '../../../src/domain/markers/marker.js';
import { openChange } from '../../../src/steps/gates/change.js';
import { dueAudits, planAudits } from '../../../src/steps/gates/due-audits.js';
import { withModelScopes } from '../../../src/steps/gates/model-scope.js';
import { commits, git } from './changes.js';

async function asked(gate, [from, ...later], { config = '', reviewFollows = false, ...known } = {}) {
  const change = {
    ...(await openChange(git, from, later.at(-1), parseConfig(Buffer.from(config)))),
    ...known,
  };
  const plan = await withModelScopes(planAudits(gate, change), { change, trusted: from, reviewFollows });
  return dueAudits(plan, 'model').map(({ name, modelAudit }) =>
    [name, ...modelAudit.files.map(({ path }) => path)].join(' '),
  );
}

function ticket(kind, verdicts, children = []) {
  const entries = verdicts.map((each) => ({
    attempt: 'a'.repeat(12),
    epoch: 0,
    cost: 0,
    step: 'verdict',
    findings: [],
    ...each,
  }));
  const comments = [{ id: 1, at: '', body: withMarker('report', { ticket: 1, entries }, '') }];
  return { number: 1, kind, labels: [], body: '', comments, children };
}

test("the review's one call stands for clean-code, unless no review follows or the repository asks for it", async () => {
  const change = commits({}, { 'a.js': 'work();\n' });
  const overridden = commits(
    { '.github/epicline/prompts/audit-clean-code.md': 'Ours' },
    { 'a.js': 'work();\n' },
  );
  const ALL = ['clean-code a.js'];
  expect(await asked(1, change, { reviewFollows: true })).toEqual([]);
  expect(await asked(1, change)).toEqual(ALL);
  expect(await asked(1, change, { reviewFollows: true, config: 'review: { depth: full }' })).toEqual(ALL);
  expect(await asked(1, overridden, { reviewFollows: true })).toEqual(ALL);
});

test("gate 3 reads only what no Story's gate 1 has passed", async () => {
  const [base, built, pushed] = commits({}, { 'login.js': 'login();\n' }, { 'b.js': 'byHand();\n' });
  const epicWith = (verdict) =>
    ticket('epic', [], [ticket('story', [{ check: 'gate-1', verdict, base, head: built }])]);
  expect(await asked(3, [base, built], { epic: epicWith('pass') })).toEqual([]);
  expect(await asked(3, [base, pushed], { epic: epicWith('pass') })).toEqual(['clean-code b.js']);
  expect(await asked(3, [base, built], { epic: epicWith('fail') })).toEqual([
    'clean-code login.js',
    'security login.js',
  ]);
});

test("a team's own audit reads what the review skips", async () => {
  const config = `
review: { skip: ['api/**'] }
gates: { audits: [{ name: ours, prompt: ours.md, gates: [3], paths: ['api/**', CHANGELOG.md] }] }`;
  const change = commits({}, { 'api/a.yml': 'a: 1\n', 'CHANGELOG.md': '# 1.0\n', 'a.lock': 'a\n' });
  expect(await asked(3, change, { config, epic: ticket('epic', []) })).toEqual([
    'ours CHANGELOG.md api/a.yml',
  ]);
});

test.each([
  ['a package', { 'package.json': '{ "exports": "./a.js" }' }, []],
  [
    'a package with a deployed example',
    { 'go.mod': 'module a', 'examples/a/main.go': '', 'examples/a/Dockerfile': '' },
    [],
  ],
  ['a server', { 'package.json': '{ "main": "a.js", "scripts": { "start": "node ." } }' }, ['sre a.js']],
  ['a package with an image', { 'package.json': '{ "main": "a.js" }', Dockerfile: '' }, ['sre a.js']],
  ['a repository of no known kind', {}, ['sre a.js']],
])('the SRE audit of %s', async (_name, files, expected) => {
  expect(await asked(4, commits(files, { 'a.js': 'work();\n' }))).toEqual(expected);
});
