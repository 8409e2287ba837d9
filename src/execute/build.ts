import { z } from 'zod';
import { Agent } from '../agent/agent.js';
import { checkCommands } from '../checks/detect.js';
import { packBundle } from '../git/bundle.js';
import { commitAndMove, moveTo } from '../git/checkout.js';
import { mergeCommits } from '../git/commits.js';
import type { Git } from '../git/git.js';
import { shaSchema } from '../model/attempt.js';
import { parseConfig } from '../model/config.js';
import { asHalt } from '../model/halt.js';
import { EPIC_TRAILER, epicBranch, STORY_TRAILER, storyBranch, TASK_TRAILER } from '../model/names.js';
import { awaitsApproval } from '../model/orders.js';
import { epicHead } from '../model/snapshot.js';
import { setbackOf, storyHead, tasksToBuild } from '../model/story-progress.js';
import { builtTasks } from '../step/built-tasks.js';
import { openClone, withWorkingCopy } from '../step/context.js';
import type { HandOff } from '../step/hand-off.js';
import type { Job } from '../step/job.js';
import { Engineer } from './engineer.js';

export const resultSchema = z.strictObject({
  head: shaSchema,
  /** Whether the work half got through all that it was allowed to do. */
  finished: z.boolean(),
  cost: z.number().nonnegative(),
});

export type Delivery = HandOff<z.infer<typeof resultSchema>> & { result: z.infer<typeof resultSchema> };

/** Given when the publisher runs in the same process. */
export interface Live {
  starting: () => Promise<void>;
  committed: (delivery: Delivery) => Promise<void>;
}

/** The work half: answers the findings that sent the Story back, then builds its Tasks in order. */
export async function buildStory(job: Job, live: Live | undefined): Promise<Delivery> {
  const { context, snapshot, ticket: story } = job;
  const { epic, defaultBranch } = snapshot;
  const config = parseConfig(snapshot.configFile);
  const agent = new Agent(config, context.agentKey);
  const base = epicHead(snapshot) ?? defaultBranch.head;
  const start = storyHead(snapshot, story) ?? base;
  const { git, remote } = await openClone(context, defaultBranch.head, base, start);
  const checks = await checkCommands(config, git, defaultBranch.head);
  if (live) {
    // Find a missing permission before the agent has been paid for.
    await remote.checkPushAccess(storyBranch(epic.number, story.key), start);
    await live.starting();
  }

  // The commits on the branch decide what is left to do, not the tickets.
  const tasks = tasksToBuild(story, await builtTasks(git, story, base, start));
  const setback = setbackOf(snapshot, story);
  const trailers = { [EPIC_TRAILER]: epic.number, [STORY_TRAILER]: story.key };

  return withWorkingCopy(context, git, start, async (checkout: Git) => {
    const engineer = new Engineer({ job, agent, checks, checkout });
    let head = start;
    const deliver = async (finished: boolean): Promise<Delivery> => {
      await moveTo(checkout, head);
      const bundle = head === start ? undefined : await packBundle(checkout, [start, base]);
      return { result: { head, finished, cost: agent.usage.cost }, bundle };
    };

    try {
      if (setback) {
        // Gate 2 failed on the merged tree, so that is the tree to mend.
        const behind = setback.check === 'gate-2' && !(await checkout.isAncestor(base, head));
        const subject = `Merge ${epicBranch(epic.number)} into ${story.key}`;
        const parent = behind ? await mergeCommits(checkout, head, base, { subject, trailers }) : head;
        await moveTo(checkout, parent);
        const tree = await engineer.mend(setback, parent);
        const message = { subject: `Mend what ${setback.check} found in ${story.key}`, trailers };
        head = tree ? await commitAndMove(checkout, tree, parent, message) : parent;
      }
      for (const task of tasks) {
        if (awaitsApproval(epic, task)) break;
        const tree = await engineer.build(task, head);
        const message = { subject: task.title, trailers: { ...trailers, [TASK_TRAILER]: task.key } };
        head = await commitAndMove(checkout, tree, head, message);
        if (live && task !== tasks.at(-1)) await live.committed(await deliver(false));
      }
    } catch (error) {
      return { ...(await deliver(false)), halt: asHalt(error, 'execute-story') };
    }
    return deliver(true);
  });
}
