import type { Work } from './attempt.js';
import type { Halted } from './halted.js';
import { epochOf, ordersOn } from './orders.js';
import type { Snapshot } from './snapshot.js';
import { entriesFor, notesOf, ticketsOfKind, type Ticket } from './ticket.js';

export type PlanningStage =
  | Halted
  | { stage: 'new' }
  | { stage: 'planning'; work: Work }
  /** The plan waits for a person or for the clock. `next` says which, as Markdown. */
  | { stage: 'pending'; next: string };

/** A stored plan counts once all its tickets exist. A tree that people made by hand counts as it is. */
export function isPlanned(epic: Ticket): boolean {
  if (entriesFor(epic, 'plan').length > 0) return true;
  return notesOf(epic, 'plan').length === 0 && ticketsOfKind(epic, 'story').length > 0;
}

/** Gives nothing while the plan stands, and Stories may be built from it. */
export function planningStage({ epic }: Snapshot): PlanningStage | undefined {
  if (isPlanned(epic)) return undefined;
  if (ordersOn([epic], 'plan').length === 0 && notesOf(epic, 'plan').length === 0) return { stage: 'new' };
  return {
    stage: 'planning',
    work: { step: 'plan', ticket: epic.number, epoch: epochOf(epic, epic), subject: '' },
  };
}
