import { z } from 'zod';
import { requireAgent } from '../../domain/config/agent-choice.js';
import { parseConfig } from '../../domain/config/config.js';
import { issueReadingSchema } from '../../domain/markers/story.js';
import { shaSchema } from '../../domain/state/attempt.js';
import { branchOf, unfinishedBranches } from '../../domain/state/snapshot.js';
import { needsReading } from '../../domain/tickets/single-issue.js';
import { openClone } from '../runtime/context.js';
import type { HandOff } from '../runtime/hand-off.js';
import type { Job } from '../runtime/job.js';
import { readAndBuild } from './single-issue.js';
import { journalSchema } from './task-loop/journal.js';
import { engineerContextAt, runBuild, type Progress } from './task-loop/loop.js';
import { buildRequestFor, rangeOf } from './ticket-request.js';

export const resultSchema = z.strictObject({
  head: shaSchema,
  /** The files of an agent that was cut off, as a commit in the bundle. */
  unfinished: shaSchema.optional(),
  /** Whether the work half got through all that it was allowed to do. */
  finished: z.boolean(),
  journal: journalSchema,
  /** For a single issue that this run has read. */
  reading: issueReadingSchema.optional(),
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

/** The work half: turns the Story's tickets into a build request, and runs the Task loop on it. */
export async function buildStory(job: Job, live: Live | undefined): Promise<Delivery> {
  const { context, snapshot, ticket: story } = job;
  const config = parseConfig(snapshot.configFile);
  requireAgent(config, 'engineer');
  const trusted = snapshot.defaultBranch.head;
  const { base, start } = rangeOf(job);
  const { git, remote } = await openClone(
    context,
    trusted,
    snapshot.baseBranch.head,
    base,
    start,
    ...unfinishedBranches(snapshot, story).values(),
  );
  const engineerContext = await engineerContextAt(git, trusted, config);
  if (live) {
    // Find a missing permission before the agent has been paid for.
    await remote.checkPushAccess(branchOf(snapshot, story), start);
    await live.starting();
  }
  if (needsReading(story)) return toDelivery(await readAndBuild(job, git, engineerContext));
  const pace = live
    ? { committed: (progress: Progress) => live.committed(toDelivery(progress)) }
    : { checkpoint: config.execute.checkpoint === 'task' && !context.dryRun };
  return toDelivery(await runBuild(context, git, engineerContext, await buildRequestFor(job, git), pace));
}
