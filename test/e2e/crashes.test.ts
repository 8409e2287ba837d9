import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FAULTS } from '../../sandbox/github/faults.js';
import { planOf, startWorld, story, task } from './world.js';

const byJob = (name) => (call) => call.caller.job?.name?.includes(name);

function expectOneOfEverything(world, tasks) {
  const { hub } = world;
  const titles = hub.issues.filter(({ pull }) => !pull).map(({ title }) => title);
  expect(titles).toEqual([...new Set(titles)]);
  expect(world.subjects('v0.4.0').slice(1)).toEqual([...tasks, 'Release v0.4.0']);
  expect(hub.releases).toHaveLength(1);
  expect(world.pulls().map(({ pull }) => pull.reviews.length)).toEqual([1, 0]);
  for (const kind of ['plan', 'status', 'report', 'retro']) expect(world.marked(kind)).toHaveLength(1);
  expect(world.marked('report', world.titled('Story a').number)).toHaveLength(1);
  expect(world.halts()).toEqual([]);
  expect(hub.issues.filter(({ state }) => state === 'open')).toEqual([]);
}

test('when the answer to every write is lost once, the workflows still make one of everything', async () => {
  const world = await startWorld();
  const seen = new Set();
  const isFirstTry = ({ write, kind, caller, name, url, body }) => {
    const identity = JSON.stringify([name, url, body]);
    return write && kind === 'rest' && caller.isDefaultToken && !seen.has(identity) && seen.add(identity);
  };
  const faults = [FAULTS.lostAnswer, FAULTS.reset];
  const lost = world.server.inject(isFirstTry, (carryOut) => faults[seen.size % 2](carryOut), Infinity);

  for (const name of ['plan', 'execute', 'close']) await world.command(`/sprint-${name}`);
  await world.maintainer.merge(world.pulls().at(-1).number);
  await world.settle();
  expect(lost.struck).toBeGreaterThan(40);
  expectOneOfEverything(world, ['Task a-1']);
  expect(world.marked('receipt')).toHaveLength(3);
  expect(
    world
      .jobsNamed('checks')
      .filter(({ log, result }) => log.includes('Nothing to do') && result === 'success'),
  ).toEqual([]);
  // Of gates 1 and 4. The other two reuse the checks of gate 1.
  expect(world.jobsNamed('checks').filter(({ log }) => log.includes('Nothing to do'))).toHaveLength(2);
  // Each dispatch was sent twice, and the second run left before its agent.
  expect(world.jobsNamed('work').filter(({ log }) => log.includes('Working on'))).toHaveLength(1);
});

