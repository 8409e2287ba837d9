import { HaltError } from '../../../domain/halt.js';
import type { Marker } from '../../../domain/markers/marker.js';
import { isStopped } from '../../../domain/state/commands.js';
import { isPlanned } from '../../../domain/state/planning-progress.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { referenceTo, type Ticket } from '../../../domain/tickets/ticket.js';

export interface Acceptance extends Pick<Marker<'receipt'>, 'plan' | 'head' | 'single' | 'only'> {
  reply: string;
  /** What is stored as the command's words, if not just the rest of its line. */
  argument?: string;
  /** Markdown of Epicline's own, shown under the reply as it is. */
  shows?: string;
  approves?: Ticket[];
}

export interface EpicCommand {
  snapshot: Snapshot;
  /** Where the command was given. */
  ticket: Ticket;
  argument: string;
  /** When the command was typed. Absent if it did not come as a comment. */
  at?: string;
}

export const refuse = (cause: string, mend: string) => new HaltError('not-ready', cause, mend);
export const numbers = (tickets: Ticket[]) => tickets.map(referenceTo).join(', ');

export function requireEpic({ snapshot: { epic }, ticket }: EpicCommand): void {
  if (ticket !== epic) throw refuse('This command is for a whole Epic.', `Give it on #${epic.number}.`);
}

export function requireNotStopped(epic: Ticket): void {
  if (isStopped(epic))
    throw refuse(`#${epic.number} is on hold.`, `Comment \`/sprint-resume\` on #${epic.number} first.`);
}

export function requirePlan({ snapshot: { epic } }: EpicCommand): void {
  if (!isPlanned(epic))
    throw refuse(
      `#${epic.number} has no plan yet.`,
      'Plan it first, with `/sprint-plan` or `epicline plan`.',
    );
}
