import { FAULTS } from '../../../sandbox/github/faults.js';
import { planSchema } from '../../../src/domain/plan/plan.js';
import { advance } from '../../../src/steps/advance/index.js';
import { applyPlan } from '../../../src/steps/plan/index.js';
import { planOf, story, task } from '../../e2e/world.js';
import { command, order, planIn, settle, start } from './steps.js';

const PRD = 'Needs\n\n## Decision log\n\n- D1: Files, not a database';
const FIRST = {
  ...planOf(story('a', [task('a-1'), task('a-2')]), story('b', undefined, { depends_on: ['a'] }), story('c')),
  prd: PRD,
};

async function planned(turns = [], options = {}) {
  const world = await start({ plan: FIRST, turns, ...options });
  await planIn(world, { from: world.planFile() });
  return world;
}
const replanner = (answer, ...when) => ({ role: 'planner', when, answer });
const titles = (issues) => issues.map(({ title }) => title);
const update = async (world, plan) => applyPlan(await world.context(), world.epic, planSchema.parse(plan));

test('a replan of one Story shows its impact, waits for approval, and changes nothing outside it', async () => {
  const answer = {
    ...planOf(
      story('a', [task('a-0'), task('a-1', { instructions: 'Use the database' })]),
      story('split'),
      story('b', undefined, { title: 'Out of scope', depends_on: ['split'] }),
    ),
    prd: `${PRD}\n- D2: A database after all`,
    conflicts: [{ decision: 'Files, not a database', conflict: 'The request wants one.' }],
  };
  const world = await planned([
    replanner(answer, 'has lost `D1`'),
    replanner({ ...answer, prd: 'Needs a database' }, 'About a-2: We have a database', 'The story a.'),
  ]);
  await order(world, '/sprint-execute');
  const before = world.hub.issues.map(({ body }) => body);
  expect(
    await command(world, `/sprint-replan #${world.titled('Task a-2').number} We have a database`),
  ).toMatchObject({ stage: 'pending', dispatched: [] });
  expect(world.marked('plan').at(-1)).toMatch(
    /Conflicts with logged decisions[^]*The request wants one[^]*Added[^]*Task a-0[^]*Changed[^]*\+ Use the database[^]*Dropped[^]*Task a-2[^]*Options/,
  );
  expect(world.hub.issues.map(({ body }) => body)).toEqual(before);

  expect((await command(world, '/sprint-approve')).stage).toBe('executing');
  expect(titles(world.hub.childrenOf(world.titled('Story a')))).toEqual(['Task a-0', 'Task a-1', 'Task a-2']);
  expect(world.titled('Task a-2')).toMatchObject({ state: 'closed', stateReason: 'not_planned' });
  expect(titles(world.titled('Story b').blockers)).toEqual(['Story split']);
  expect(world.titled('Story c').state).toBe('open');
  expect(world.hub.issue(2).body).toContain('D2');
});

test('a cancelled replan changes nothing, and a replan needs a ticket of the Epic and a reason', async () => {
  const world = await planned([replanner({ drop: ['c'] }, 'About c: Not needed\n  any more')]);
  expect(
    (await command(world, '/sprint-replan Not needed\r\nany more', world.titled('Story c').number)).stage,
  ).toBe('pending');
  expect((await command(world, '/sprint-replan cancel')).stage).toBe('planned');
  for (const text of ['/sprint-approve', '/sprint-replan', '/sprint-replan #999 x']) await order(world, text);
  expect(world.marked('receipt').slice(-3).join()).toMatch(
    /Not done[^]*does not say what changed[^]*#999 is not a ticket/,
  );
  expect((await settle(world)).stories.map(({ stage }) => stage)).toEqual(['ready', 'waiting', 'ready']);
});

