// Each action as a single step of someone's own workflow.
import { nodeId } from '../../sandbox/github/views.js';
import { stringify } from 'yaml';
import { ALL_WRITE } from '../../sandbox/github/accounts.js';
import { planOf, startWorld, story, task, uses } from './world.js';

const CHECKOUT = { uses: 'actions/checkout@v7' };
const READ = { contents: 'read', issues: 'read', 'pull-requests': 'read' };

const action = (name, inputs) => ({ id: 'it', uses: uses(`actions/${name}`), with: inputs });
const withoutCaller = {
  '.github/workflows/epicline.yml': 'on: merge_group\njobs: { a: { runs-on: a, steps: [{ run: a }] } }',
};

async function outputsOf(world, name, inputs) {
  const print = {
    run: 'echo "OUTPUTS $(echo $OUTPUTS)"',
    env: { OUTPUTS: '${{ toJSON(steps.it.outputs) }}' },
  };
  const job = await world.runJob(ALL_WRITE, CHECKOUT, action(name, inputs), print);
  expect(job).toMatchObject({ result: 'success', summaries: [expect.any(String)] });
  return JSON.parse(/^OUTPUTS (.*)$/m.exec(job.log)[1]);
}

test('the actions do their steps alone, and give the outputs of the contract', async () => {
  const plan = planOf(story('a', [task('a-1'), task('a-2')]));
  const world = await startWorld({ plan, files: { ...withoutCaller, 'plan.yml': stringify(plan) } });
  expect(await outputsOf(world, 'plan', { epic: 1, from: 'plan.yml' })).toEqual({
    prd: '2',
    'tech-spec': '3',
    waves: '[[5]]',
  });

  const before = world.writes().length;
  expect(await outputsOf(world, 'execute-story', { story: 5 })).toEqual({
    status: 'review',
    branch: 'story/epic-1/a',
    'pull-request': '8',
  });
  // In one step, each Task is pushed and labelled before the next begins.
  const taskUpdates = (variables = {}) =>
    Object.values(variables).flatMap(({ id, labelIds }) => {
      const number = [6, 7].find((each) => nodeId('I', world.hub.issue(each).id) === id);
      const label = world.hub.labels.find((each) => nodeId('LA', each.id) === labelIds?.at(-1));
      return number ? `#${number} ${label.name}` : [];
    });
  const order = world
    .writes()
    .slice(before)
    .flatMap(({ name, body }) => (name === 'git push' ? name : taskUpdates(body?.variables)));
  expect(order).toEqual([
    ...['#6 agent::ready', '#6 agent::executing', '#7 agent::ready', '#7 agent::executing'],
    ...['git push', '#6 agent::review', 'git push', '#7 agent::review'],
  ]);

  expect(await outputsOf(world, 'audit-gate', { gate: 1, base: 'epic/1', head: 'story/epic-1/a' })).toEqual({
    verdict: 'pass',
    'findings-file': expect.stringMatching(/findings\.json$/),
    'sarif-file': expect.stringMatching(/\.sarif$/),
  });
  expect(await outputsOf(world, 'review-pr', { 'pull-request': 8 })).toMatchObject({ verdict: 'pass' });
  expect(await outputsOf(world, 'advance', {})).toEqual({ dispatched: '[]' });

  await world.maintainer.merge(8);
  expect(await outputsOf(world, 'close-epic', { epic: 1, bump: 'patch' })).toEqual({
    'pull-request': '9',
    version: '0.3.1',
  });
  await world.maintainer.merge(9);
  expect(await outputsOf(world, 'close-epic', { epic: 1 })).toMatchObject({
    'release-url': expect.stringContaining('/releases/tag/v0.3.1'),
  });
});

