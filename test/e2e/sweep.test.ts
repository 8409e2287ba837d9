// The scheduled sweeps: what they cost at rest, and that they still pick up what was dropped.
import { startWorld } from './world.js';

const DAILY = '.github/workflows/epicline-sweep.yml';
const HOURLY = '.github/workflows/epicline-sweep-hourly.yml';

const workflowsOf = (jobs) => jobs.map(({ run }) => run.workflow.path);

/** An Epic that is planned, and waits for a person. */
async function restingWorld() {
  const world = await (await startWorld()).planned();
  await world.command('/sprint-status');
  await world.sweep();
  return world;
}

async function dropped(world, command) {
  world.runner.deliveries = () => 0;
  await world.command(command);
  world.runner.deliveries = () => 1;
}

test('at rest, a day costs one job, and a command wakes the sweeps that are disabled', async () => {
  const world = await restingWorld();
  const before = world.jobs.length;
  await world.wait(48);
  expect(workflowsOf(world.jobs.slice(before))).toEqual([DAILY, DAILY]);

  world.hub.pass(60 * 24 * 3600);
  await world.wait(24);
  expect(Object.fromEntries(world.hub.disabledWorkflows)).toEqual({
    [DAILY]: 'disabled_inactivity',
    [HOURLY]: 'disabled_manually',
  });
  await world.command('/sprint-status');
  expect([world.marked('receipt').length, world.hub.disabledWorkflows.size]).toEqual([2, 0]);
});

test('a dropped command is found although GitHub skipped the sweep for days', async () => {
  const world = await restingWorld();
  await world.wait(48);
  await dropped(world, '/sprint-stop');
  await world.sweep(5 * 24 * 60);
  expect(world.marked('receipt').at(-1)).toContain('/sprint-stop');
});

test('the hourly sweep stays enabled while a step is under way, and restarts one that never began', async () => {
  const world = await restingWorld();
  const isAttempt = (event) => Boolean(event.payload.inputs?.attempt);
  const dispatched = [];
  world.runner.deliveries = (event) => (isAttempt(event) && dispatched.push(event) ? 0 : 1);
  await world.command('/sprint-execute');

  const before = world.jobs.length;
  await world.sweep(1);
  expect([workflowsOf(world.jobs.slice(before)), dispatched.length]).toEqual([[HOURLY], 1]);
  await world.sweep();
  expect([world.hub.disabledWorkflows.size, dispatched.length]).toEqual([0, 2]);
});

test('a command that comes while the hourly sweep is disabling itself is not left for a day', async () => {
  const world = await (await startWorld()).planned();
  await world.command('/sprint-status');
  const { hub, maintainer } = world;
  const disable = hub.disabledWorkflows.set.bind(hub.disabledWorkflows);
  hub.disabledWorkflows.set = (path, state) => {
    const issue = hub.issue(world.epic);
    const { user } = maintainer.caller;
    hub.comments.push({ id: hub.nextId(), issue, body: '/sprint-stop', user, createdAt: hub.now() });
    return disable(path, state);
  };
  await world.sweep();
  expect([world.marked('receipt').length, hub.disabledWorkflows.size]).toEqual([2, 0]);
});
