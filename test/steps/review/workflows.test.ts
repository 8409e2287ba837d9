// What only the shipped YAML can show: which events start which jobs, with which token.
import { stringify } from 'yaml';
import { createPull } from '../../../sandbox/github/pulls.js';
import { threadsOf } from '../../../sandbox/github/reviews.js';
import { withMarker } from '../../../src/domain/markers/marker.js';
import { startWorld, uses } from '../../e2e/world.js';
import { claim, says } from './pull-request.js';

const FINDS = { ...says('reviewer', claim('a.txt', 'risky')), when: ['+risky'] };
/** Only if the area that the command names has reached the reviewer. */
const FINDS_IF_TOLD = { ...FINDS, when: ['+risky', 'the wording'] };

async function openPull(world, files, by = world.maintainer) {
  const { hub } = world;
  const fork =
    by === world.outsider ? hub.repository.commitFiles(hub.branch('main'), files, 'Change') : undefined;
  if (!fork) by.push('change', files);
  const issue = createPull(hub, by.caller, { title: 'A change', base: 'main', head: 'change', fork });
  await world.settle();
  return issue;
}

async function reply(world, issue, body) {
  const [{ first }] = threadsOf(issue);
  await world.maintainer.request(`POST /pulls/${issue.number}/comments/${first.id}/replies`, { body });
  await world.settle();
}

test("with the review alone, a maintainer's command reviews a fork and runs none of it, and a stranger's does nothing", async () => {
  const permissions = { contents: 'read', 'pull-requests': 'write', statuses: 'write' };
  const jobs = { review: { uses: uses('.github/workflows/review.yml'), permissions } };
  const on = ['pull_request', 'issue_comment'];
  const world = await startWorld({
    turns: [FINDS_IF_TOLD],
    secrets: { PRETTY_JSON: '{\n  "a": 1\n}' },
    files: { '.github/workflows/epicline.yml': stringify({ on, jobs }) },
  });
  const planted = { '.github/epicline/agent.mjs': 'process.exit(1)', '.github/epicline.yml': 'agent: none' };
  const issue = await openPull(world, { 'a.txt': 'risky\n', ...planted }, world.outsider);
  for (const text of ['/sprint-code-review', 'Please review'])
    await world.command(text, issue.number, world.outsider);
  expect(issue.pull.reviews).toEqual([]);

  await world.command('/sprint-code-review the wording', issue.number);
  expect(world.statuses(issue.pull.head)).toEqual({ 'epicline/review': 'failure' });
  const [id] = /F-\w+/.exec(threadsOf(issue)[0].first.body);
  await world.command(`/sprint-triage ${id} wontfix`, issue.number);
  expect(world.statuses(issue.pull.head)).toEqual({ 'epicline/review': 'success' });
});

test('`fix` in a thread has the agent mend the branch, which is then gated and reviewed', async () => {
  const mends = {
    role: 'engineer',
    when: ['Use the safe word'],
    write: { 'a.txt': 'safe\n' },
    answer: { status: 'done', summary: 'Done' },
  };
  const world = await startWorld({ turns: [FINDS_IF_TOLD, mends] });
  world.runner.deliveries = ({ name }) => (name === 'pull_request' ? 0 : 1);
  const issue = await openPull(world, { 'a.txt': 'risky\n' });
  await world.command('/sprint-code-review the wording', issue.number);
  await reply(world, issue, '/sprint-triage fix Use the safe word');

  expect(world.hub.repository.read('change', 'a.txt').trim()).toBe('safe');
  expect(world.statuses(issue.pull.head)).toEqual({
    'epicline/gate-3': 'success',
    'epicline/review': 'success',
    'epicline/gates': 'success',
  });
  expect(threadsOf(issue)[0].first.resolved).toBe(true);
  expect(Object.values(world.jobsNamed('mend')[0].permissions)).not.toContain('write');
});

