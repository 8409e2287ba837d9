import { prose } from '../../../base/markdown/prose.js';
import type { Draft } from '../../../domain/plan/drafts.js';
import { wording } from '../../../domain/tickets/ticket-text.js';
import type { Ticket } from '../../../domain/tickets/ticket.js';

/** The lines of a text that another does not hold, however either is wrapped. */
export function linesMissingFrom(other: string, text: string): string[] {
  const whole = ` ${wording(other)} `;
  return text.split('\n').filter((line) => wording(line) && !whole.includes(` ${wording(line)} `));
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
