import { goAheadsFor } from '../../domain/state/commands.js';
import { withoutForce } from '../../domain/state/plan-requests.js';
import type { Ticket } from '../../domain/tickets/ticket.js';
import type { Job } from './job.js';

export function ticketText({ title, body }: Pick<Ticket, 'title' | 'body'>): string {
  return `${title}\n\n${body}`;
}

/** Each is whole and keeps its lines. A fence must start a line, so it goes below its number. */
export function numberedCriteria(criteria: string[]): string {
  const numbered = criteria.map((criterion, index) => {
    const gap = /^(```|~~~)/.test(criterion) ? '\n' : ' ';
    return `${index + 1}.${gap}${criterion}`.replaceAll('\n', '\n   ');
  });
  return numbered.join('\n');
}

/** What maintainers wrote after their commands. What came of a replan is in the tickets. */
export function guidanceFor({ snapshot, ticket }: Pick<Job, 'snapshot' | 'ticket'>): string {
  return goAheadsFor(snapshot.epic, ticket)
    .filter(({ command, argument }) => command !== 'close' && command !== 'replan' && argument)
    .map(({ argument }) => withoutForce(argument))
    .filter(Boolean)
    .join('\n');
}
