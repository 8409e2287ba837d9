import { blocks } from '../markdown/blocks.js';
import { CONTINUED, continuationsOf, GOES_ON, splitText, type Piece } from '../model/continuation.js';
import { MAX_BODY, withMarker, type Marker } from '../model/marker.js';
import type { GitHub } from './client.js';
import { keepNote, type Thread } from './comments.js';

/** For the line that says where the text goes on, and for the marker of a continuation. */
const RESERVE = 400;

/** A ticket's body, and what it cannot hold. */
export function bodyFor(marker: Marker<'ticket'>, text: string): { body: string; rest: Piece[] } {
  const start = withMarker('ticket', marker, '');
  const [first, ...rest] = splitText(text, MAX_BODY - start.length - RESERVE);
  return { body: start + blocks(first?.text, rest.length > 0 && GOES_ON), rest };
}

/** Writes the comments that differ. One that is no longer needed is emptied. */
export async function keepContinuations(github: GitHub, thread: Thread, rest: Piece[]): Promise<void> {
  const present = continuationsOf(thread);
  for (let part = 1; part <= Math.max(rest.length, present.at(-1)?.part ?? 0); part++) {
    const { text = '', gap = '' } = rest[part - 1] ?? {};
    const comments = present.filter((note) => note.part === part).map(({ comment }) => comment);
    const note = { ticket: thread.number, part, gap };
    await keepNote(github, { number: thread.number, comments }, 'continued', note, blocks(CONTINUED, text));
  }
}
