import { blocks } from '../../base/markdown/blocks.js';
import { prose } from '../../base/markdown/prose.js';
import { MAX_BODY, withMarker, withoutMarker, type Marker } from '../markers/marker.js';
import { notesOf, type Ticket } from './ticket.js';

export interface Piece {
  /** Safe to post. */
  text: string;
  /** The white space that came before it, which GitHub would trim. */
  gap: string;
}

/** Leaves room in a marker. More white space than this is cut short. */
const MAX_GAP = 100;

/** Cuts between paragraphs if it can, else between lines, words or characters. */
function cutBefore(text: string, limit: number): number {
  const cut = ['\n\n', '\n', ' ']
    .map((gap) => text.lastIndexOf(gap, limit))
    .find((index) => index > limit / 2);
  return cut ?? (/[\ud800-\udbff]/.test(text.charAt(limit - 1)) ? limit - 1 : limit);
}

/** Each piece is made safe by itself, because what was code in the whole may not be code in a piece. */
export function splitText(markdown: string, room: number): Piece[] {
  const pieces: Piece[] = [];
  let [rest, gap] = [markdown.trim(), ''];
  do {
    let head: string;
    let text: string;
    for (let limit = room; ; limit = Math.floor(limit * 0.9)) {
      head = rest.length > limit ? rest.slice(0, cutBefore(rest, limit)).trimEnd() : rest;
      text = prose(head);
      if (text.length <= room) break;
    }
    pieces.push({ text, gap });
    const tail = rest.slice(head.length);
    rest = tail.trimStart();
    gap = tail.slice(0, Math.min(MAX_GAP, tail.length - rest.length));
  } while (rest);
  return pieces;
}

const GOES_ON = '_This text goes on in a comment._';
export const CONTINUED = '_Continued:_';

/** A body with its continuations, still without having been restored. */
export function joinText(body: string, ticket: Pick<Ticket, 'number' | 'comments'>): string {
  const parts = continuationsOf(ticket).map(({ gap, comment }) => {
    const text = withoutMarker(comment.body).replace(CONTINUED, '').trim();
    return text && gap + text;
  });
  return parts.length > 0 ? body.replace(new RegExp(`\\s*${GOES_ON}`), '') + parts.join('') : body;
}

/** In order, and the first of each part. */
export function continuationsOf(ticket: Pick<Ticket, 'number' | 'comments'>) {
  const notes = notesOf(ticket, 'continued');
  return notes
    .filter((note) => notes.find(({ part }) => part === note.part) === note)
    .sort((a, b) => a.part - b.part);
}

/** For the line that says where the text goes on, and for the marker of a continuation. */
const RESERVE = 400;

/** A ticket's body, and what it cannot hold. */
export function bodyFor(marker: Marker<'ticket'>, text: string): { body: string; rest: Piece[] } {
  const start = withMarker('ticket', marker, '');
  const [first, ...rest] = splitText(text, MAX_BODY - start.length - RESERVE);
  return { body: start + blocks(first?.text, rest.length > 0 && GOES_ON), rest };
}
