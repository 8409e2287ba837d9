import { FAULTS } from '../../../sandbox/github/faults.js';
import { filesOf, subtasksOf } from '../../../src/domain/tickets/ticket-text.js';
import {
  isHighRisk,
  ownText,
  tasksOf,
  textDigest,
  ticketsOfKind,
} from '../../../src/domain/tickets/ticket.js';
import { applyLabels } from '../../../src/systems/github/issues/progress-labels.js';
import { planOf, story, task } from '../../e2e/world.js';
import { planIn, snapshotOf, start } from './steps.js';

async function planned(plan, config = {}) {
  const world = await start({ plan, config });
  expect((await planIn(world, { from: world.planFile() })).halt).toBeUndefined();
  return world;
}
const firstStory = async (world) => ticketsOfKind((await snapshotOf(world)).epic, 'story')[0];

test("hints pass down and are matched to the repository, and the Epic's assignee and milestone fill in", async () => {
  const tasks = [task('a-1', { assignee: '@Triager', milestone: 'V2' }), task('a-2', { assignee: 'nobody' })];
  const world = await start({
    plan: planOf(story('a', tasks, { labels: ['API', 'good-first-issue', 'new', 'agent::done'] })),
  });
  for (const name of ['area: api', 'good first issue'])
    await world.maintainer.request('POST /labels', { name });
  for (const title of ['v1', 'v2']) await world.maintainer.request('POST /milestones', { title });
  await world.maintainer.edit(world.epic, { assignees: ['maintainer'], milestone: 1 });
  const { data } = await planIn(world, { from: world.planFile() });
  const placed = (title) => [world.titled(title).assignees[0].login, world.titled(title).milestone.title];
  expect(['Story a', 'Task a-1', 'Task a-2'].map(placed)).toEqual([
    ['maintainer', 'v1'],
    ['triager', 'v2'],
    ['maintainer', 'v1'],
  ]);
  expect(world.labels(world.titled('Task a-1'))).toEqual(['type::task', 'area: api', 'good first issue']);
  expect(data.warnings.join()).toMatch(/no label `new`.*no label `agent::done`.*no assignee `nobody`/);
});

test('a body over the limit continues in comments, pings nobody, survives a kill and is read back whole', async () => {
  const instructions = `Start\n\n\`\`\`js\n${'  notify(@team);\n'.repeat(5000)}\`\`\`\n\n${'😀'.repeat(40_000)}`;
  const world = await start({ plan: planOf(story('a', [task('long', { instructions, files: ['a.js'] })])) });
  world.server.inject(({ body }) => body?.title === 'Task long', FAULTS.killed);
  await world.epicline('plan', '--from', world.planFile());
  await planIn(world);
  const [long] = tasksOf(await firstStory(world));
  expect(long.body === `${instructions}\n\n### Files\n\n- \`a.js\``).toBe(true);
  expect(world.marked('continued', long.number)).toHaveLength(2);
  expect(world.marked('continued', long.number)[0]).not.toContain('@team');
});

test('a ticket keeps its key and risk when its marker, title and labels are all taken away', async () => {
  const world = await planned(planOf(story('a', [task('a-1', { instructions: 'Drop the users table.' })])));
  const issue = world.titled('Task a-1');
  expect(issue.body).toContain('The rule `destructive-migration` matches the words `Drop the users table`.');
  await world.maintainer.edit(issue.number, { title: 'Renamed', body: 'Other\r\nwords', labels: [] });
  const moved = world.titled('Story a');
  await world.maintainer.edit(moved.number, { body: `Note\n${moved.body}` });

  const read = await firstStory(world);
  expect([read.key, read.body.includes('epicline')]).toEqual(['a', false]);
  expect(tasksOf(read).map((each) => [each.key, each.body, isHighRisk(each)])).toEqual([
    ['a-1', 'Other\nwords', true],
  ]);
});

test("a built Task's subtasks are ticked in the write that labels it, over an edit made meanwhile", async () => {
  const world = await planned(planOf(story('a', [task('a-1', { subtasks: ['One', 'Two'] })])));
  await world.maintainer.request('POST /labels', { name: 'agent::review' });
  const snapshot = await snapshotOf(world);
  const [ticket] = ticketsOfKind(snapshot.epic, 'task');
  const issue = world.titled('Task a-1');
  await world.maintainer.edit(issue.number, { body: issue.body.replace('Write', 'Please write') });
  const writes = world.writes().length;
  await applyLabels((await world.context()).github, snapshot, [{ ticket, label: 'agent::review' }]);
  expect(issue.body).toMatch(/Please write[^]*- \[x\] One\n- \[x\] Two/);
  expect(world.writes()).toHaveLength(writes + 1);
});

test('labels all arrive when GitHub cuts a request of many updates short', async () => {
  const world = await planned(planOf(story('a', [task('a-1'), task('a-2'), task('a-3')])));
  world.hub.settings.updatesPerRequest = 1;
  const snapshot = await snapshotOf(world);
  const wanted = ticketsOfKind(snapshot.epic, 'task').map((ticket) => ({ ticket, label: 'agent::review' }));
  await applyLabels((await world.context()).github, snapshot, wanted);
  for (const key of ['a-1', 'a-2', 'a-3'])
    expect(world.labels(world.titled(`Task ${key}`))).toContain('agent::review');
});

test('a checklist keeps Tasks inside their Story, which is built and ticked a Task at a time', async () => {
  const tasks = [
    task('a-1', { title: 'Task a-1 [x]', subtasks: ['One'], files: ['a.js'], tier: 'fast' }),
    task('a-2', { risk: 'high' }),
  ];
  const world = await planned(planOf(story('a', tasks)), { plan: { tasks: 'checklist' } });
  expect(world.hub.issues).toHaveLength(5);
  const read = await firstStory(world);
  const [first, second] = tasksOf(read);
  expect([first.title, first.marker.tier, filesOf(first), subtasksOf(first), isHighRisk(first)]).toEqual([
    'Task a-1 [x]',
    'fast',
    ['a.js'],
    [{ text: 'One', done: false }],
    false,
  ]);
  expect(ownText(read)).toBe('### Acceptance criteria\n\n- It works');

  expect((await world.epicline('run')).json.stories).toMatchObject([{ stage: 'approval', tasks_built: 1 }]);
  expect(world.titled('Story a').body).toMatch(/- \[x\] \*\*Task a-1[^]*- \[x\] One[^]*- \[ \] \*\*Task a-2/);
  expect(textDigest(tasksOf(await firstStory(world))[1])).toBe(textDigest(second));
  await world.maintainer.comment(read.number, '/sprint-approve');
  expect((await world.epicline('run')).json.stories).toMatchObject([{ stage: 'done', tasks_built: 2 }]);
});