test("people's edits, tickets and links outlast one new plan after another", async () => {
  const world = await planned();
  const { maintainer } = world;
  const [edited, reflowed] = ['Task a-1', 'Task a-2'].map(world.titled);
  await maintainer.edit(edited.number, { body: `${edited.body}\r\nMind the cache.` });
  await maintainer.edit(reflowed.number, { body: 'Write\r\na-2.txt' });
  await maintainer.openIssue({
    title: 'Mine',
    labels: ['type::story'],
    parent_issue_id: world.titled('Feature').id,
  });
  await maintainer.request(`POST /issues/${world.titled('Story b').number}/dependencies/blocked_by`, {
    issue_id: world.titled('Story c').id,
  });

  const saying = (instructions) =>
    planOf(
      story('a', [task('a-1', { instructions }), task('a-2', { instructions })]),
      story('b'),
      story('c'),
    );
  for (const instructions of ['Second', 'Third']) {
    await update(world, saying(instructions));
    expect([edited.body, reflowed.body]).toEqual([
      expect.stringContaining('Mind the cache.'),
      expect.stringContaining(instructions),
    ]);
    expect(world.marked('suggestion', edited.number).at(-1)).toContain(instructions);
  }
  expect(world.titled('Mine').state).toBe('open');
  expect(titles(world.titled('Story b').blockers)).toEqual(['Story c']);
  const writes = world.writes().length;
  await update(world, saying('Third'));
  expect(world.writes()).toHaveLength(writes);

  const looped = planOf(story('a'), story('b'), story('c', undefined, { depends_on: ['b'] }));
  await expect(update(world, looped)).rejects.toThrow(/with the links on GitHub.*b → c → b/);
});

test('a planner that gives the present plan back changes nothing, whatever people did to it', async () => {
  const world = await planned([replanner({}, 'Mind the cache.', '"title":"Mine"')]);
  const edited = world.titled('Task a-1');
  await world.maintainer.edit(edited.number, {
    body: 'Mind the cache.\n\n## Files\n* a.js\n\n## Notes\n![](a.png)',
  });
  await world.maintainer.openIssue({
    title: 'Mine',
    labels: ['type::story'],
    parent_issue_id: world.hub.issue(1).id,
  });
  const before = world.hub.issues.map(({ body }) => body);
  expect((await planIn(world, { mode: 'update', change: 'Look again' })).summary).toContain(
    'No ticket needs to change.',
  );
  expect(world.hub.issues.map(({ body }) => body)).toEqual(before);
  expect((await settle(world)).stage).toBe('planned');
});

test('finished work is kept, and takes no new Task', async () => {
  const world = await planned([], { plan: planOf(story('a')) });
  expect((await world.epicline('run')).json.stage).toBe('built');
  await expect(update(world, planOf(story('a', [task('a-1'), task('late')])))).rejects.toThrow(
    'needs a new Story',
  );
  const { summary } = await update(world, planOf(story('b')));
  expect(summary).toMatch(/Finished or running work[^]*Story a is not dropped: it is finished/);
  expect([world.titled('Story a').stateReason, world.titled('Feature').state]).toEqual(['completed', 'open']);
});

test('a Story that is being built is kept, also if it has stopped by the time of the approval', async () => {
  const world = await planned([
    replanner({ ...planOf(story('a', [task('a-1', { instructions: 'New' })]), story('b')), prd: '' }),
  ]);
  const { dispatched } = await command(world, '/sprint-execute');
  await command(world, '/sprint-replan Less');
  expect(world.marked('plan').at(-1)).toMatch(
    /Task a-1 is not changed: it is being built[^]*Story c is not dropped/,
  );
  await advance(await world.context(), {
    epic: world.epic,
    ended: dispatched.map(({ id }) => id),
    local: true,
  });
  await command(world, '/sprint-approve');
  expect([world.titled('Story c').state, world.titled('Task a-2').state]).toEqual(['open', 'open']);
  expect(world.titled('Task a-1').body).not.toContain('New');
  expect(world.titled('Story b').blockers).toEqual([]);
});

test('a change whose every answer is lost is made once, and a dropped ticket can come back', async () => {
  const world = await planned();
  world.server.inject(
    ({ write, name }) => write && !/^(PATCH|DELETE)/.test(name),
    FAULTS.lostAnswer,
    Infinity,
  );
  const features = [
    { key: 'feature', title: 'Feature', stories: [story('a', [task('a-2'), task('a-1')])] },
    { key: 'second', title: 'Second', stories: [story('b')] },
  ];
  await update(world, { ...FIRST, features });
  expect(titles(world.hub.childrenOf(world.titled('Story a')))).toEqual(['Task a-2', 'Task a-1']);
  expect([world.titled('Story b').parent.title, world.titled('Story b').blockers]).toEqual(['Second', []]);
  expect(world.titled('Task c-1').state).toBe('closed');

  await update(world, FIRST);
  expect(titles(world.hub.issues.filter(({ state }) => state === 'closed'))).toEqual(['Second']);
  expect(new Set(titles(world.hub.issues)).size).toBe(world.hub.issues.length);
});
