import { z } from 'zod';
import { shaSchema } from '../model/attempt.js';
import { parseConfig, requireAgent } from '../model/config.js';
import { storyBranch } from '../model/names.js';
import { openClone } from '../step/context.js';
import type { HandOff } from '../step/hand-off.js';
import type { Job } from '../step/job.js';
import { journalSchema } from './journal.js';
import { deskAt, runOrder, type Progress } from './loop.js';
import { orderFor, rangeOf } from './ticket-order.js';

export const resultSchema = z.strictObject({
  head: shaSchema,
  /** Whether the work half got through all that it was allowed to do. */
  finished: z.boolean(),
  journal: journalSchema,
});

export type Delivery = HandOff<z.infer<typeof resultSchema>> & { result: z.infer<typeof resultSchema> };

/** Given when the publisher runs in the same process. */
export interface Live {
  starting: () => Promise<void>;
  committed: (delivery: Delivery) => Promise<void>;
}

function toDelivery({ bundle, halt, ...result }: Progress): Delivery {
  return { result, bundle, halt };
}

/** The work half: turns the Story's tickets into an order, and runs the Task loop on it. */
export async function buildStory(job: Job, live: Live | undefined): Promise<Delivery> {
  const { context, snapshot, ticket: story } = job;
  const config = parseConfig(snapshot.configFile);
  requireAgent(config, 'engineer');
  const trusted = snapshot.defaultBranch.head;
  const { base, start } = rangeOf(job);
  const { git, remote } = await openClone(context, trusted, base, start);
  const desk = await deskAt(git, trusted, config);
  if (live) {
    // Find a missing permission before the agent has been paid for.
    await remote.checkPushAccess(storyBranch(snapshot.epic.number, story.key), start);
    await live.starting();
  }
  const pace = live
    ? { committed: (progress: Progress) => live.committed(toDelivery(progress)) }
    : { checkpoint: config.execute.checkpoint === 'task' && !context.dryRun };
  return toDelivery(await runOrder(context, git, desk, await orderFor(job, git), pace));
}