test('killed after each write in turn and run again, the command still makes one of everything', async () => {
  const world = await startWorld({ workflows: false, plan: planOf(story('a', [task('a-1'), task('a-2')])) });
  // A killed attempt is replaced by a new one in the ledger, and each run has its own name and lock. A kill there
  // must not come every time.
  const seen = new Set();
  const isNew = ({ write, caller, name, url, body }) => {
    const isOfLock = /(delete|update)Label\(/.test(body?.query ?? '');
    const text = JSON.stringify(isOfLock ? body.query : (body ?? [...world.hub.refs])).replace(
      /\b[0-9a-f]{10}-\d+-[0-9a-f]{6}\b|-[0-9a-f]{8}\b|\d\d:\d\d:[\d.]+|(tries|seconds|cost|tokens)\\":[\d.]+|Spent: [^\\]*/g,
      '',
    );
    return write && caller.job && !seen.has(name + url + text) && seen.add(name + url + text);
  };
  const untilDone = async (...args) => {
    const kills = world.server.inject(isNew, FAULTS.killed, Infinity);
    let result;
    do result = await world.epicline(...args);
    while (result.code === null);
    kills.times = 0;
    expect(result).toMatchObject({ code: 0 });
    return kills.struck;
  };

  let kills = (await untilDone('plan')) + (await untilDone('run')) + (await untilDone('close'));
  await world.maintainer.merge(world.pulls().at(-1).number);
  kills += await untilDone('close');
  expect(kills).toBeGreaterThan(50);
  expect(world.marked('report', 5)[0].match(/`gate-1`/g)).toHaveLength(1);
  expectOneOfEverything(world, ['Task a-1', 'Task a-2']);
});

test('a publisher that dies after its push runs again by itself, and so does an advance that dies', async () => {
  const world = await (await startWorld()).planned();
  world.server.inject((call) => call.name === 'git push' && byJob('publish-story')(call), FAULTS.killed);
  // Dying between moving the Epic's branch and noting that must not merge the Story again either.
  world.server.inject(
    (call) => call.name === 'git push' && byJob('advance')(call) && world.hub.statuses.length > 4,
    FAULTS.killed,
  );
  await world.command('/sprint-execute');
  expect(world.jobs.filter(({ killed }) => killed)).toHaveLength(2);
  expect(['work', 'publish-story', 'advance-again'].map((name) => world.jobsNamed(name).length)).toEqual([
    1, 2, 1,
  ]);
  expect(world.hub.repository.git(['rev-list', '--count', 'main..epic/1'])).toBe('2');
  expect(world.titled('Story a').state).toBe('closed');
  // The merged branch is gone, and its held runs went before they could turn red.
  expect(world.hub.branch('story/epic-1/a')).toBeUndefined();
  expect(world.pulls()[0].pull.mergeCommit).toBeTruthy();
  expect(world.hub.runs.filter(({ event }) => event.name === 'pull_request')).toEqual([]);
});

test('with a full artifact quota no agent starts, and the halt names the quota', async () => {
  const world = await startWorld();
  world.runner.failsUpload = () => true;
  await world.command('/sprint-plan');
  expect(world.jobsNamed('work').map(({ summaries }) => summaries)).toEqual([[], [], []]);
  expect(world.halts()).toEqual(['upload-failed']);
  expect(world.marked('halt')[0]).toContain('storage quota');
});

test('a dispatch that never starts is made again by the sweep, but not while its run may only be unlisted', async () => {
  const world = await startWorld();
  world.runner.deliveries = ({ name }) => (name === 'workflow_dispatch' ? 0 : 1);
  await world.command('/sprint-plan');
  world.runner.deliveries = () => 1;
  await world.sweep(1);
  expect(world.jobsNamed('work')).toEqual([]);
  await world.sweep(60);
  expect(world.hub.issues).toHaveLength(6);
});

test('a step whose job keeps dying ends in a halt that names the run', async () => {
  const world = await startWorld();
  world.runner.on('job-started', (job) => job.name.endsWith('/ work') && job.kill());
  await world.command('/sprint-plan');
  expect(world.jobsNamed('work')).toHaveLength(3);
  expect(world.halts()).toEqual(['attempts-exhausted']);
  const written = world.writes().map(({ body }) => body?.body ?? '');
  for (const { run } of world.jobsNamed('work'))
    expect(written).toContainEqual(expect.stringMatching(`### Running\\n\\n.*/actions/runs/${run.id}\\)`));
  expect(world.marked('halt')[0]).toContain(/\((\S+)\)$/.exec(world.jobsNamed('work').at(-1).run.title)[1]);
});

test('a hand-off that was swapped on its way is refused', async () => {
  const world = await startWorld();
  world.runner.on('artifact', ({ name, folder }) => {
    if (!name.includes('hand-off')) return;
    const path = join(folder, 'hand-off.json');
    writeFileSync(path, readFileSync(path, 'utf8').replace('Story a', 'Story b'));
  });
  await world.command('/sprint-plan');
  expect(world.halts()).toEqual(['bad-hand-off']);
  expect(world.hub.issues).toHaveLength(1);
});

test('throttled calls are waited out, over REST and over GraphQL', async () => {
  const world = await startWorld({ workflows: false });
  const faults = ['POST /graphql', 'POST /issues'].map((name) =>
    world.server.inject((call) => call.name === name, FAULTS.throttled, 2),
  );
  await world.planned();
  expect(faults.map(({ struck }) => struck)).toEqual([2, 2]);
  expect(world.hub.issues).toHaveLength(6);
});
