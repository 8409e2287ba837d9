// A step that meets a limit of its model notes that on its ticket. Until the limit resets, the whole Epic starts
// no work that needs a model. No person has to act, and no try is used up.
import { HOUR, MINUTE } from '../../base/time.js';
import type { Halt } from '../halt.js';
import type { Marker } from '../markers/marker.js';
import { notesOf, withDescendants, type Ticket } from '../tickets/ticket.js';
import { totalUsage } from '../usage.js';
import type { Attempt, Work } from './attempt.js';
import { latestGoAhead } from './commands.js';
import { branchOf, type Snapshot } from './snapshot.js';

export type Pause = Marker<'limit'>;

/** After so many pauses in a row with no progress, a person is asked to look. */
export const MAX_PAUSES = 24;
/** The reset time comes from a job that ran untrusted code, so a far one is checked again after this long. */
const LONGEST_PAUSE = 7 * 24 * HOUR;

/** The pause for a limit that an attempt has just met. Each further one for the same work is longer, up to an hour. */
export function pauseAfter(
  snapshot: Snapshot,
  ticket: Ticket,
  attempt: Attempt,
  halt: Halt,
  now: number,
): Pause {
  const head = snapshot.branches.get(branchOf(snapshot, ticket)) ?? '';
  const work = [attempt.step, attempt.subject, head].join(' ');
  const [last] = notesOf(ticket, 'limit');
  const count = last?.work === work && last.epoch === attempt.epoch ? last.count + 1 : 1;
  const earliest = now + Math.min(MINUTE * 2 ** (count - 1), HOUR);
  const reset = halt.until ? Date.parse(halt.until) : 0;
  const until = new Date(Math.min(Math.max(reset, earliest), now + LONGEST_PAUSE)).toISOString();
  const spent = halt.spent ? totalUsage([last?.spent ?? {}, halt.spent]) : last?.spent;
  return { ticket: ticket.number, attempt: attempt.id, epoch: attempt.epoch, work, count, until, spent };
}

/** A go-ahead ends a pause, since the person may have changed the key or the model. */
function pauseOn({ epic, now }: Snapshot, ticket: Ticket): Pause | undefined {
  return notesOf(ticket, 'limit').find(
    ({ until, epoch }) => Date.parse(until) > Date.parse(now) && epoch >= latestGoAhead(epic, ticket),
  );
}

/** Of the pauses that hold now, the one that ends last. */
export function activePause(snapshot: Snapshot): Pause | undefined {
  return withDescendants(snapshot.epic)
    .flatMap((ticket) => pauseOn(snapshot, ticket) ?? [])
    .sort((a, b) => a.until.localeCompare(b.until))
    .at(-1);
}

/** Gate 2 seldom needs a model, so finished Stories go on merging. */
export function isPaused(snapshot: Snapshot, ticket: Ticket, work: Work): boolean {
  return (work.gate === 2 ? pauseOn(snapshot, ticket) : activePause(snapshot)) !== undefined;
}

export function metLimit(ticket: Ticket, attempt: string): boolean {
  return notesOf(ticket, 'limit').some((pause) => pause.attempt === attempt);
}
