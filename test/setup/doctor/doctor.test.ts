import { HaltError } from '../../../src/domain/halt.js';
import { diagnose } from '../../../src/setup/doctor/index.js';
import { startWorld } from '../../e2e/world.js';

const CALLER = '.github/workflows/epicline.yml';

async function faults(world, as = world.admin) {
  const context = await world.context({ as });
  const found = await diagnose(context.folder, () => Promise.resolve(context));
  return found
    .filter(({ status, name }) => status !== 'pass' && name !== 'isolation')
    .map(({ status, name, message, mend }) => `${status} ${name}: ${message} ${mend}`);
}

test('a repository that `init` set up is sound, and what the token may not see is never called sound', async () => {
  const world = await startWorld({ workflows: false });
  expect(await faults(world)).toEqual([]);
  expect(await faults(world, world.outsider)).toEqual([
    expect.stringMatching(/^fail token: .*without write access/),
    expect.stringMatching(/^unknown actions:/),
    expect.stringMatching(/^unknown actions-policy:/),
    expect.stringMatching(/^unknown branch-rules: .*classic branch protection/),
  ]);
  const { code, json } = await world.cli(['doctor', '--json'], { cwd: await world.clone() });
  expect([code, json.ok]).toEqual([0, true]);
  expect(world.writes()).toHaveLength(1);
});

test('each fault is named with its mend, and none hides another', async () => {
  const rules = ['required_signatures', 'required_linear_history', 'creation'].map((type) => ({
    type,
    everywhere: true,
  }));
  const world = await startWorld({ workflows: false, settings: { actionsMayOpenPulls: false, rules } });
  world.maintainer.push('main', {
    'package.json': null,
    '.github/epicline.yml': 'agent: claude',
    [CALLER]: (await world.initFiles())[CALLER].replace('statuses: write', ''),
  });
  world.server.inject(
    ({ body }) => body?.query?.includes('__type('),
    async (carryOut) => {
      const answer = await carryOut();
      answer.body.data.__type.fields = [{ name: 'title' }];
      return answer;
    },
  );
  const { code, stdout } = await world.cli(['doctor'], { cwd: await world.clone(), as: world.admin });
  expect(code).toBe(1);
  for (const said of [
    /fail +issues +This server has no sub-issues/,
    /fail +actions +Actions may not open pull requests.\s+Under Settings/,
    /fail +workflow +.* does not grant `statuses: write`/,
    /fail +secrets +The secret EPICLINE_AGENT_KEY is not set.\s+Run `gh secret set/,
    /fail +branch-rules +A ruleset requires signed commits on `epic/,
    /fail +branch-rules +A ruleset requires linear history/,
    /fail +branch-rules +A ruleset restricts creating branches/,
    /fail +checks +No checks/,
    /warn +agent +.*`claude` is not installed/,
    /warn +isolation +Agents work without walls.*\s+Set `isolation: on`/,
  ])
    expect(stdout).toMatch(said);
});

test('a caller that is only on another branch, a missing script and a bad config are found', async () => {
  const world = await startWorld({ workflows: false });
  world.maintainer.push('main', { [CALLER]: null, '.github/epicline/agent.mjs': null });
  expect((await faults(world)).filter((line) => line.startsWith('fail'))).toEqual([
    expect.stringMatching(/^fail workflow: No workflow on the default branch/),
    expect.stringMatching(/^fail agent: .*agent.mjs` is not on the default branch/),
  ]);
  world.maintainer.push('main', { '.github/epicline.yml': 'agnet: none' });
  expect(await faults(world)).toContainEqual(
    expect.stringMatching(/^fail config: .*line 1: unknown key `agnet`/),
  );
});

test('without a token the files of the clone are still examined', async () => {
  const world = await startWorld({ workflows: false });
  const found = await diagnose(await world.clone(), () =>
    Promise.reject(new HaltError('missing-token', 'No token.', 'Set one.')),
  );
  expect(Object.fromEntries(found.map(({ name, status }) => [name, status]))).toMatchObject({
    token: 'fail',
    actions: 'unknown',
    workflow: 'pass',
    checks: 'pass',
  });
});

test('a caller with its own schedule is told how to upgrade, and a disabled one fails', async () => {
  const world = await startWorld({ workflows: false });
  const caller = '.github/workflows/epicline.yml';
  const scheduled = world.hub.repository
    .read('main', caller)
    .replace('  merge_group:', "  schedule: [{ cron: '23 * * * *' }]");
  world.maintainer.push('main', { [caller]: scheduled, '.github/workflows/epicline-sweep.yml': null });
  world.hub.disabledWorkflows.set(caller, 'disabled_inactivity');
  world.hub.disabledWorkflows.set('.github/workflows/epicline-forks.yml', 'disabled_manually');

  const context = await world.context();
  const found = await diagnose(context.folder, () => Promise.resolve(context));
  expect(found.filter(({ name }) => name === 'sweep')).toMatchObject([
    { status: 'warn', mend: expect.stringMatching(/epicline init .* Then delete `schedule`/) },
    { status: 'fail', message: expect.stringContaining('is disabled') },
    { status: 'warn', message: expect.stringContaining('forks.yml` is disabled') },
  ]);
});
