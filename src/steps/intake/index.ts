import { commandsOn } from '../../domain/state/commands.js';
import { epicProgress } from '../../domain/state/epic-progress.js';
import { activePause } from '../../domain/state/pause.js';
import type { Command } from '../../domain/tickets/command.js';
import { loadAnySnapshot } from '../../systems/github/snapshot/snapshot.js';
import type { Context } from '../runtime/context.js';
import { newAttemptId } from '../runtime/job.js';
import { acceptEpicCommand } from './accept.js';
import { postReceipt } from './record.js';

export type { Scope } from './command-context.js';
export { fromComment, fromReview, type ReceivedCommand } from './received-command.js';
export { catchUp, catchUpSince, findOutstanding, sweep, sweepWithJobs } from './missed.js';
export { recordCommand } from './record.js';
export { DAILY_SWEEP, HOURLY_SWEEP, startHourlySweep, stopHourlySweep } from './sweep-schedule.js';

/** Records the token holder's own command, unless it stands already and there is nothing to resume. */
export async function recordDirectCommand(
  context: Context,
  number: number,
  command: Command & { name: 'execute' | 'close' },
): Promise<void> {
  const snapshot = await loadAnySnapshot(context.github, number);
  const { epic } = snapshot;
  const progress = epicProgress(snapshot);
  if (['released', 'releasing', 'merged'].includes(progress.stage)) return;
  const isHeld =
    progress.stage === 'stopped' || [progress, ...progress.stories].some(({ stage }) => stage === 'halted');
  const commands = commandsOn([epic], command.name).filter(({ only }) => !only);
  const stands = command.argument
    ? commands.findLast(({ argument }) => argument)?.argument === command.argument
    : commands.length > 0;
  if (stands && !isHeld && !activePause(snapshot)) return;
  const received = { command, ticket: number, by: 'epicline', source: newAttemptId('local', number) };
  await postReceipt(context, epic, received, true, acceptEpicCommand(snapshot, epic, command));
}
