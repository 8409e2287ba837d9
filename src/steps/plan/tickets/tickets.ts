import { count } from '../../../base/markdown/blocks.js';
import { clockTime, HOUR } from '../../../base/time.js';
import { listFaults } from '../../../base/yaml/document.js';
import { HaltError, isHalt } from '../../../domain/halt.js';
import { unpackPlan } from '../../../domain/plan/packed-plans.js';
import { planHistory, type StoredPlan } from '../../../domain/plan/stored-plans.js';
import { toRuns } from '../../../domain/plan/ticket-numbers.js';
import { notesOf } from '../../../domain/tickets/ticket.js';
import { totalUsage } from '../../../domain/usage.js';
import { keepNote } from '../../../systems/github/issues/comments.js';
import { recordEntry, type Job } from '../../runtime/job.js';
import { applyChanges, writesFor } from './apply.js';
import { changesFor, type Changes } from './changes.js';

export function requireNoFaults(faults: string[]): void {
  if (faults.length === 0) return;
  throw new HaltError(
    'bad-plan',
    `The plan does not fit the Epic's tickets: ${listFaults(faults)}.`,
    'Change the plan, or those tickets.',
  );
}

function notePause({ context, ticket }: Job, until: number, text: (time: string) => string): Promise<void> {
  const round = (notesOf(ticket, 'pause')[0]?.round ?? 0) + 1;
  const moment = new Date(until).toISOString();
  return keepNote(
    context.github,
    ticket,
    'pause',
    { ticket: ticket.number, until: moment, round },
    text(clockTime(moment)),
  );
}

const resumption = (time: string) =>
  `The first sweep after ${time} goes on with the same plan, and so does \`epicline plan\` if you run it again.`;

export interface TicketsMade {
  created: number;
  changes: Changes;
  warnings: string[];
  /** Present if tickets are still to be made. It says when. */
  pause: string | undefined;
}

/** Makes GitHub match a stored plan, within a number of writes. `isResumed`: another run may have begun. */
export async function makeTickets(
  job: Job,
  stored: StoredPlan,
  { budget, isResumed }: { budget: number; isResumed: boolean },
): Promise<TicketsMade> {
  const { context, snapshot, ticket: epic } = job;
  const { github } = context;
  const changes = changesFor(snapshot, unpackPlan(stored), stored);
  requireNoFaults(changes.faults);

  const needed = writesFor(snapshot, changes) + 1;
  const limit = github.writes + budget;
  const until = Date.parse(github.now()) + HOUR;
  const paused = (time: string) => `### Paused for GitHub's hourly limit\n\n${resumption(time)}`;
  // The note goes first. Once the budget is used up, GitHub may take none.
  if (needed > budget)
    await notePause(
      job,
      until,
      (time) =>
        `${paused(time)} The rest of it takes ${count(needed, 'write')}, and about ${budget} are made now.`,
    );
  const { finished, numbers, ...made } = await applyChanges(job, changes, stored, {
    mayWrite: () => needed <= budget || github.writes < limit,
    isResumed,
  }).catch(async (error: unknown) => {
    if (!isHalt(error, 'rate-limited')) throw error;
    await notePause(job, until, paused).catch(() => context.log('GitHub took no note of the pause either.'));
    throw new HaltError(
      error.code,
      error.message,
      `${error.mend} The plan is stored, and the sweep finishes it too.`,
    );
  });
  if (!finished) return { ...made, changes, pause: resumption(clockTime(until)) };

  // Drafts that people turned down were paid for too.
  const usage = totalUsage(planHistory(epic).open.map((each) => each.usage ?? {}));
  await recordEntry(job, {
    ...job.stamp,
    step: 'plan',
    ...usage,
    stored: stored.id,
    issues: toRuns(numbers),
  });
  if (notesOf(epic, 'pause').length > 0)
    await notePause(job, 0, () => 'The pause is over, and all tickets exist.');
  return { ...made, changes, pause: undefined };
}
