import { FAULTS } from '../../../sandbox/github/faults.js';
import { mergeQueued } from '../../../sandbox/github/merging.js';
import { fromComment, recordCommand } from '../../../src/steps/intake/index.js';
import { builtEpic } from './closing.js';

const mergeCalls = (world) => world.writes().filter(({ name, body }) => name.endsWith('/merge') && body.sha);

test('an approval merges by a method that the rules allow, and never uses a right to bypass them', async () => {
  const review = {
    type: 'pull_request',
    parameters: {
      required_approving_review_count: 1,
      dismiss_stale_reviews_on_push: false,
      require_code_owner_review: false,
      require_last_push_approval: false,
      required_review_thread_resolution: false,
    },
  };
  const { world, epic } = await builtEpic({
    settings: { rules: [review, { type: 'required_linear_history' }], bypass: ['maintainer'] },
  });
  const { pull_request } = await epic.close('', await world.context({ as: world.bot }));
  await epic.say('/sprint-approve');
  expect((await epic.advance()).status.halts).toMatchObject([{ reason_code: 'merge-refused' }]);
  expect(mergeCalls(world)).toEqual([]);

  await world.maintainer.request(`POST /pulls/${pull_request}/reviews`, { event: 'APPROVE' });
  await epic.say('/sprint-approve');
  world.server.inject(({ name }) => name.endsWith('/merge'), FAULTS.lostAnswer);
  expect((await epic.advance()).status.stage).toBe('released');
  expect(mergeCalls(world).map(({ body }) => body.merge_method)).toEqual(['rebase']);
  expect(world.hub.refs.get('refs/tags/v0.4.0')).toBe(world.hub.branch('main'));
  expect(world.subjects('v0.4.0').slice(1)).toEqual(['Build a', 'Release v0.4.0']);
});

test('an approval covers only the head that was there when it was typed', async () => {
  const { world, epic } = await builtEpic();
  const { maintainer } = world;
  await epic.close();
  const seen = world.hub.branch('epic/1');
  await epic.say('/sprint-approve');
  // Typed now, and recorded only after the push has passed its gates.
  const late = { ...(await maintainer.comment(1, '/sprint-approve')) };
  await maintainer.edit(1, { title: 'Later' });
  world.hub.comments.splice(
    world.hub.comments.findIndex(({ id }) => id === late.id),
    1,
  );
  const head = maintainer.push('epic/1', { 'more.txt': 'x' });
  expect(await epic.say('/sprint-approve')).toContain('not ready for a sign-off');
  expect((await epic.close()).stage).toBe('sign-off');

  const { halt } = await recordCommand(await world.context(), fromComment(late));
  expect(halt.message).toContain('not what this approval was given for');
  expect(await epic.say(`/sprint-approve ${seen.slice(0, 7)}`)).toContain(
    'not what this approval was given for',
  );
  expect((await epic.advance()).status.stage).toBe('sign-off');
  expect(await epic.say('/sprint-approve')).toContain(`Signed off at ${head.slice(0, 7)}`);
  expect((await epic.advance()).status.stage).toBe('released');
});

test('only a person or an App enqueues, and what the queue merges is released and published once', async () => {
  const { world, epic } = await builtEpic({
    settings: { rules: [{ type: 'merge_queue' }] },
    config: { close: { 'publish-workflow': 'own.yml' } },
  });
  const { hub } = world;
  await epic.close();
  await epic.say('/sprint-approve');
  const releaser = (await world.context({ as: world.bot })).github;
  expect((await epic.advance({ releaser })).status.halts).toMatchObject([
    { required_action: expect.stringContaining('Merge when ready') },
  ]);
  await epic.say('/sprint-approve');
  await epic.advance();
  const writes = world.writes().length;
  expect((await epic.advance()).status.stage).toBe('sign-off');
  expect(world.writes()).toHaveLength(writes);

  const merged = mergeQueued(hub, world.maintainer.caller, epic.pull());
  const started = [];
  hub.on('event', (event) => event.name === 'workflow_dispatch' && started.push(event));
  world.server.inject(({ name }) => name.endsWith('/dispatches'), FAULTS.lostAnswer);
  await expect(epic.advance()).rejects.toThrow('may have been started');
  await expect(epic.advance()).rejects.toThrow('may have been started');
  // No runner listens here, so the run is listed by hand.
  hub.runs.push({
    id: 1,
    title: 'Publish',
    status: 'queued',
    event: started[0],
    workflow: { path: started[0].payload.workflow },
    jobs: [],
    createdAt: hub.now(),
  });
  hub.pass(120);
  expect((await epic.advance()).status.stage).toBe('released');
  expect(started).toMatchObject([{ ref: 'refs/tags/v0.4.0', sha: merged }]);
  expect(hub.releases).toHaveLength(1);
});
