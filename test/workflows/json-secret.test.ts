import { startWorld } from '../e2e/world.js';

test("a secret of several lines, each of which GitHub masks by itself, drops none of intake's outputs", async () => {
  const secrets = { EPICLINE_AGENT_KEY: JSON.stringify({ tokens: [{ id: 'dummy' }] }, null, 2) };
  const world = await startWorld({ secrets });
  // It is enough to see that they start.
  world.runner.on('job-started', (job) => !job.name.endsWith('intake') && job.kill());
  await world.command('/sprint-plan');
  await world.command('/sprint-investigate', await world.maintainer.openIssue({ title: 'A bug' }));

  expect(world.jobsNamed('advance').map(({ name }) => name)).toEqual(['epicline / advance (1)']);
  expect(world.jobsNamed('investigate')).toHaveLength(1);
});
