import type { Attempt } from '../model/attempt.js';
import type { Context } from '../step/context.js';
import { runHalves, type Phase } from '../step/halves.js';
import { claimAttempt, reportHalt, STALE } from '../step/job.js';
import type { Outcome } from '../step/outcome.js';
import { prepareRelease } from './prepare.js';
import { askForRetro, retroSchema } from './retro.js';

export { proposeRelease, publishRelease } from './release.js';

/** Writes the retro, and makes the commit that holds it with the version bump and the changelog. */
export async function closeEpic(
  context: Context,
  phase: Phase,
  attempt: Attempt,
): Promise<Outcome<{ version: string }>> {
  const job = await claimAttempt(context, attempt);
  const base = job?.attempt?.head;
  if (!job || !base) return STALE;
  return runHalves(phase, {
    step: 'close-epic',
    result: retroSchema,
    work: async () => ({ result: await askForRetro(job) }),
    publish: ({ result }) => prepareRelease(job, base, result),
    report: (halt) => reportHalt(job, halt),
  });
}
