import { advance, pendingWork } from '../../../src/steps/advance/index.js';
import { recordDirectCommand } from '../../../src/steps/intake/index.js';
import { dispatchCaller } from '../../../src/systems/github/repository/runs.js';
import { startWorld } from '../../e2e/world.js';

const isDispatch = ({ name }) => name.endsWith('/dispatches');

async function start() {
  const world = await startWorld({ workflows: false });
  const context = await world.context();
  await recordDirectCommand(context, world.epic, { name: 'plan', argument: '' });
  const launch = () => dispatchCaller(context.github, 'own.yml', 'main', {});
  const pass = () => advance(context, { epic: world.epic, ended: [], local: false, launch });
  return { world, context, pass, status: () => world.marked('status')[0] };
}

test('"Running" links to the run that GitHub started, and a second pass writes nothing', async () => {
  const { world, context, pass, status } = await start();
  await pass();
  const { html_url } = world.writes().find(isDispatch).answer;
  expect(status()).toContain(`](${html_url})`);

  const writes = world.writes().length;
  await pass();
  expect(world.writes()).toHaveLength(writes);
  expect(await pendingWork(context.github, world.epic)).toMatchObject({ isDue: false });
});

test('a server that cannot name the run still starts it, and "Running" links to the list', async () => {
  const { world, pass, status } = await start();
  const message = 'Invalid request.\n\n"return_run_details" is not a permitted key.';
  world.server.inject(
    ({ body }) => body?.return_run_details,
    () => ({ status: 422, body: { message } }),
  );
  await pass();
  const dispatches = world.writes().filter(isDispatch);
  expect(dispatches.map((call) => call.status)).toEqual([422, 204]);
  expect(status()).toContain('/actions?query=');
});
