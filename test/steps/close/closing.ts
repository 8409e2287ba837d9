// An Epic whose Stories a person has merged by hand, and ways to close it in this process. Both are cheap.
import { advance } from '../../../src/steps/advance/index.js';
import { runLocally } from '../../../src/steps/advance/local.js';
import { fromComment, recordCommand } from '../../../src/steps/intake/index.js';
import { planEpic } from '../../../src/steps/plan/index.js';
import { planOf, startWorld, story } from '../../e2e/world.js';

/** `changes` gives the files of each Story by its key. A Story without any stays open. */
export async function addEpic(
  world,
  { number, plan = planOf(story('a')), changes = { a: { 'a.txt': 'a' } } },
) {
  const { maintainer, hub } = world;
  const context = await world.context();
  const branch = `epic/${number}`;
  await planEpic(context, { name: 'all' }, { epic: number, from: world.planFile(plan) });
  hub.setRef(`refs/heads/${branch}`, hub.branch('main'), maintainer.caller);
  for (const [key, files] of Object.entries(changes)) {
    const head = `story/epic-${number}/${key}`;
    maintainer.push(head, files, `Build ${key}`);
    await maintainer.merge(
      (await maintainer.request('POST /pulls', { title: key, head, base: branch })).number,
    );
  }

  const drive = async (command, argument = '', more = {}) =>
    (await runLocally({ ...context, ...more }, { epic: number, command, argument })).data;
  return {
    number,
    close: (bump, more) => drive('close', bump, more),
    run: () => drive('execute'),
    resume: () => drive('resume'),
    file: (path) => hub.repository.read(branch, path),
    pull: () => world.pulls().findLast(({ pull }) => pull.headRef === branch),

    /** Types a command, has it recorded, and gives the reply. */
    async say(text) {
      await recordCommand(context, fromComment(await maintainer.comment(number, text)));
      return world.marked('receipt', number).at(-1);
    },

    /** One pass, which starts no step. */
    async advance(more) {
      const request = { epic: number, ended: [], local: true, launch: async () => undefined, ...more };
      return (await advance(context, request)).data;
    },
  };
}

/** Without `agent`, the config says `agent: none`. */
export async function builtEpic({ plan, changes, agent = false, config, ...options } = {}) {
  const world = await startWorld({
    workflows: false,
    plan,
    config: { ...(!agent && { agent: 'none' }), ...config },
    ...options,
  });
  return { world, epic: await addEpic(world, { number: world.epic, plan, changes }) };
}

export const branchesOf = ({ hub }) =>
  [...hub.refs.keys()].flatMap((ref) => /^refs\/heads\/(.*)/.exec(ref)?.[1] ?? []);
