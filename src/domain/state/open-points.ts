// Where maintainers talk about a ticket's change, and what `/sprint-fix` takes on when it is given no words.
import type { FindingToMend } from '../findings/advice.js';
import { decisionsOn, waiverOf } from '../findings/decisions.js';
import { epicBranch } from '../tickets/names.js';
import { entriesFor, lineage, type Note, type Ticket } from '../tickets/ticket.js';
import { adviceOn, standingAdvice } from './advice.js';
import { fixCommandBehind } from './fixes.js';
import { branchOf, epicHead, pullsFrom, type Pull, type Snapshot } from './snapshot.js';
import { failedVerdict } from './story-progress.js';

/** The latest pull request of a Story, or the release pull request of an Epic. */
export function pullOfTicket(snapshot: Snapshot, ticket: Ticket): Pull | undefined {
  const branch = ticket.kind === 'epic' ? epicBranch(ticket.number) : branchOf(snapshot, ticket);
  return pullsFrom(snapshot, branch).at(-1);
}

export interface FixOrigin {
  command: Note<'receipt'>;
  /** The Epic or merged Story that the command was for. */
  ticket: Ticket;
  pull: Pull | undefined;
}

/** For a Story that was made for a `/sprint-fix`. */
export function originOfFix(snapshot: Snapshot, story: Ticket): FixOrigin | undefined {
  const command = fixCommandBehind(snapshot.epic, story);
  const ticket = command && lineage(snapshot.epic, command.ticket).at(-1);
  return ticket && { command, ticket, pull: pullOfTicket(snapshot, ticket) };
}

function blockingEpic(snapshot: Snapshot) {
  const onHead = entriesFor(snapshot.epic, 'verdict').filter(({ head }) => head === epicHead(snapshot));
  const latest = new Map(onHead.map((verdict) => [verdict.check, verdict]));
  return [...latest.values()].flatMap(({ findings }) => findings);
}

/** The findings on a Story or an Epic that nobody has mended or waived, those that block first. */
export function openFindingsOn(snapshot: Snapshot, ticket: Ticket): Omit<FindingToMend, 'id'>[] {
  const isEpic = ticket.kind === 'epic';
  const blocking = isEpic ? blockingEpic(snapshot) : (failedVerdict(snapshot, ticket)?.findings ?? []);
  const decisions = decisionsOn(ticket);
  return [
    ...blocking.filter(({ id }) => !id || !waiverOf({ id }, decisions)),
    ...(isEpic ? standingAdvice(snapshot) : adviceOn(ticket)),
  ];
}
