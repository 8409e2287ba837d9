// The scheduled sweep. It only looks, so that a repository at rest pays for one short job. Whatever it finds is
// left to a run of the caller workflow, which has the locks and the secrets.
import { blocks, list } from '../../base/markdown/blocks.js';
import { HaltError, haltKind } from '../../domain/halt.js';
import { readDefaultBranch } from '../../systems/github/repository/repository.js';
import { dispatchCaller } from '../../systems/github/repository/runs.js';
import { pendingWork } from '../advance/index.js';
import { findOutstanding, startHourlySweep, stopHourlySweep } from '../intake/index.js';
import type { Context } from '../runtime/context.js';
import type { Outcome } from '../runtime/outcome.js';

interface Survey {
  /** What has to be done now, each as a sentence. */
  due: string[];
  /** Whether a step is running, or something else waits for a time and not for a person. */
  isUnderWay: boolean;
}

async function survey(context: Context): Promise<Survey> {
  const { commands, investigations, epics } = await findOutstanding(context);
  const due = [
    ...commands.map(({ ticket }) => `A command on #${ticket} has no answer.`),
    ...investigations
      .filter(({ overdue }) => overdue)
      .map(({ ticket }) => `The investigation of #${ticket} has not ended.`),
  ];
  let isUnderWay = investigations.length > 0;
  for (const epic of epics) {
    try {
      const pending = await pendingWork(context.github, epic);
      if (pending.isDue) due.push(`#${epic} has something to do.`);
      isUnderWay ||= pending.isUnderWay;
    } catch (error) {
      // One Epic that cannot be read must not hide the others.
      if (!(error instanceof HaltError)) throw error;
      context.log(`#${epic}: ${error.message}`);
      isUnderWay ||= haltKind(error.code) === 'temporary';
    }
  }
  return { due, isUnderWay };
}

const isAtRest = ({ due, isUnderWay }: Survey) => due.length === 0 && !isUnderWay;

/** `caller` is the file name of the workflow that calls `sdlc.yml`. */
export async function sweepRepository(context: Context, caller: string): Promise<Outcome> {
  const { github, dryRun } = context;
  let found = await survey(context);
  // A command that came during the first look found the hourly sweep still enabled, so it takes a second look.
  if (isAtRest(found) && (await stopHourlySweep(context))) found = await survey(context);
  if (isAtRest(found)) return { summary: 'Nothing is under way. The next sweep is the daily one.' };

  await startHourlySweep(context);
  if (found.due.length === 0) return { summary: 'Work is under way, and nothing was dropped.' };
  if (!dryRun) await dispatchCaller(github, caller, (await readDefaultBranch(github)).name, {});
  const action = dryRun ? 'Dry run: Epicline would be started for these.' : 'Epicline was started for these.';
  return { summary: blocks(action, list(found.due)) };
}
