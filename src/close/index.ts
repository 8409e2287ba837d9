import { z } from 'zod';
import type { Attempt } from '../model/attempt.js';
import { parseConfig } from '../model/config.js';
import { errandOf, retroWork } from '../model/epic-errands.js';
import { epicHead } from '../model/snapshot.js';
import { openClone, type Context } from '../step/context.js';
import { runHalves, type Halves, type Phase } from '../step/halves.js';
import { claimAttempt, reportHalt, STALE, type Job } from '../step/job.js';
import type { Outcome } from '../step/outcome.js';
import type { Desk } from './advisor.js';
import { createFixStories } from './fixes.js';
import { askForInsights } from './insights.js';
import { draftRelease, draftSchema, prepareRelease } from './prepare.js';
import { publishRetro, retroSchema } from './retro.js';

export { proposeRelease } from './proposal.js';
export { publishRelease } from './release.js';
export { mergeRelease } from './sign-off.js';
export { syncCommit } from './sync.js';

type Closed = { version: string };

async function openDesk(job: Job, head: string): Promise<Desk> {
  const { git } = await openClone(job.context, head, job.snapshot.defaultBranch.head);
  return { job, git, head, config: parseConfig(job.snapshot.configFile) };
}

/** Makes the release commit with its docs, retro, version and changelog, or runs one of the Epic's errands. */
export async function closeEpic(context: Context, phase: Phase, attempt: Attempt): Promise<Outcome<Closed>> {
  const job = await claimAttempt(context, attempt);
  if (!job?.attempt) return STALE;
  const { snapshot } = job;
  const run = <Result>(halves: Omit<Halves<Result, Closed>, 'step' | 'report'>) =>
    runHalves(phase, { ...halves, step: 'close-epic', report: (halt) => reportHalt(job, halt) });

  const errand = errandOf(job.attempt);
  if (errand === 'fix') {
    const work = () => Promise.resolve({ result: {} });
    return run({ result: z.strictObject({}), work, publish: () => createFixStories(job) });
  }
  if (errand === 'retro') {
    if (!retroWork(snapshot.epic)) return STALE;
    const head = epicHead(snapshot) ?? snapshot.defaultBranch.head;
    return run({
      result: retroSchema,
      work: async () => ({ result: await askForInsights(await openDesk(job, head)) }),
      publish: ({ result }) => publishRetro(job, result),
    });
  }
  const base = job.attempt.head;
  if (!base) return STALE;
  return run({
    result: draftSchema,
    work: async () => ({ result: await draftRelease(await openDesk(job, base)) }),
    publish: ({ result }) => prepareRelease(job, base, result),
  });
}