test("`/sprint-fix` in a review's text mends the repository's own failing CI from its log", async () => {
  const answer = { status: 'done', summary: 'Done' };
  const mends = {
    role: 'engineer',
    when: ['untrusted', 'a.txt lacks safe'],
    write: { 'a.txt': 'safe\n' },
    answer,
  };
  const steps = [{ run: 'echo a.txt lacks safe; exit 1' }];
  const ci = stringify({ on: { push: { branches: ['change'] } }, jobs: { unit: { 'runs-on': 'a', steps } } });
  const world = await startWorld({ turns: [mends], files: { '.github/workflows/ci.yml': ci } });
  world.runner.deliveries = ({ name }) => (name === 'pull_request' ? 0 : 1);
  const issue = await openPull(world, { 'a.txt': 'risky\n' });
  world.hub.pass(60);
  const review = { event: 'COMMENT', body: 'Thanks!\r\n /sprint-fix' };
  await world.maintainer.request(`POST /pulls/${issue.number}/reviews`, review);
  await world.settle();

  expect(world.marked('receipt', issue.number)).toEqual([expect.stringContaining('1 failing job')]);
  expect(world.hub.repository.read('change', 'a.txt').trim()).toBe('safe');
  expect(world.statuses(issue.pull.head)['epicline/gates']).toBe('success');
});

test("a waiver on a fork's pull request brings the gate's status up to date, and runs no check again", async () => {
  const world = await startWorld();
  const issue = await openPull(
    world,
    { 'test/new.test.js': "test.skip('adds', () => {});\n" },
    world.outsider,
  );
  const gates = () => world.statuses(issue.pull.head)['epicline/gates'];
  const [id] = /F-[0-9a-f]+/.exec(world.jobsNamed('gate').at(-1).summaries.join());

  await world.command(`/sprint-triage ${id} wontfix`, issue.number);
  expect([world.comments(issue.number).at(-1), gates()]).toEqual([
    expect.stringContaining('only with a reason'),
    'failure',
  ]);
  await world.command(`/sprint-triage ${id} wontfix flaky upstream`, issue.number);
  expect([gates(), world.jobsNamed('checks').length]).toEqual(['success', 1]);
});

test('a request for changes or an approval on the pull request of a Story wakes its Epic', async () => {
  const world = await startWorld();
  const { hub, bot } = world;
  const [base, head] = ['epic/1', 'story/epic-1/a'];
  bot.push(base, { 'earlier.txt': 'earlier' });
  bot.push(head, { 'a.txt': 'a' });
  const issue = createPull(hub, bot.caller, {
    title: 'Story a',
    body: withMarker('pull', { ticket: 2 }, ''),
    base,
    head,
  });
  const review = (event) =>
    world.maintainer.request(`POST /pulls/${issue.number}/reviews`, { event, body: 'Say it better' });

  await review('COMMENT');
  await world.settle();
  expect(world.jobsNamed('advance')).toEqual([]);
  await review('REQUEST_CHANGES');
  await world.settle();
  expect(world.jobsNamed('advance')[0]).toMatchObject({
    result: 'success',
    run: { event: { name: 'pull_request_review' } },
  });
  await review('APPROVE');
  await world.settle();
  expect(world.jobsNamed('advance')).toHaveLength(2);
});

test('the action writes its findings into the workspace, where a later step can commit them', async () => {
  const world = await startWorld({ turns: [FINDS] });
  world.runner.deliveries = ({ name }) => (name === 'pull_request' ? 0 : 1);
  const issue = await openPull(world, {
    'a.txt': 'risky\n',
    '1-1-a.md': '## Acceptance Criteria\n\n1. It works\n',
  });
  const inputs = {
    spec: '1-1-a.md',
    'write-spec': true,
    'findings-path': 'review-findings.json',
    'fail-on': 'critical',
  };
  const job = await world.runJob(
    { contents: 'read', 'pull-requests': 'write', statuses: 'write' },
    { uses: 'actions/checkout@v7', with: { ref: 'change' } },
    { uses: uses('actions/review-pr'), with: { 'pull-request': issue.number, ...inputs } },
    { run: 'cat 1-1-a.md review-findings.json' },
  );
  expect(job.log).toMatch(/\[Review\]\[Patch\] Trouble with risky[^]*"file_line": "a.txt:1"/);
});
