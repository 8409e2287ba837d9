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

/**
 * What a halt is about. The first release did not store that, so its halts are known by the sentences that it
 * wrote. Those belong to the stored format: they stay as they are here when today's messages are reworded.
 */
export function subjectOf({ about, reason_code, message, required_action }: Halt): string | undefined {
  if (about) return about;
  if (reason_code === 'gate-failed' && required_action.includes('`/sprint-triage <id>')) return 'findings';
  const [, pull] = /^Pull request #(\d+) was closed/.exec(message) ?? [];
  return pull && `pull-${pull}`;
}

/** Whether the ticket already shows this halt. A halt with no subject matches every halt with its code. */
export function isShown(epic: Ticket, ticket: Ticket, halt: Halt): boolean {
  const shown = activeHalt(epic, ticket);
  return shown?.reason_code === halt.reason_code && (subjectOf(shown) ?? halt.about) === halt.about;
}

/** Closing a pull request rejects it. The ticket halts once, and a new one is opened only if a person then resumes. */
export function haltForClosedPull(ticket: Ticket, pull: number): Halted | undefined {
  const about = `pull-${pull}`;
  const wasPosted = notesOf(ticket, 'halt').some(
    ({ halt }) => halt.reason_code === 'pull-request-closed' && subjectOf(halt) === about,
  );
  if (wasPosted) return undefined;
  return newHalt(
    new HaltError(
      'pull-request-closed',
      `Pull request #${pull} was closed without being merged.`,
      'Close this ticket to give it up, or resume to get a new pull request.',
      about,
    ),
  );
}
