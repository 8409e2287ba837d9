import { identityOf, ownKey, withDescendants, type Ticket } from '../tickets/ticket.js';
import type { Draft } from './drafts.js';

type Runs = [first: number, length: number][];

/** Packs issue numbers into runs. Tickets are mostly numbered consecutively, so a few runs cover thousands. */
export function toRuns(numbers: number[]): Runs {
  const runs: Runs = [];
  for (const number of numbers) {
    const run = runs.at(-1);
    if (run && run[0] > 0 && run[0] + run[1] === number && run[1] < 10_000) run[1]++;
    else runs.push([number, 1]);
  }
  return runs;
}

function fromRuns(runs: Runs): number[] {
  return runs.flatMap(([first, length]) => Array.from({ length }, (_, index) => first + index));
}

/** A plan's drafts, and the issues that were made from them if that was recorded. */
export interface TicketNumbers {
  drafts: Draft[];
  issues: Runs | undefined;
}

/**
 * Matches a marker that an edit has moved or reflowed. It is no longer valid, and is not the ticket's text
 * either.
 */
const STRAY_MARKER = /<!--\s+epicline:v\d+\s+ticket\s[^>]*-->/g;

/**
 * Restores the ticket markers that people deleted, because they hold the key that names a branch and its
 * commits, and the risk that makes work wait. Without recorded numbers, a ticket is matched by its title
 * under its parent. `recorded` is newest first.
 */
export function recoverMarkers(epic: Ticket, recorded: TicketNumbers[]): void {
  const tickets = withDescendants(epic);
  const byNumber = new Map(tickets.map((ticket) => [ticket.number, ticket]));
  const byIdentity = new Map(
    tickets.filter(({ marker }) => marker).map((ticket) => [identityOf(ticket), ticket]),
  );
  for (const { drafts, issues } of recorded) {
    const numbers = issues && fromRuns(issues);
    for (const [index, { identity, parent, marker, title }] of drafts.entries()) {
      if (!numbers && byIdentity.has(identity)) continue;
      const siblings = (parent ? byIdentity.get(parent) : epic)?.children ?? [];
      const ticket = numbers
        ? byNumber.get(numbers[index] ?? 0)
        : siblings.find((each) => !each.marker && each.kind === marker.kind && each.title === title.trim());
      if (!ticket || ticket.marker || marker.key === ownKey(ticket.number)) continue;
      Object.assign(ticket, {
        marker: { epic: epic.number, ...marker },
        kind: marker.kind,
        key: marker.key,
        body: ticket.body.replace(STRAY_MARKER, '').trim(),
      });
      byIdentity.set(identity, ticket);
    }
  }
}
