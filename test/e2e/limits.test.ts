// Waiting out a model's limits, with the steps called in this process.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { taskTurn } from '../../sandbox/sample/turns.js';
import { ModelLimit } from '../../src/domain/halt.js';
import { withMarker } from '../../src/domain/markers/marker.js';
import { pauseAfter } from '../../src/domain/state/pause.js';
import { advance, pendingWork } from '../../src/steps/advance/index.js';
import { runAttempt, runLocally } from '../../src/steps/advance/local.js';
import { recordDirectCommand } from '../../src/steps/intake/index.js';
import { nextWait, outlastingShortLimits } from '../../src/systems/agent/waiting.js';
import { builtEpic } from '../steps/close/closing.js';
import { planOf, startWorld, story, task } from './world.js';

const folder = mkdtempSync(join(tmpdir(), 'epicline-limits-'));
afterAll(() => rmSync(folder, { recursive: true }));

const HOUR = 3600;
const limited = (role, more) => ({ role, limit: { seconds: HOUR, once: join(folder, role) }, ...more });

test('a limit pauses the Epic, keeps the files under way, uses no try, and ends by itself', async () => {
  const world = await startWorld({
    workflows: false,
    plan: planOf(story('a', [task('a-1'), task('a-2')]), story('b')),
    config: { execute: { parallel: 1 } },
    turns: [
      limited('engineer', { when: ['Task `a-2`'], write: { 'half.txt': 'half' } }),
      {
        ...taskTurn('a-2', {}, ['The last run was cut off', '`half.txt`']),
        answer: { status: 'done', summary: 'Finished.', files: ['half.txt'] },
      },
      limited('reviewer'),
    ],
  });
  await world.planned();
  const { hub, epic } = world;
  const context = await world.context();
  const branches = () => hub.repository.git(['branch', '--list', 'epicline/*', '--format=%(refname)']);
  const step = async (ended = []) =>
    (await advance(context, { epic, ended, local: true, launch: async () => {} })).data;

  const first = await world.epicline('run');
  const { paused_until, next, stories } = JSON.parse(first.stdout);
  expect(first.code).toBe(1);
  expect(first.stderr).toMatch(/HALT\[model-limit\].*\nRun it again after \d{4}-.* UTC/);
  expect(Date.parse(paused_until) - Date.now()).toBeGreaterThan((HOUR - 120) * 1000);
  expect(world.marked('status')[0]).toContain(next);
  expect(next).toMatch(/paused until .* UTC/);
  expect(stories.map(({ tasks_built }) => tasks_built)).toEqual([1, 0]);
  expect(branches()).toContain('unfinished');
  const taskLabels = () => ['a-1', 'a-2', 'b-1'].map((key) => world.labels(world.titled(`Task ${key}`))[1]);
  expect(taskLabels()).toEqual(['agent::review', 'agent::ready', 'agent::ready']);
  expect(await pendingWork(context.github, epic)).toEqual({ isDue: false, isUnderWay: true });

  hub.pass(HOUR + 60);
  expect((await pendingWork(context.github, epic)).isDue).toBe(true);
  const [build] = (await step()).dispatched;
  expect(build).toMatchObject({ step: 'execute', tries: 1 });
  expect(taskLabels()).toEqual(['agent::review', 'agent::executing', 'agent::ready']);
  await runAttempt(context, build);
  expect(hub.repository.read(hub.headOf('story/epic-1/a'), 'half.txt')).toBe('half');
  expect(branches()).toBe('');

  const [verify] = (await step([build.id])).dispatched;
  await runAttempt(context, verify);
  expect(await step([verify.id])).toMatchObject({
    dispatched: [],
    status: { paused_until: expect.any(String) },
  });
  expect(Object.values(world.statuses(verify.head))).not.toContain('error');

  // Whoever runs it again may have changed the key, so the pause does not hold them.
  await recordDirectCommand(context, epic, { name: 'execute', argument: '' });
  expect((await step()).dispatched).toMatchObject([{ step: 'verify', tries: 1 }]);
  expect(world.halts()).toEqual([]);
  expect(world.marked('limit', world.titled('Story a').number)).toHaveLength(1);
}, 120_000);

