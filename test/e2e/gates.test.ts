// The gates, the review and the validator on pull requests that belong to no Epic.
import { stringify } from 'yaml';
import { USERS } from '../../sandbox/github/accounts.js';
import { createPull, enqueue, markReady } from '../../sandbox/github/pulls.js';
import { cancelRun } from '../../sandbox/github/routes/actions.js';
import { reworkTurn, taskTurn } from '../../sandbox/sample/turns.js';
import { startWorld, uses } from './world.js';

const SKIPPED = { 'test/new.test.js': "test.skip('adds', () => {});\n" };
const PASSED = { 'epicline/gate-3': 'success', 'epicline/gates': 'success' };
const FAILED = { 'epicline/gate-3': 'failure', 'epicline/gates': 'failure' };

let count = 0;

async function openPull(world, files, { by = world.maintainer, fork = false, draft = false } = {}) {
  const { hub } = world;
  const head = `change-${++count}`;
  const commit = fork
    ? hub.repository.commitFiles(hub.branch('main'), files, 'Change')
    : by.push(head, files);
  const issue = createPull(hub, by.caller, {
    title: 'A change',
    base: 'main',
    head,
    draft,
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

test('a pull request passes once its finding is waived, also in the merge queue', async () => {
  const findings = [
    { severity: 'HIGH', path: 'a.txt', line: 1, quote: 'a', summary: 'Too short', suggested_fix: 'Say more' },
  ];
  const world = await startWorld({ turns: [{ role: 'audit-clean-code', answer: { findings } }] });
  const { issue, commit } = await openPull(world, { 'a.txt': 'a' });
  expect(world.statuses(commit)).toEqual(FAILED);
  const [command] = /\/sprint-triage \S+ wontfix/.exec(world.jobsNamed('gate')[0].summaries[0]);
  await world.command(`${command} It is meant to be`, issue.number);
  const queued = enqueue(world.hub, world.maintainer.caller, issue);
  await world.settle();
  expect([world.statuses(commit), world.statuses(queued)]).toEqual([PASSED, PASSED]);
});

test("a draft, also a fork's, starts no job until it is ready", async () => {
  const world = await startWorld({ config: { agent: 'none' } });
  const { issue, commit } = await openPull(world, { 'a.txt': 'a' }, { draft: true });
  await openPull(world, { 'b.txt': 'b' }, { by: world.outsider, fork: true, draft: true });
  expect(world.jobs).toEqual([]);

  markReady(world.hub, world.maintainer.caller, issue);
  await world.settle();
  expect(world.statuses(commit)).toEqual(PASSED);
});

test('a push cancels the gate of the commit before it, which gets no status', async () => {
  const world = await startWorld({ config: { agent: 'none' } });
  let newer;
  world.runner.once('job-started', ({ run }) => {
    newer = world.maintainer.push(run.event.payload.pull_request.head.ref, { 'a.txt': 'newer' });
  });
  const { commit } = await openPull(world, { 'a.txt': 'a' });
  expect([world.statuses(commit), world.statuses(newer)]).toEqual([{}, PASSED]);
  expect(world.jobs.map(({ result }) => result)).toEqual(['cancelled', 'success', 'success']);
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

test("a fork gets its status from a later run, which runs none of its code, and Dependabot's run posts its own", async () => {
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
  const posters = world.server.calls.filter(({ name }) => name === 'POST /statuses/{sha}');
  expect(posters.map(({ caller }) => caller.job.run.event.name)).toEqual([
    ...Array(4).fill('workflow_run'),
    ...Array(2).fill('pull_request'),
  ]);

  world.runner.once('job-started', ({ run }) => cancelRun(run));
  const cancelled = await openPull(world, { 'b.txt': 'b' }, { by: world.outsider, fork: true });
  expect(world.statuses(cancelled.commit)).toEqual(FAILED);
});

test('a second push to a branch does not hide what the first one did', async () => {
  const job = {
    'runs-on': 'ubuntu-latest',
    permissions: { contents: 'read', statuses: 'write' },
    steps: [{ uses: 'actions/checkout@v7' }, { uses: uses('actions/audit-gate') }],
  };
  const workflow = stringify({ on: 'push', jobs: { job } });
  const world = await startWorld({ config: { agent: 'none' } });
  world.maintainer.push('topic', SKIPPED);
  const commit = world.maintainer.push('topic', { '.github/workflows/push.yml': workflow });
  await world.settle();
  expect(world.statuses(commit)).toEqual(FAILED);
});

test('a Story whose test proves nothing is sent back, and a lost job is made again without blaming it', async () => {
  const asserting = (text) => ({ 'test/a.test.js': `test('a', () => { expect(a()).toBe('${text}'); });` });
  const turns = [
    reworkTurn('a', asserting('needs')),
    taskTurn('a-1', { 'a.js': 'a();', ...asserting('anything') }),
  ];
  const config = { checks: { test: '[[ $(cat test/a.test.js) != *needs* ]] || test -e a.js' } };
  const world = await (await startWorld({ turns, config })).planned();
  const loseFirst = (job) => world.jobsNamed('checks')[0] === job && job.kill();
  world.runner.on('job-started', loseFirst);
  await world.command('/sprint-execute');

  const story = world.titled('Story a');
  expect(world.marked('report', story.number)[0].match(/`gate-1` \S+ \w+|also pass without(?=.*`)/g)).toEqual(
    ['`gate-1` ❌ failed', 'also pass without', '`gate-1` ✅ passed'],
  );
  expect([story.state, world.jobsNamed('checks').length, world.jobsNamed('review').length]).toEqual([
    'closed',
    3,
    1,
  ]);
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
  expect(issue.pull.reviews[0].body).toMatch(/Check by hand.*Invented/);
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
