import { restore } from '../../base/markdown/escape.js';
import { withoutMarker } from '../markers/marker.js';
import { notesOf, type Note, type Ticket } from './ticket.js';

type Thread = Pick<Ticket, 'number' | 'comments'>;

export function caseOf(thread: Thread): Note<'case'> | undefined {
  return notesOf(thread, 'case')[0];
}

/** The case file as people read it. */
export function caseText(thread: Thread): string | undefined {
  const found = caseOf(thread);
  return found && restore(withoutMarker(found.comment.body));
}

/** Whether the case file holds the run that a command asked for. */
export function wasInvestigated(thread: Thread, source: string): boolean {
  return caseOf(thread)?.runs.some((run) => run.source === source) ?? false;
}

/** Whether people have been told how a command ended, well or badly. */
export function hasEnded(thread: Thread, source: string): boolean {
  return (
    wasInvestigated(thread, source) || notesOf(thread, 'case-halt').some((note) => note.source === source)
  );
}
