// A team that works from `develop`, while `main` is the default branch.
import { advance } from '../../src/steps/advance/index.js';
import { runLocally } from '../../src/steps/advance/local.js';
import { planEpic } from '../../src/steps/plan/index.js';
import { diagnose } from '../../src/setup/doctor/index.js';
import { branchRange } from '../../src/steps/review/input/ranges.js';
import { Git } from '../../src/systems/git/git.js';
import { startWorld } from './world.js';

const start = () => startWorld({ workflows: false, config: { 'base-branch': 'develop' } });

async function baseBranchCheck(world) {
  const context = await world.context();
  return (await diagnose(context.folder, async () => context)).find(({ name }) => name === 'base-branch');
}

test('an Epic starts from the base branch, takes in its changes and releases into it, under the config of main', async () => {
  const world = await start();
  const { hub, maintainer, epic } = world;
  const main = hub.branch('main');
  maintainer.push('develop', { 'early.txt': 'early', '.github/epicline.yml': 'checks: { test: "false" }' });
  const context = await world.context();
  const run = async (command) => (await runLocally(context, { epic, command, argument: '' })).data;
  await planEpic(context, { name: 'all' }, { epic, from: world.planFile() });
  expect((await run('execute')).stage).toBe('built');
  expect(hub.repository.read('epic/1', 'early.txt')).toBe('early');

  maintainer.push('develop', { 'late.txt': 'late' });
  const { stage, pull_request } = await run('close');
  expect([stage, hub.issue(pull_request).pull.baseRef]).toEqual(['sign-off', 'develop']);
  expect(hub.repository.read('epic/1', 'late.txt')).toBe('late');

  await maintainer.merge(pull_request);
  expect((await run('close')).stage).toBe('released');
  expect(hub.repository.git(['rev-parse', 'v0.4.0^{commit}'])).toBe(hub.branch('develop'));
  expect(hub.branch('main')).toBe(main);
  expect(hub.issues.filter(({ state }) => state === 'open')).toEqual([]);
});

test('a base branch that does not exist halts the Epic, and never stands for the default branch', async () => {
  const world = await start();
  const { hub, maintainer, epic } = world;
  maintainer.push('develop', { 'early.txt': 'early' });
  const context = await world.context();
  await planEpic(context, { name: 'all' }, { epic, from: world.planFile() });
  hub.repository.git(['branch', '-D', 'develop']);
  hub.noticePush(maintainer.caller);

  const { data } = await advance(context, { epic, ended: [], local: true, launch: async () => undefined });
  expect(data.status.halts).toMatchObject([
    { reason_code: 'bad-config', message: expect.stringContaining('`develop`') },
  ]);
  expect(hub.branch('epic/1')).toBeUndefined();
  expect(await baseBranchCheck(world)).toMatchObject({ status: 'fail' });
});

test('a branch is reviewed against the base branch', async () => {
  const world = await start();
  const git = await Git.open(await world.clone());
  expect((await branchRange(git, 'main')).base).toBe('origin/develop');
});

test('doctor warns if the base branch lacks the workflow', async () => {
  const world = await start();
  world.maintainer.push('develop', { 'early.txt': 'early' });
  expect(await baseBranchCheck(world)).toMatchObject({ status: 'pass' });
  world.maintainer.push('develop', { '.github/workflows/epicline.yml': 'name: Other' });
  expect(await baseBranchCheck(world)).toMatchObject({ status: 'warn' });
});
