import { blocks } from '../../../base/markdown/blocks.js';
import { continuationsOf, CONTINUED, type Piece } from '../../../domain/tickets/continuation.js';
import type { GitHub } from '../client/client.js';
import { keepNote, type Thread } from './comments.js';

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
