// The daily sweep always runs. The hourly one is a workflow that is enabled only while work is under way.
import { HOUR } from '../../base/time.js';
import { HaltError } from '../../domain/halt.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { absentIfForbidden, isRefusal } from '../../systems/github/client/failure.js';
import {
  latestScheduledRuns,
  listWorkflows,
  switchWorkflow,
} from '../../systems/github/repository/workflows.js';
import type { Context } from '../runtime/context.js';

export const DAILY_SWEEP = 'epicline-sweep.yml';
export const HOURLY_SWEEP = 'epicline-sweep-hourly.yml';

/**
 * How far back a sweep reads comments: a day at least, and to the daily sweep before the last. The last one may be
 * the sweep that has just started this run, or the run that it started may have been lost.
 */
export async function sweepStart(github: GitHub): Promise<Date> {
  const aDayAgo = Date.parse(github.now()) - 24 * HOUR;
  const workflows = await listWorkflows(github).catch(absentIfForbidden);
  const daily = workflows?.find(({ file }) => file === DAILY_SWEEP);
  if (!daily) return new Date(aDayAgo);
  const [, beforeLast = daily.createdAt] = await latestScheduledRuns(github, DAILY_SWEEP, 2);
  return new Date(Math.min(aDayAgo, Date.parse(beforeLast)));
}

/**
 * Enables the hourly sweep, and the daily one if GitHub has disabled it after 60 quiet days. A failure is only
 * logged, because the work itself can go on without a sweep.
 */
export async function startHourlySweep({ github, dryRun, log }: Context): Promise<void> {
  if (dryRun) return;
  try {
    for (const { file, state } of await listWorkflows(github)) {
      const hasLapsed = state === 'disabled_inactivity' && [DAILY_SWEEP, HOURLY_SWEEP].includes(file);
      const isResting = state === 'disabled_manually' && file === HOURLY_SWEEP;
      if (hasLapsed || isResting) await switchWorkflow(github, file, 'enable');
    }
  } catch (error) {
    if (!(error instanceof HaltError)) throw error;
    log(`The hourly sweep could not be enabled. ${error.message}`);
  }
}

/** Gives whether the hourly sweep was enabled until now. */
export async function stopHourlySweep({ github, dryRun }: Context): Promise<boolean> {
  const hourly = (await listWorkflows(github)).find(({ file }) => file === HOURLY_SWEEP);
  if (dryRun || hourly?.state !== 'active') return false;
  await switchWorkflow(github, HOURLY_SWEEP, 'disable').catch((error: unknown) => {
    // GitHub refuses this if another sweep has disabled it meanwhile.
    if (!isRefusal(error, 403)) throw error;
  });
  return true;
}
