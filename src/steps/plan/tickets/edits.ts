import { unescaped } from '../../../base/markdown/escape.js';
import { prose } from '../../../base/markdown/prose.js';
import type { Draft } from '../../../domain/plan/drafts.js';
import { wording } from '../../../domain/tickets/ticket-text.js';
import type { Ticket } from '../../../domain/tickets/ticket.js';

/** Escapes do not count, because earlier releases escaped the code in a checklist's titles. */
export const gistOf = (markdown: string) => unescaped(wording(markdown));

/** The lines of a text that another does not hold, however either is wrapped. */
export function linesMissingFrom(other: string, text: string): string[] {
  const whole = ` ${gistOf(other)} `;
  return text.split('\n').filter((line) => gistOf(line) && !whole.includes(` ${gistOf(line)} `));
}

export function isSameDraft(one: Draft, other: Draft | undefined): boolean {
  const gist = ({ title, text, marker }: Draft) => JSON.stringify([wording(title), wording(text), marker]);
  return other !== undefined && gist(one) === gist(other);
}

/** Whether writing a draft would keep all that people did to the ticket. Without `written`, all of it is theirs. */
export function keepsEdits(
  ticket: Pick<Ticket, 'title' | 'body'>,
  written: Draft | undefined,
  draft: Draft,
): boolean {
  const added = linesMissingFrom(written?.text ?? '', ticket.body);
  const removed = linesMissingFrom(ticket.body, written?.text ?? '').join('\n');
  return (
    [written?.title ?? '', draft.title].map(wording).includes(wording(ticket.title)) &&
    linesMissingFrom(draft.text, added.join('\n')).length === 0 &&
    linesMissingFrom(draft.text, removed).join('\n') === removed &&
    // A rewrite would escape the images, mentions and HTML that people added.
    added.every((line) => prose(line).startsWith(line.trim()))
  );
}
