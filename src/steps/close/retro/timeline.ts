import { sum } from '../../../base/collections.js';
import { commandsOn } from '../../../domain/state/commands.js';
import { COMMANDS } from '../../../domain/tickets/command.js';
import {
  entriesOf,
  notesOf,
  ticketsOfKind,
  withDescendants,
  type Ticket,
} from '../../../domain/tickets/ticket.js';

/** From and to, in milliseconds. */
type Span = [number, number];

/** Joins the spans that overlap, and gives them in order. */
function united(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const [from, to] of spans.toSorted((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else result.push([from, to]);
  }
  return result;
}

function total(spans: Span[]): number {
  return sum(united(spans).map(([from, to]) => to - from));
}

/** When a step was running on the ticket, from its dispatch to its result. */
function workOn(ticket: Ticket): Span[] {
  const spans = entriesOf(ticket).flatMap(({ started, at }): Span[] =>
    started && at ? [[Date.parse(started), Date.parse(at)]] : [],
  );
  return united(spans.filter(([from, to]) => from < to));
}

export function workingTime(ticket: Ticket): number | undefined {
  return total(workOn(ticket)) || undefined;
}

function mostAtOnce(spans: Span[]): number {
  const changes = spans
    .flatMap(([from, to]) => [
      { at: from, by: 1 },
      { at: to, by: -1 },
    ])
    .sort((a, b) => a.at - b.at || a.by - b.by);
  let running = 0;
  return changes.reduce((most, { by }) => Math.max(most, (running += by)), 0);
}

/** In milliseconds. What is absent was not recorded. */
export interface Times {
  elapsed: number;
  working: number | undefined;
  waiting: number;
  parallelism: number | undefined;
}

/**
 * The clock runs from the first thing that Epicline wrote to the last, the retro aside, so that a step which is
 * run again makes the very same commit. The Epic waited on people wherever nothing ran and a command came next.
 */
export function timesOf(epic: Ticket): Times {
  const tickets = withDescendants(epic);
  const work = united(tickets.flatMap(workOn));
  const commands = commandsOn(tickets, ...COMMANDS).map(({ comment }) => Date.parse(comment.at));
  const retros = notesOf(epic, 'retro').map(({ comment }) => comment);
  const moments = tickets
    .flatMap((ticket) => [
      ...ticket.comments.filter((comment) => !retros.includes(comment)).map(({ at }) => at),
      ...entriesOf(ticket).map(({ at }) => at),
      ticket.closedAt,
    ])
    .flatMap((at) => (at ? [Date.parse(at)] : []));
  const activity = united([...work, ...moments.map((at): Span => [at, at])]);
  const waits = commands.flatMap((at): Span[] => {
    const before = activity.findLast(([from]) => from < at);
    return before && before[1] < at ? [[before[1], at]] : [];
  });
  return {
    elapsed: (activity.at(-1)?.[1] ?? 0) - (activity[0]?.[0] ?? 0),
    working: total(work) || undefined,
    waiting: total(waits),
    parallelism: mostAtOnce(ticketsOfKind(epic, 'story').flatMap(workOn)) || undefined,
  };
}
