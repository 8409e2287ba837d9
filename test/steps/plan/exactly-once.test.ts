import { FAULTS } from '../../../sandbox/github/faults.js';
import { LABELS } from '../../../src/domain/tickets/names.js';
import { pendingWork } from '../../../src/steps/advance/index.js';
import { planOf, story } from '../../e2e/world.js';
import { sizedPlan, treeOf } from './sized-plan.js';
import { planIn, settle, start } from './steps.js';

// Lists show nothing that these tests create, however long they take.
const LAGGING = { plan: sizedPlan(), settings: { listLagSeconds: 3600, rateLimits: false } };

let expected;
async function faultlessTree() {
  if (expected) return expected;
  const world = await start(LAGGING);
  await planIn(world, { from: world.planFile() });
  return (expected = treeOf(world.hub));
}

/** 41 issues, 7 links, 5 labels, the stored plan and the report. */
const WRITES = 55;

test.each(['lostAnswer', 'reset', 'throttled'])(
  'with the fault %s at every write, one run makes the same tree',
  async (fault) => {
    const world = await start(LAGGING);
    const seen = new Set();
    const isFirstTry = ({ write, url, body }) => {
      const key = url.pathname + JSON.stringify(body);
      return write && !seen.has(key) && seen.add(key);
    };
    const injected = world.server.inject(isFirstTry, FAULTS[fault], Infinity);
    expect((await planIn(world, { from: world.planFile() })).data.created).toBe(41);
    expect(injected.struck).toBe(WRITES);
    expect(treeOf(world.hub)).toEqual(await faultlessTree());
  },
);

test('runs that each die after their first write make the same tree', async () => {
  const world = await start(LAGGING);
  const from = world.planFile();
  let deaths = 0;
  for (let outcome; !outcome;) {
    const context = await world.context();
    const write = context.github.write.bind(context.github);
    // Nothing catches an error that is no halt, so the run ends here as a killed one does.
    context.github.write = (call) => write(call).then(() => Promise.reject(new Error('killed')));
    outcome = await planIn(world, { from }, context).catch(({ message }) => {
      expect(message).toBe('killed');
      deaths++;
    });
  }
  expect(deaths).toBe(WRITES);
  expect(treeOf(world.hub)).toEqual(await faultlessTree());
});

test('throttled queries, an answer that breaks off and a lagging list of sub-issues double nothing', async () => {
  const world = await start(LAGGING);
  const { server } = world;
  const brokenOff = async (carryOut) => ({
    ...(await carryOut()),
    body: Buffer.from('{"id'),
    headers: { 'content-type': 'application/json' },
  });
  const faults = [
    server.inject(({ name }) => name === 'POST /graphql', FAULTS.throttled, 2),
    server.inject(({ body }) => body?.title === 'Story 4', brokenOff),
    server.inject(
      ({ name }) => name.endsWith('/sub_issues'),
      () => ({ status: 200, body: [] }),
    ),
  ];
  await planIn(world, { from: world.planFile() });
  expect(faults.map(({ struck }) => struck)).toEqual([2, 1, 1]);
  expect(treeOf(world.hub)).toEqual(await faultlessTree());
});

test('a plan costs its issues and links and two more writes, and an unchanged re-run none', async () => {
  const world = await start({ plan: sizedPlan() });
  for (const name of Object.keys(LABELS).slice(1)) await world.maintainer.request('POST /labels', { name });
  const cost = async () => {
    const before = world.server.calls.length;
    const { summary } = await planIn(world, { from: world.planFile() });
    const calls = world.server.calls.slice(before);
    return {
      writes: calls.filter(({ write }) => write).length,
      reads: calls.filter(({ write }) => !write).length,
      summary,
    };
  };
  expect(await cost()).toEqual({
    writes: 41 + 7 + 2,
    reads: 6,
    summary: expect.stringContaining('Planning takes 50 writes'),
  });
  expect(await cost()).toMatchObject({ writes: 0, reads: 3 });
});

test("a plan larger than the hour's budget pauses with a note, and sweeps finish it without using up tries", async () => {
  const world = await start({ ...LAGGING, config: { plan: { 'writes-per-hour': 12 } } });
  const { halt, data } = await planIn(world, { from: world.planFile() });
  expect(halt.reason_code).toBe('rate-limited');
  expect(world.marked('pause')[0]).toContain('The first sweep after');
  expect(await settle(world)).toMatchObject({ stage: 'pending', attempts: [] });
  expect(world.hub.issues).toHaveLength(1 + data.created);
  const { github } = await world.context();
  expect(await pendingWork(github, world.epic)).toEqual({ isDue: false, isUnderWay: true });

  const tries = [];
  for (let stage; stage !== 'planned' && tries.length < 9;) {
    world.hub.pass(3600);
    const status = await settle(world);
    tries.push(...status.attempts.map((attempt) => attempt.tries));
    stage = status.stage;
  }
  expect(tries).toEqual([1, 1, 1, 1]);
  const titles = ({ issues }) => issues.map(({ title, parent, blockers }) => [title, parent, blockers]);
  expect(titles(treeOf(world.hub))).toEqual(titles(await faultlessTree()));
  expect(world.marked('pause')).toEqual([expect.stringContaining('The pause is over')]);
});

test('the sweep leaves alone a plan that the command line is creating, and takes over when that has died', async () => {
  const world = await start({ plan: planOf(story('a')) });
  world.server.inject(({ body }) => body?.title === 'Feature', FAULTS.killed);
  await world.epicline('plan', '--from', world.planFile());
  expect(await settle(world)).toMatchObject({ stage: 'pending', attempts: [] });
  world.hub.pass(600);
  expect((await settle(world)).stage).toBe('planned');
  expect(world.hub.issues).toHaveLength(6);
});
