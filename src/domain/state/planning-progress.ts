// The stages of an Epic from `/sprint-plan` until its tickets exist.
import { clockTime } from '../../base/time.js';
import { planHistory, type StoredPlan } from '../plan/stored-plans.js';
import { entriesFor, notesOf, ticketsOfKind, withDescendants, type Ticket } from '../tickets/ticket.js';
import type { Work } from './attempt.js';
import { latestGoAhead, commandsOn, position } from './commands.js';
import type { Halted } from './halted.js';
import { isCancel } from './plan-requests.js';
import type { Snapshot } from './snapshot.js';

export type PlanningStage =
  | Halted
  | { stage: 'new'; exported?: boolean }
  | { stage: 'planning'; work: Work }
  /** The plan waits for a person or for the clock. `next` says which, as Markdown. */
  | { stage: 'pending'; next: string; waitsForTime?: boolean };

/** A stored plan counts once all its tickets exist. A tree that people made by hand counts as it is. */
export function isPlanned(epic: Ticket): boolean {
  if (entriesFor(epic, 'plan').length > 0) return true;
  return notesOf(epic, 'plan').every(({ revises }) => revises) && ticketsOfKind(epic, 'story').length > 0;
}

/** The commands that no applied plan has answered, oldest first. A second request adds to the first. */
export function openPlanRequests(epic: Ticket, { applied } = planHistory(epic)) {
  const all = isPlanned(epic)
    ? commandsOn(withDescendants(epic), 'replan')
    : commandsOn([epic], 'plan', 'replan');
  const cancelled = Math.max(0, ...all.filter(({ argument }) => isCancel(argument)).map(position));
  const settled = Math.max(cancelled, ...applied.map(({ answers = 0 }) => answers));
  const commands = all.filter((request) => position(request) > settled);
  return { commands, asked: commands.map(position).at(-1), cancelled };
}

/** What the plan needs next. */
export type PlanningNeed =
  { need: 'draft'; subject: string } | { need: 'approval' | 'tickets'; stored: StoredPlan };

export function planningNeed(epic: Ticket): PlanningNeed | undefined {
  const history = planHistory(epic);
  const { cleared, open, exported } = history;
  if (cleared) return { need: 'tickets', stored: cleared };

  const planned = isPlanned(epic);
  const { asked, cancelled } = openPlanRequests(epic, history);
  const latest = open.findLast(({ id, answers = 0 }) => (answers || id) > cancelled);
  if (latest && (asked ?? 0) <= (latest.answers ?? 0))
    return latest === exported ? undefined : { need: 'approval', stored: latest };
  // The first draft has no subject, as in attempts that earlier releases started.
  if (asked) return { need: 'draft', subject: planned || open.length > 0 ? `draft-${asked}` : '' };
  const isHalfStored = !planned && open.length === 0 && notesOf(epic, 'plan').length > 0;
  return isHalfStored ? { need: 'draft', subject: '' } : undefined;
}

export function approvalHint({ revises }: Pick<StoredPlan, 'revises'>): string {
  return revises
    ? 'Read the proposed change on the Epic. Comment `/sprint-approve` there to apply it, or `/sprint-replan cancel` to keep the plan as it is.'
    : 'Read the proposed plan on the Epic. Comment `/sprint-approve` there to create its tickets, or `/sprint-replan` with what to change.';
}

const QUIET_MINUTES = 3;

/** Whether a run that `advance` did not start is creating the tickets. Only its recent writes show that. */
function isCreatedElsewhere({ epic, ledger, now }: Snapshot, stored: StoredPlan): boolean {
  if (ledger.attempts.some(({ ticket }) => ticket === epic.number)) return false;
  const written = withDescendants(epic).flatMap(({ marker, createdAt }) => (marker ? [createdAt] : []));
  const last = [stored.at, ...written].reduce((latest, at) => Math.max(latest, Date.parse(at)), 0);
  const commands = commandsOn([epic], 'plan', 'approve', 'resume');
  return (
    Date.parse(now) - last < QUIET_MINUTES * 60_000 &&
    !commands.some(({ comment }) => Date.parse(comment.at) >= last)
  );
}

/** Gives nothing once planning is over, and Stories may be built. */
export function planningStage(snapshot: Snapshot): PlanningStage | undefined {
  const { epic, now } = snapshot;
  const next = planningNeed(epic);
  const planning = (subject: string): PlanningStage => ({
    stage: 'planning',
    work: { step: 'plan', ticket: epic.number, epoch: latestGoAhead(epic, epic), subject },
  });
  if (!next)
    return isPlanned(epic) ? undefined : { stage: 'new', exported: planHistory(epic).exported !== undefined };
  if (next.need === 'draft') return planning(next.subject);
  if (next.need === 'approval') return { stage: 'pending', next: approvalHint(next.stored) };

  const [pause] = notesOf(epic, 'pause');
  if (pause && Date.parse(now) < Date.parse(pause.until)) {
    const until = clockTime(pause.until);
    return {
      stage: 'pending',
      waitsForTime: true,
      next: `Nothing: GitHub limits writes by the hour, so the first sweep after ${until} goes on creating the tickets.`,
    };
  }
  if (isCreatedElsewhere(snapshot, next.stored))
    return {
      stage: 'pending',
      waitsForTime: true,
      next: 'Nothing: the tickets are being created. If that run has died, the sweep finishes them.',
    };
  // Each round is new work, so a pause uses up no try.
  const { waits, revises, id } = next.stored;
  return planning(pause || waits || revises ? `tickets-${id}-${pause?.round ?? 0}` : '');
}
