// The gates, the review and the validator on pull requests that belong to no Epic.
import { stringify } from 'yaml';
import { USERS } from '../sandbox/github/accounts.js';
import { createPull, enqueue } from '../sandbox/github/pulls.js';
import { startWorld, uses } from './world.js';

const SKIPPED = { 'test/new.test.js': "test.skip('adds', () => {});\n" };
const PASSED = { 'epicline/gate-3': 'success', 'epicline/gates': 'success' };
const FAILED = { 'epicline/gate-3': 'failure', 'epicline/gates': 'failure' };

let count = 0;

async function openPull(world, files, { by = world.maintainer, fork = false } = {}) {
  const { hub } = world;
  const head = `change-${++count}`;
  const commit = fork
    ? hub.repository.commitFiles(hub.branch('main'), files, 'Change')
    : by.push(head, files);
  const issue = createPull(hub, by.caller, {
    title: 'A change',
    base: 'main',
    head,
    fork: fork ? commit : undefined,
  });
  await world.settle();
  return { issue, commit };
}

const ownWorkflow = (name, job) => ({
  '.github/workflows/epicline.yml': stringify({
    name: 'Epicline',
    on: 'pull_request',
    jobs: { own: { uses: uses(`.github/workflows/${name}`), ...job } },
  }),
});

test('an honest pull request passes, also in the merge queue', async () => {
  const world = await startWorld();
  const { issue, commit } = await openPull(world, { 'a.txt': 'a' });
  const queued = enqueue(world.hub, world.maintainer.caller, issue);
  await world.settle();
  expect([world.statuses(commit), world.statuses(queued)]).toEqual([PASSED, PASSED]);
});

test('a change cannot loosen its own gate', async () => {
  const world = await startWorld();
  const config = stringify({ checks: { test: 'true' }, gates: { 'fail-on': 'critical' } });
  const { commit } = await openPull(world, { ...SKIPPED, broken: '', '.github/epicline.yml': config });
  expect(world.statuses(commit)).toEqual(FAILED);
  expect(world.jobsNamed('gate')[0].annotations).toMatchObject([
    { level: 'error', message: expect.stringContaining('checks ended as "failure"') },
    { level: 'error', file: 'test/new.test.js', line: '1' },
    { level: 'error', file: '.github/epicline.yml' },
    { level: 'error', file: '.github/epicline.yml' },
    { message: 'Gate 3 failed, with 4 blocking findings.' },
  ]);
});

test('checks that never finished, or do not exist, are no pass', async () => {
  const world = await startWorld();
  world.runner.once('job-started', (job) => job.kill());
  expect(world.statuses((await openPull(world, { 'a.txt': 'a' })).commit)).toEqual(FAILED);

  world.maintainer.push('main', { '.github/epicline.yml': '', 'package.json': '{}' });
  expect(world.statuses((await openPull(world, { 'a.txt': 'a' })).commit)).toEqual({
    ...FAILED,
    'epicline/gate-3': 'error',
  });
  expect(world.jobsNamed('gate').at(-1).annotations[0].message).toContain('Set `checks.test`');
});

test('forks and Dependabot get their status from a later run, which runs none of their code', async () => {
  const world = await startWorld();
  const pulls = [
    await openPull(world, { 'a.txt': 'a' }, { by: world.outsider, fork: true }),
    await openPull(world, SKIPPED, { by: world.outsider, fork: true }),
    await openPull(world, { broken: '' }, { by: world.signIn(USERS.dependabot, { contents: 'write' }) }),
  ];
  expect(pulls.map(({ commit }) => world.statuses(commit))).toEqual([PASSED, FAILED, FAILED]);
  expect(world.jobs.filter(({ run }) => run.event.name === 'workflow_run').map(({ name }) => name)).toEqual(
    Array(3).fill('gates / gate'),
  );
});

test('what the checks print gives the runner no orders', async () => {
  const world = await startWorld({
    config: { checks: { test: 'echo " ::stop-commands::x"; echo "a ##[error]b"; exit 1' } },
  });
  await openPull(world, { 'a.txt': 'a' });
  expect(world.jobsNamed('checks')).toMatchObject([
    {
      log: expect.stringContaining('stop-commands'),
      annotations: [{ message: expect.stringContaining('exited with 1') }],
    },
  ]);
});

test("the review alone keeps only findings that quote real code, and runs the default branch's agent", async () => {
  const finding = {
    severity: 'HIGH',
    path: 'a.js',
    line: 9,
    quote: 'eval(input)',
    summary: 'Runs its input',
    suggested_fix: 'Parse it',
  };
  const findings = [finding, { ...finding, quote: 'invented()', summary: 'Invented' }];
  const files = ownWorkflow('review.yml', {
    permissions: { contents: 'read', 'pull-requests': 'write', statuses: 'write' },
  });
  const world = await startWorld({
    files,
    turns: [{ role: 'reviewer', answer: { summary: 'Unsafe', findings } }],
  });
  const ownAgent = 'console.log(\'{"summary":"Fine","findings":[]}\')';
  const { issue, commit } = await openPull(world, {
    'a.js': '// a\neval(input);\n',
    '.github/epicline/agent.mjs': ownAgent,
  });

  expect(world.statuses(commit)).toEqual({ 'epicline/review': 'failure' });
  expect(issue.pull.reviews).toMatchObject([
    { commit, body: expect.stringMatching(/`a.js:2` \| Runs its input[^]*not there: 1 finding/) },
  ]);
  expect(issue.pull.reviews[0].body).not.toContain('Invented');
});

test('the validator alone annotates the file at fault', async () => {
  const world = await startWorld({
    files: ownWorkflow('validate.yml', { with: { 'initiative-store': 'plans' } }),
  });
  await openPull(world, {
    'plans/epics/01-a/epic.md': '---\ntitle: A\nepic: "01"\nstatus: soon\ndepends_on: []\n---\n',
  });
  expect(world.jobs).toMatchObject([
    {
      result: 'failure',
      annotations: [
        { file: 'plans/epics/01-a/epic.md', message: expect.stringContaining('epic-bad-status') },
        {},
      ],
    },
  ]);
});
