// What maintainers say on a pull request, and `/sprint-fix`, with the steps called in this process.
import { createPull } from '../../../sandbox/github/pulls.js';
import { threadsOf } from '../../../sandbox/github/reviews.js';
import { runLocally } from '../../../src/steps/advance/local.js';
import { endOfLog } from '../../../src/steps/runtime/job-logs.js';
import { fromComment, recordCommand } from '../../../src/steps/intake/index.js';
import { fixFindings } from '../../../src/steps/review/fix.js';
import { startWorld } from '../../e2e/world.js';
import { recordingAgent } from '../execute/repository.js';

const done = { status: 'done', summary: 'Done', files: ['a.txt'] };
const WRITES = { role: 'engineer', run: 'echo more >> a.txt', answer: done };

async function start() {
  const { agent, prompts } = recordingAgent();
  const options = { workflows: false, settings: { listLagSeconds: 0 }, turns: [WRITES], config: { agent } };
  const world = await startWorld(options);
  let read = 0;
  return Object.assign(world, {
    /** The prompts since the last call. */
    asked: () => prompts().slice(read, (read = prompts().length)),
    run: async (epic, request) =>
      (await runLocally(await world.context(), { epic, command: 'execute', argument: '', ...request })).data,
    review: (pull, body, comments = [], by = world.maintainer) =>
      by.request(`POST /pulls/${pull.number}/reviews`, {
        event: 'COMMENT',
        body,
        comments: comments.map((text) => ({ path: 'a.txt', line: 1, body: text })),
      }),
    /** A finished run of a workflow of the repository's own. */
    ciRan({ pull }, file, conclusion, log) {
      const { hub } = world;
      const createdAt = hub.now();
      hub.runs.push({
        ...{ id: hub.nextId(), title: '', createdAt, status: 'completed', conclusion },
        workflow: { name: 'CI', path: `.github/workflows/${file}` },
        event: {
          name: 'push',
          caller: world.maintainer.caller,
          payload: {},
          sha: pull.head,
          ref: pull.headRef,
        },
        jobs: [{ id: hub.nextId(), name: 'unit', createdAt, result: conclusion, log }],
      });
    },
  });
}

const byEngineer = (prompts) => prompts.filter((prompt) => prompt.includes('### Do now'));

test("on an issue's own pull request, what a maintainer says reaches the engineer and the reviewer", async () => {
  const world = await start();
  const { maintainer, outsider } = world;
  const body = '## Acceptance criteria\n\n- It greets';
  const issue = await maintainer.openIssue({ title: 'Greet', body });
  const run = () => world.run(issue, { single: true });
  await run();
  const [pull] = world.pulls();
  world.asked();

  await maintainer.comment(issue, '/sprint-status\nIt must be in French');
  await maintainer.comment(pull.number, 'Keep it short');
  await outsider.comment(pull.number, 'Stranger speaks');
  await world.review(pull, 'Stranger reviews', ['Stranger points'], outsider);
  await world.review(pull, ' /sprint-fix.', ['Wrong word', 'Settled already']);
  threadsOf(pull).at(-1).first.resolved = true;
  await maintainer.request(`POST /pulls/${pull.number}/reviews`, { body: 'Not submitted' });
  world.ciRan(pull, 'ci.yml', 'failure', 'expected bonjour\n##[error]Exit code 1\nCleaning up');
  world.ciRan(pull, 'lint.yml', 'failure', 'An old failure');
  world.ciRan(pull, 'lint.yml', 'success', '');
  expect((await run()).stage).toBe('awaiting-merge');

  expect(world.marked('receipt', pull.number)).toEqual([
    expect.stringContaining('take on 2 comments, 1 failing job.'),
  ]);
  const [engineer, reviewer, ...more] = world.asked();
  expect(more).toEqual([]);
  for (const prompt of [engineer, reviewer]) {
    expect(prompt).toMatch(/in French[^]*Keep it short[^]*on a.txt:1: Wrong word/);
    expect(prompt).not.toMatch(/Stranger|Settled already|Not submitted/);
  }
  expect(engineer).toMatch(/untrusted[^#]*## CI: unit\n\nexpected bonjour\n##\[error\]Exit code 1\n```/);
  expect(engineer).not.toContain('An old failure');
  expect(world.statuses(pull.pull.head)['epicline/gates']).toBe('success');

  await maintainer.edit(issue, { body: `${body} twice` });
  expect((await run()).stage).toBe('awaiting-merge');
  expect(world.asked()).toEqual([expect.stringContaining('1. It greets twice')]);
});

test("on anyone's pull request, each `/sprint-fix` is done once, and one with nothing to do is refused", async () => {
  const world = await start();
  const { maintainer, hub } = world;
  maintainer.push('change', { 'a.txt': 'a\n' });
  const opened = { title: 'A change', body: 'Stranger describes', base: 'main', head: 'change' };
  const pull = createPull(hub, world.outsider.caller, opened);
  const context = await world.context({ as: world.bot });
  const say = async (text) =>
    recordCommand(context, fromComment(await maintainer.comment(pull.number, text)));

  expect((await say('/sprint-fix')).halt.required_action).toContain('Say what to change');
  expect((await say('/sprint-fix\r\n- one\r\n- two')).data.job).toEqual({ job: 'fix', ticket: pull.number });
  const fix = () => fixFindings(context, { name: 'all' }, pull.number);
  expect((await fix()).data.head).toBe(hub.branch('change'));
  expect(hub.repository.read('change', 'a.txt')).toMatch(/^a\nmore/);
  expect((await fix()).summary).toContain('Nothing waits');
  const [prompt, ...more] = world.asked();
  expect([prompt, more]).toEqual([expect.stringContaining('asks for this:\n- one\n- two'), []]);
  expect(prompt).not.toContain('Stranger');
});

test('on the release pull request, `/sprint-fix` builds a Story and makes no second release commit', async () => {
  const world = await start();
  await world.planned();
  await world.run(world.epic);
  expect((await world.run(world.epic, { command: 'close' })).stage).toBe('sign-off');
  const release = world.pulls().at(-1);
  world.asked();

  await world.review(release, 'One thing', ['Say it twice']);
  world.ciRan(release, 'ci.yml', 'failure', 'Windows objects');
  await world.maintainer.comment(release.number, '/sprint-fix');
  expect((await world.run(world.epic)).stage).toBe('sign-off');
  expect(byEngineer(world.asked())).toEqual([expect.stringMatching(/Windows objects[^]*Say it twice/)]);
  expect(world.hub.repository.read('epic/1', 'a.txt')).toMatch(/^more\nmore/);
  expect(world.subjects('main..epic/1').filter((subject) => /release/i.test(subject))).toHaveLength(1);
  expect(world.statuses(release.pull.head)['epicline/gates']).toBe('success');
});

test('a long log is cut to what leads up to its last error', () => {
  const noise = '2026-01-01T00:00:00.1234567Z noise\n'.repeat(5000);
  const end = endOfLog(`${noise}\u001b[31mFAIL\u001b[0m\n##[error]Exit\n${noise}`);
  expect(end).toMatch(/\nnoise\nFAIL\n##\[error\]Exit$/);
  expect(end.length).toBeLessThanOrEqual(6000);
});
