import { blocks } from '../../base/markdown/blocks.js';
import { restore } from '../../base/markdown/escape.js';
import { withoutMarker } from '../../domain/markers/marker.js';
import { notesOf, type Ticket } from '../../domain/tickets/ticket.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { maintainerRemarks } from '../../systems/github/issues/comments.js';
import { commandWords } from '../runtime/command-words.js';
import { ticketText } from '../runtime/material.js';

const MAX_HALTS = 5;

/**
 * The text of a ticket and its notes, by heading. The agent reads it, and citations of the ticket are checked
 * against it. The case file is left out, or a guess could be confirmed by quoting it.
 */
export async function reportsOf(github: GitHub, ticket: Ticket): Promise<Record<string, string>> {
  const { number, createdAt, discussed } = ticket;
  const notes = (kind: 'halt' | 'report' | 'friction') =>
    notesOf(ticket, kind).map(({ comment }) => `${comment.at}\n${restore(withoutMarker(comment.body))}`);
  const questions = notesOf(ticket, 'receipt').filter(
    ({ accepted, command }) => accepted && command === 'investigate',
  );
  return {
    [`Issue #${number}, opened ${createdAt}`]: ticketText(ticket),
    [`Maintainers' comments on #${number}`]: discussed
      ? blocks(...(await maintainerRemarks(github, number)))
      : '',
    [`What maintainers have asked about #${number}`]: blocks(...(await commandWords(github, questions))),
    [`The latest halts of #${number}, oldest first`]: blocks(...notes('halt').slice(-MAX_HALTS)),
    [`The results of #${number}`]: blocks(...notes('report')),
    [`The friction notes of #${number}`]: blocks(...notes('friction')),
  };
}
