// No answer to a write, and no count, is taken at its word.
import { FAULTS } from '../../../sandbox/github/faults.js';
import { removeIssue } from '../../../sandbox/github/issues.js';
import { advance } from '../../../src/steps/advance/index.js';
import { withDescendants } from '../../../src/domain/tickets/ticket.js';
import { commentsOn, keepNote, postNote } from '../../../src/systems/github/issues/comments.js';
import { createEpic } from '../../../src/systems/github/issues/imported.js';
import { issuesAfter, updateIssue } from '../../../src/systems/github/issues/issues.js';
import { openPull } from '../../../src/systems/github/pulls/pulls.js';
import { createReview } from '../../../src/systems/github/pulls/reviews.js';
import { loadSnapshot } from '../../../src/systems/github/snapshot/snapshot.js';
import { findPlace } from '../../../src/systems/github/snapshot/tickets.js';
import { planOf, startWorld, story, task } from '../../e2e/world.js';

const PLAN = planOf(story('a', [task('a-1'), task('a-2'), task('a-3')]), story('b'));
const LEDGER = { ticket: 1, attempts: [], landed: [] };

async function start(options) {
  const world = await startWorld({ workflows: false, plan: PLAN, ...options });
  const context = await world.context({ as: world.bot });
  const keys = async () =>
    withDescendants((await loadSnapshot(context.github, 1)).epic).map(({ key }) => key);
  return { world, context, github: context.github, keys };
}

test('a write that was kept but answered with 422 is not lost or repeated, and a real refusal stands', async () => {
  const { world, github } = await start();
  const commit = world.maintainer.push('change', { 'a.txt': 'a' });
  const fault = world.server.inject(({ write }) => write, FAULTS.keptButRefused, 3);
  const pull = await openPull(github, { head: 'change', base: 'main', title: 'Change', text: '' });
  const review = (body, line) =>
    createReview(github, pull, { commit, body, comments: [{ path: 'a.txt', line, side: 'RIGHT', body }] });
  await review('First', 1);
  await postNote(github, { number: 1, comments: [] }, 'status', LEDGER, 'Once');
  await expect(review('Off the diff', 9)).rejects.toMatchObject({ status: 422 });

  expect(fault.struck).toBe(3);
  expect(world.pulls().map(({ pull }) => pull.reviews.length)).toEqual([1]);
  expect(world.comments()).toHaveLength(1);
});

test('a write that lands at its last try counts, and a short page need not be the last', async () => {
  const { world, github } = await start();
  const isWrite = ({ write }) => write;
  world.server.inject(isWrite, () => ({ status: 502, body: { message: 'Server Error' } }), 3);
  world.server.inject(isWrite, FAULTS.lostAnswer);
  await postNote(github, { number: 1, comments: [] }, 'status', LEDGER, 'Once');

  world.server.inject(
    () => true,
    async (carryOut, { url }) => {
      const answer = { ...(await carryOut()), headers: { link: `<${url.href}>; rel="next"` } };
      world.server.inject(
        () => true,
        () => ({ status: 200, body: answer.body }),
      );
      return { ...answer, body: [] };
    },
  );
  expect(await commentsOn(github, 1)).toHaveLength(1);
});

test('labels that GitHub drops in silence are a halt', async () => {
  const { world } = await start();
  const { github } = await world.context({ as: world.outsider });
  const dropped = { code: 'missing-permission', message: expect.stringContaining('`type::epic`') };
  const epic = { title: 'Epic', body: 'Text', labels: ['type::epic'] };
  await expect(createEpic(github, epic, 1)).rejects.toMatchObject(dropped);
  await expect(updateIssue(github, world.hub.issue(2), epic)).rejects.toMatchObject(dropped);
});

test('a deleted comment is posted anew, and issues that are gone neither end a search nor take a write', async () => {
  const { world, github } = await start();
  const thread = { number: 1, comments: [] };
  await keepNote(github, thread, 'status', LEDGER, 'First');
  world.hub.comments.pop();
  await keepNote(github, thread, 'status', LEDGER, 'Second');
  expect(world.comments()).toEqual([expect.stringContaining('Second')]);

  for (const how of ['deleted', 'transferred']) {
    const issue = world.hub.issue(await world.maintainer.openIssue({ title: how }));
    removeIssue(world.hub, issue, how);
    await expect(updateIssue(github, issue, { state: 'closed' })).rejects.toMatchObject({
      code: 'missing-ticket',
      message: expect.stringContaining(how),
    });
  }
  const last = await world.maintainer.openIssue({ title: 'Still here' });
  expect((await issuesAfter(github, 1)).map(({ number }) => number)).toEqual([last]);
  expect(world.server.calls.filter(({ url }) => url.pathname.includes('/other/'))).toEqual([]);
});

test('an Epic is read whole despite stale counts, and goes on without tickets that are gone', async () => {
  const { world, context, github, keys } = await start({ settings: { staleSubIssueCounts: true } });
  await world.planned();
  expect((await keys()).slice(-7)).toEqual(['feature', 'a', 'a-1', 'a-2', 'a-3', 'b', 'b-1']);

  const parent = world.hub.issue(await world.maintainer.openIssue({ title: 'Parent' }));
  await world.maintainer.openIssue({ title: 'Child', parent_issue_id: parent.id });
  expect((await findPlace(github, parent.number)).isPlain).toBe(false);

  removeIssue(world.hub, world.titled('Task a-2'), 'transferred');
  // Between the snapshot's two queries.
  world.server.inject(
    ({ body }) => body?.variables?.ids,
    (carryOut) => {
      removeIssue(world.hub, world.titled('Story b'), 'deleted');
      return carryOut();
    },
  );
  expect((await keys()).slice(-3)).toEqual(['a', 'a-1', 'a-3']);

  const { data } = await advance(context, { epic: 1, ended: [], local: false, launch: async () => {} });
  expect(data.status).toMatchObject({ stage: 'planned', stories: [{ key: 'a', tasks: 2 }], halts: [] });
});
