import { FAULTS } from '../../../sandbox/github/faults.js';
import { addProject } from '../../../sandbox/github/nodes/projects.js';
import { diagnose } from '../../../src/setup/doctor/index.js';
import { advance } from '../../../src/steps/advance/index.js';
import { planOf, startWorld, story } from '../../e2e/world.js';
import { planIn, start } from '../plan/steps.js';

const project = 'https://github.com/orgs/example/projects/1/views/2';
const plan = planOf(story('a'), story('b', undefined, { depends_on: ['a'] }));

async function planned(board) {
  const world = await start({ config: { board }, plan });
  await planIn(world, { from: world.planFile() });
  return world;
}

const pass = async (world, as = world.maintainer) =>
  advance(await world.context({ as }), { epic: world.epic, ended: [], local: true, launch: async () => {} });
const columns = ({ items }) =>
  Object.fromEntries(items.map(({ issue, option }) => [issue.title, option?.name]));
const asksProjects = ({ body }) => /projectV2|projectItems/i.test(body?.query);

test('tickets are added once, and only a Status that differs is written', async () => {
  const world = await planned({ project, statuses: { waiting: 'Later' } });
  const board = addProject(world.hub, ['Later', '🔖 Ready', 'In progress', 'Done']);
  world.server.inject(({ body }) => body?.query?.includes('addProjectV2'), FAULTS.lostAnswer);
  expect((await pass(world)).summary).toContain('8 tickets added, 8 statuses set');
  expect(board.items).toHaveLength(8);
  expect(columns(board)).toMatchObject({ 'Story a': '🔖 Ready', 'Story b': 'Later' });

  const writes = world.writes().length;
  await pass(world);
  expect(world.writes()).toHaveLength(writes);

  const archived = board.items.find(({ issue }) => issue.title === 'Task a-1');
  Object.assign(archived, { archived: true, option: undefined });
  await world.maintainer.request(`PATCH /issues/${world.titled('Task b-1').number}`, { state: 'closed' });
  expect((await pass(world)).summary).toContain('0 tickets added, 1 status set');
  expect(columns(board)).toMatchObject({ 'Task a-1': undefined, 'Task b-1': 'Done' });
});

test('no fault of the project stops the work, and the summary and `doctor` say what to mend', async () => {
  const world = await planned({ project, tickets: ['story'] });
  const board = addProject(world.hub, ['Todo', 'Shipped']);
  const withDefaultToken = await pass(world, world.bot);
  expect(withDefaultToken.halt).toBeUndefined();
  expect(withDefaultToken.summary).toMatch(/not updated.*needs an App or a personal token/);
  expect(world.labels(world.titled('Story a'))).toContain('agent::ready');

  world.server.inject(asksProjects, () => ({ status: 200, body: { data: { nonsense: true } } }));
  expect((await pass(world)).summary).toContain('The project was not updated.');
  expect((await pass(world)).summary).toContain('no option for `executing`, `review`, `blocked`, `done`');
  expect(columns(board)).toEqual({ 'Story a': 'Todo', 'Story b': 'Todo' });

  const context = await world.context({ as: world.admin });
  const found = await diagnose(context.folder, () => Promise.resolve(context));
  expect(found.filter(({ status }) => status !== 'pass')).toMatchObject([
    { name: 'isolation', status: 'warn' },
    { name: 'project', status: 'warn', mend: expect.stringContaining('`Todo`, `Shipped`') },
    { name: 'project', status: 'warn', message: expect.stringContaining('no App or personal token') },
  ]);

  world.server.calls.length = 0;
  world.maintainer.push('main', { '.github/epicline.yml': 'board: { project: Roadmap }' });
  expect((await pass(world)).summary).toContain('`Roadmap`, which is not the URL of a project');
  world.maintainer.push('main', { '.github/epicline.yml': '' });
  expect((await pass(world)).summary).not.toMatch(/project/i);
  expect(world.server.calls.filter(asksProjects)).toEqual([]);
});

test('in the workflow an App keeps the project, and one without the permission fails no job', async () => {
  const secrets = { EPICLINE_APP_ID: 'Iv1.sample-app', EPICLINE_APP_PRIVATE_KEY: 'dummy-private-key' };
  const world = await startWorld({ secrets, config: { board: { project } } });
  const board = addProject(world.hub);
  await planIn(world, { from: world.planFile() });
  await world.command('/sprint-status');
  expect(world.jobsNamed('advance').at(-1).summaries.join()).toContain('needs an App or a personal token');

  world.hub.settings.appPermissions = {
    contents: 'write',
    'pull-requests': 'write',
    issues: 'read',
    'organization-projects': 'write',
  };
  await world.command('/sprint-status');
  expect(columns(board)).toMatchObject({ 'Story a': 'Todo' });
  expect(world.jobs.filter(({ result }) => result !== 'success')).toEqual([]);
});
