import { HaltError, type Halt } from '../halt.js';
import { notesOf, type Ticket } from '../tickets/ticket.js';
import { activeHalt } from './commands.js';

/** The stage of a ticket that waits for a person. `advance` posts a halt that is not `posted` yet. */
export interface Halted {
  stage: 'halted';
  halt: Halt;
  posted: boolean;
}

export function postedHalt(epic: Ticket, ticket: Ticket): Halted | undefined {
  const halt = activeHalt(epic, ticket);
  return halt && { stage: 'halted', halt, posted: true };
}

export function newHalt(error: HaltError): Halted {
  return { stage: 'halted', halt: error.at('advance'), posted: false };
}

/** Closing a pull request is a person's no. It gives way only to a go-ahead that follows this very halt. */
export function haltForClosedPull(ticket: Ticket, pull: number): Halted | undefined {
  const wasPosted = notesOf(ticket, 'halt').some(
    ({ halt }) => halt.reason_code === 'pull-request-closed' && halt.message.includes(`#${pull} `),
  );
  if (wasPosted) return undefined;
  return newHalt(
    new HaltError(
      'pull-request-closed',
      `Pull request #${pull} was closed without being merged.`,
      'Close this ticket to give it up, or resume to get a new pull request.',
    ),
  );
}
