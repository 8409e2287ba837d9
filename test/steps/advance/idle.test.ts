import { advance } from '../../../src/steps/advance/index.js';
import { runAttempt } from '../../../src/steps/advance/local.js';
import { fromComment, recordCommand } from '../../../src/steps/intake/index.js';
import { planOf, startWorld, story } from '../../e2e/world.js';

test('from the plan to the release, a second pass writes nothing and reads the Epic once, also while steps run', async () => {
  const world = await startWorld({ workflows: false, plan: planOf(story('a'), story('b')) });
  const { maintainer, server, epic } = world;
  const context = await world.context();
  const running = [];
  const pass = (ended = []) =>
    advance(context, { epic, ended, local: true, launch: async (attempt) => void running.push(attempt) });
  const seen = new Set();

  async function settle() {
    for (let ended = []; ;) {
      await pass(ended);
      const before = server.calls.length;
      const { stage } = (await pass()).data.status;
      const calls = server.calls.slice(before);
      expect([stage, calls.filter(({ write }) => write).map(({ url }) => String(url))]).toEqual([stage, []]);
      expect(calls.length).toBeLessThanOrEqual(2);
      const attempt = running.shift();
      if (!attempt) return stage;
      seen.add(attempt.step);
      await runAttempt(context, attempt);
      ended = [attempt.id];
    }
  }

  for (const command of ['plan', 'execute', 'close']) {
    await recordCommand(context, fromComment(await maintainer.comment(epic, `/sprint-${command}`)));
    await settle();
  }
  await maintainer.merge(world.pulls().at(-1).number);
  expect(await settle()).toBe('released');
  expect([...seen].sort()).toEqual(['close', 'execute', 'gate', 'plan', 'verify']);
});
