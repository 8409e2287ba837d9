import { z } from 'zod';
import { parseConfig } from '../../domain/config/config.js';
import type { Attempt } from '../../domain/state/attempt.js';
import { closePurposeOf, retroWork } from '../../domain/state/epic-requests.js';
import { dueAdvice, dueFixes } from '../../domain/state/fixes.js';
import { epicHead } from '../../domain/state/snapshot.js';
import { openClone, type Context } from '../runtime/context.js';
import { runHalves, type Halves, type Phase } from '../runtime/halves.js';
import { claimAttempt, reportHalt, STALE, type Job } from '../runtime/job.js';
import type { Outcome } from '../runtime/outcome.js';
import type { ClosingContext } from './optional-agent.js';
import { createFixStories } from './fixes.js';
import { draftRelease, draftSchema, prepareRelease } from './prepare.js';
import { askForInsights } from './retro/insights.js';
import { publishRetro, retroSchema } from './retro/retro.js';

export { proposeRelease } from './sign-off/proposal.js';
export { publishRelease } from './release.js';
export { mergeRelease } from './sign-off/sign-off.js';
export { warnOfUnknownScheme } from './scheme/notice.js';
export { detectRelease, type ReleaseReport, type ReleaseWarning } from './scheme/report.js';
export { syncCommit } from './sync.js';

type Closed = { version: string };

async function openClosingContext(job: Job, head: string): Promise<ClosingContext> {
  const { baseBranch, defaultBranch } = job.snapshot;
  const { git } = await openClone(job.context, head, baseBranch.head, defaultBranch.head);
  return { job, git, head, config: parseConfig(job.snapshot.configFile) };
}

/** Makes the release commit with its docs, retro, version and changelog, or only writes the retro or adds fix Stories. */
export async function closeEpic(context: Context, phase: Phase, attempt: Attempt): Promise<Outcome<Closed>> {
  const job = await claimAttempt(context, attempt);
  if (!job?.attempt) return STALE;
  const { snapshot } = job;
  const run = <Result>(halves: Omit<Halves<Result, Closed>, 'step' | 'report'>) =>
    runHalves(phase, { ...halves, step: 'close-epic', job, report: (halt) => reportHalt(job, halt) });

  const purpose = closePurposeOf(job.attempt);
  if (purpose === 'fix' || purpose === 'advice') {
    const fixes = purpose === 'fix' ? dueFixes(snapshot) : [dueAdvice(snapshot) ?? []].flat();
    const work = () => Promise.resolve({ result: {} });
    return run({ result: z.strictObject({}), work, publish: () => createFixStories(job, fixes) });
  }
  if (purpose === 'retro') {
    if (!retroWork(snapshot.epic)) return STALE;
    const head = epicHead(snapshot) ?? snapshot.baseBranch.head;
    return run({
      result: retroSchema,
      work: async () => ({ result: await askForInsights(await openClosingContext(job, head)) }),
      publish: ({ result }) => publishRetro(job, result),
    });
  }
  const base = job.attempt.head;
  if (!base) return STALE;
  return run({
    result: draftSchema,
    work: async () => ({ result: await draftRelease(await openClosingContext(job, base)) }),
    publish: ({ result }) => prepareRelease(job, base, result),
  });
}
