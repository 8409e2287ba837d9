import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { importPlanning } from '../../../src/bmad/import/index.js';
import { lockLabel } from '../../../src/systems/github/issues/lock-label.js';
import { planOf, story } from '../../e2e/world.js';
import { planIn, start } from './steps.js';

const TREE = [undefined, 1, 1, 1, 4, 5];
const parents = ({ hub }) => hub.issues.map(({ parent }) => parent?.number);
const twice = (run) => Promise.all([run(), run()]);
const hasLock = ({ hub }) => hub.labels.some(({ name }) => name === 'epicline-lock');

/** Plans until the first write for which `isLast` holds. */
async function dieAt(world, isLast) {
  const context = await world.context();
  const write = context.github.write.bind(context.github);
  context.github.write = (call) =>
    write(call).then((answer) => (isLast(call) ? Promise.reject(new Error('killed')) : answer));
  await expect(planIn(world, { from: world.planFile() }, context)).rejects.toThrow('killed');
}

test('a ticket whose parent GitHub passes over gets it all the same, also if the run dies in between', async () => {
  const world = await start({ settings: { ignoresParent: true } });
  await dieAt(world, ({ parameters }) => parameters.title === 'Feature');
  expect(world.titled('Feature').parent).toBeUndefined();
  expect((await planIn(world)).data.waves).toEqual([[5]]);
  expect(parents(world)).toEqual(TREE);
});

test('where no sub-issue can be made, planning halts at the first ticket and makes it only once', async () => {
  const world = await start({ settings: { ignoresParent: true } });
  world.server.inject(
    ({ name }) => name.endsWith('/sub_issues'),
    () => ({ status: 404, body: { message: 'Not Found' } }),
    Infinity,
  );
  for (const request of [{ from: world.planFile() }, {}])
    expect((await planIn(world, request)).halt.message).toContain('#2 could not be made a sub-issue of #1');
  expect(world.hub.issues).toHaveLength(2);
});

test('runs at once make one tree, and the one with another plan is told', async () => {
  const world = await start();
  await world.context();
  const files = [world.planFile(), world.planFile(), world.planFile(planOf(story('b')))];
  const outcomes = await Promise.all(files.map((from) => planIn(world, { from })));
  expect(parents(world)).toEqual(TREE);
  const winner = world.titled('Story a') ? [true, true, false] : [false, false, true];
  expect(outcomes.map(({ halt }) => halt === undefined)).toEqual(winner);
  expect([world.marked('report').length, hasLock(world)]).toEqual([1, false]);
});

test("two runs that finish a dead run's plan make one tree, past a lock that another machine left", async () => {
  const world = await start();
  await dieAt(world, ({ parameters }) => parameters.title === 'Feature');
  const { github } = await world.context();
  const lock = lockLabel(github);
  await lock.create('');
  await lock.rewrite((await lock.read()).id, `run elsewhere-1-a at ${github.now()}`);
  let hasWaited = false;
  const log = (text) => {
    if (!text.includes('Waiting') || hasWaited) return;
    hasWaited = world.hub.issues.length === 4;
    world.hub.pass(301);
  };
  await twice(async () => planIn(world, {}, await world.context({ log })));
  expect([hasWaited, parents(world), hasLock(world)]).toEqual([true, TREE, false]);
});

test('two imports at once make each Epic once', async () => {
  const world = await start();
  const { folder } = await world.context();
  writeFileSync(join(folder, 'epics.md'), '## Epic 1: Lending\n\n### Story 1.1: Lend\n\nA book is lent.\n');
  const outcomes = await twice(async () => importPlanning(await world.context(), 'epics.md'));
  const titles = world.hub.issues.map(({ title }) => title);
  expect(titles).toContain('Story 1.1: Lend');
  expect(new Set(titles).size).toBe(titles.length);
  expect(outcomes.map(({ halt }) => halt)).toEqual([undefined, undefined]);
});