test('bad input fails at once with one message, in an annotation and the summary, and writes nothing', async () => {
  const world = await startWorld({ files: { ...withoutCaller, 'plan.yml': stringify(planOf(story('a'))) } });
  const plain = await world.maintainer.openIssue({ title: 'No Epic' });
  const cases = [
    [ALL_WRITE, 'plan', { epic: 1, token: '' }, /`token` is empty/],
    [ALL_WRITE, 'plan', { epic: 1, token: 'expired' }, /does not accept the token/],
    [READ, 'plan', { epic: 1, from: 'plan.yml' }, /lacks the permission `issues: write`/],
    [{ contents: 'read' }, 'advance', { epic: 1 }, /lacks the permission.*issues: read/],
    [ALL_WRITE, 'plan', {}, /`epic` is empty, and the event names no ticket/],
    [ALL_WRITE, 'plan', { epic: 99 }, /has no issue #99/],
    [ALL_WRITE, 'plan', { epic: plain }, /lacks the label `type::epic`/],
    [ALL_WRITE, 'execute-story', { story: 1 }, /lacks the label `type::story`/],
    [ALL_WRITE, 'review-pr', { 'pull-request': 1 }, /has no pull request #1/],
    [ALL_WRITE, 'audit-gate', { gate: 5 }, /`gate` is `5`. Give one of: 1, 2, 3, 4/],
    [ALL_WRITE, 'setup-agent', { agent: 'claude', version: 'latest' }, /is not exact/],
    [ALL_WRITE, 'setup-agent', { agent: 'claude' }, /could not be installed/],
  ];
  for (const [permissions, name, inputs, message] of cases) {
    const job = await world.runJob(permissions, CHECKOUT, action(name, inputs));
    expect(job).toMatchObject({
      result: 'failure',
      annotations: [{ level: 'error', message: expect.stringMatching(message) }],
    });
    expect(job.summaries).toEqual([expect.stringMatching(/^### Stopped[^]*What to do/)]);
  }
  expect(world.writes().filter(({ caller, status }) => caller.isDefaultToken && status < 300)).toEqual([]);
});

test('a missing push permission is found before the agent runs, and a dry run writes nothing', async () => {
  const world = await (await startWorld({ files: withoutCaller })).planned();
  const execute = (inputs) => action('execute-story', { story: 5, ...inputs });
  const refused = await world.runJob({ ...ALL_WRITE, contents: 'read' }, CHECKOUT, execute());
  expect(refused.annotations).toMatchObject([{ message: expect.stringContaining('contents: write') }]);
  expect(refused.log).not.toContain('Working on');
  expect((await world.runJob(READ, CHECKOUT, execute({ 'dry-run': true }))).summaries).toEqual([
    expect.stringMatching(/Dry run[^]*a-1\.txt/),
  ]);
  expect(world.writes().filter(({ caller }) => caller.isDefaultToken)).toEqual([]);
});

test('a Story whose agent is missing is not left marked as being built', async () => {
  const world = await (await startWorld({ files: withoutCaller, config: { agent: 'claude' } })).planned();
  const job = await world.runJob(ALL_WRITE, CHECKOUT, action('execute-story', { story: 5 }));
  expect(job.annotations).toMatchObject([{ message: expect.stringContaining('setup-agent') }]);
  expect(world.labels(world.titled('Story a'))).toEqual(['type::story', 'agent::ready']);
});

test('a repository that forbids Actions to open pull requests is told so, and the work is kept', async () => {
  const world = await (await startWorld({ settings: { actionsMayOpenPulls: false } })).planned();
  await world.command('/sprint-execute');
  expect(world.marked('halt', 5)).toEqual([
    expect.stringContaining('Allow GitHub Actions to create and approve pull requests'),
  ]);
  expect(world.subjects('main..story/epic-1/a')).toEqual(['Task a-1']);
});

test('advance says so when the caller workflow is missing', async () => {
  const world = await (await startWorld({ files: withoutCaller })).planned();
  await world.maintainer.comment(world.epic, '/sprint-execute');
  world.hub.pass(60);
  expect((await world.runJob(ALL_WRITE, CHECKOUT, action('advance', {}))).annotations).toMatchObject([
    { message: expect.stringContaining('epicline init') },
  ]);
  expect(world.halts()).toEqual(['missing-workflow']);
});