test('through the workflows, planning waits for the sweep after the reset, and so does a model audit', async () => {
  const audits = [{ name: 'house', prompt: 'house.md', gates: [1] }];
  const world = await startWorld({
    turns: [limited('planner'), limited('audit-own')],
    config: { gates: { audits } },
    files: { 'house.md': 'Be tidy.' },
  });
  await world.command('/sprint-plan');
  await world.sweep(30);
  expect(world.marked('status')[0]).toContain('paused until');
  expect(world.jobsNamed('work')).toHaveLength(1);
  await world.sweep(45);
  expect(world.titled('Story a')).toBeDefined();

  await world.command('/sprint-execute');
  expect(world.marked('limit', world.titled('Story a').number)).toHaveLength(1);
  expect(world.jobsNamed('review')).toHaveLength(1);
  expect(world.halts()).toEqual([]);
});

test('closing waits for a limit, where it would skip an agent that fails', async () => {
  const { world, epic } = await builtEpic({ agent: true, turns: [limited('retro')] });
  expect(await epic.close()).toMatchObject({ stage: 'closing', paused_until: expect.any(String) });
  expect(world.halts()).toEqual([]);
});

test('a plain issue pauses too, and keeps its reading and its files', async () => {
  const turns = [
    { role: 'issue-reader', answer: { type: 'task', criteria: ['It greets'] } },
    { role: 'engineer', write: { 'half.txt': 'half' }, limit: { seconds: HOUR } },
  ];
  const world = await startWorld({ workflows: false, turns });
  const epic = await world.maintainer.openIssue({ title: 'Greet', body: 'Say hello.' });
  const { data } = await runLocally(await world.context(), {
    epic,
    single: true,
    command: 'execute',
    argument: '',
  });
  expect(data).toMatchObject({
    stage: 'executing',
    halts: [],
    next: expect.stringContaining('paused until'),
  });
  expect(world.marked('reading', epic)).toHaveLength(1);
  const kept = [...world.hub.refs.keys()].find((name) => name.includes('unfinished'));
  expect(world.hub.repository.read(kept, 'half.txt')).toBe('half');
});

test('each further pause of the same work is longer, and a far reset is tried again after a week', () => {
  const ticket = { number: 2, key: 'a', comments: [] };
  const snapshot = { epic: { number: 1 }, branches: new Map() };
  const minutes = (halt = {}, subject = 'first') => {
    const pause = pauseAfter(snapshot, ticket, { id: 'a', step: 'execute', subject, epoch: 0 }, halt, 0);
    ticket.comments = [{ id: 1, body: withMarker('limit', pause, '') }];
    return Date.parse(pause.until) / 60_000;
  };
  expect(Array.from({ length: 8 }, () => minutes())).toEqual([1, 2, 4, 8, 16, 32, 60, 60]);
  expect(minutes({}, 'other')).toBe(1);
  expect(minutes({ until: '2100-01-01T00:00:00Z' })).toBe(7 * 24 * 60);
});

test('a limit that passes within two minutes is waited out in the step, and a longer one is not', async () => {
  const resetIn = (seconds) => new ModelLimit('Limit', Date.now() + seconds * 1000);
  const overloaded = new ModelLimit('Overloaded', undefined);
  expect([0, 1, 5].map((waits) => nextWait(overloaded, waits, 60_000))).toEqual([3000, 6000, undefined]);
  expect(nextWait(resetIn(100), 0, 120_000)).toBeGreaterThan(90_000);
  await expect(outlastingShortLimits(() => Promise.reject(resetIn(200)))).rejects.toThrow('Limit');
  const ask = (isRepeat) => (isRepeat ? Promise.resolve('answer') : Promise.reject(overloaded));
  expect(await outlastingShortLimits(ask)).toBe('answer');
});

test('a sync that conflicts is posted at once, and a Story that it does not touch starts all the same', async () => {
  const plan = planOf(story('a', [task('a-1', { files: ['shared.txt'] })]), story('b'));
  const world = await (await startWorld({ workflows: false, plan })).planned();
  const { epic, maintainer } = world;
  maintainer.push('epic/1', { 'shared.txt': 'ours' });
  maintainer.push('main', { 'shared.txt': 'theirs' });
  const context = await world.context();
  await recordDirectCommand(context, epic, { name: 'execute', argument: '' });
  const { data } = await advance(context, { epic, ended: [], local: true, launch: async () => {} });
  expect(data.dispatched).toMatchObject([{ step: 'execute', ticket: world.titled('Story b').number }]);
  expect(data.status.halts).toMatchObject([{ reason_code: 'merge-conflict', paths: ['shared.txt'] }]);
  expect(world.halts()).toEqual(['merge-conflict']);
});
