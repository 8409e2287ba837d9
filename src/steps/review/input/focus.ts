import { commandsOn, position } from '../../../domain/state/commands.js';
import { reviewFocusIn } from '../../../domain/tickets/command.js';
import { entriesFor, notesOf, type Ticket } from '../../../domain/tickets/ticket.js';
import type { Target } from './target.js';

/** The area that was named by the command with this `source`, on the pull request or on its Story. */
export function focusOfCommand({ conversation, ticket }: Target, source: string): string | undefined {
  const receipts = [conversation, ticket].flatMap((thread) => (thread ? notesOf(thread, 'receipt') : []));
  return reviewFocusIn(receipts.find((each) => each.accepted && each.source === source)?.argument ?? '');
}

/** The areas that were named on an Epic since its last review. */
export function openFocusOn(epic: Ticket): string | undefined {
  const reviews = entriesFor(epic, 'verdict').filter(({ check }) => check === 'review');
  const areas = commandsOn([epic], 'code-review')
    .filter((command) => reviews.every(({ epoch }) => epoch < position(command)))
    .flatMap(({ argument }) => reviewFocusIn(argument) ?? []);
  return areas.join('\n') || undefined;
}
