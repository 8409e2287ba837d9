import type { Check } from '../markers/marker.js';
import { entriesFor, notesOf, withDescendants, type Note, type Ticket } from '../tickets/ticket.js';
import type { FindingToMend } from './advice.js';
import type { Finding } from './finding.js';
import { waives, type TriageCommand } from './triage-command.js';

/** What a maintainer decided about one finding, with `/sprint-triage`. */
export interface Decision extends Omit<TriageCommand, 'ids'> {
  /** The finding's `id`. It follows from the code that the finding quotes, so a decision lapses with that code. */
  id: string;
  by: string;
  /** The id of the comment that gave it. It compares with an epoch. */
  position?: number;
}

export function decisionsOf({ ids, ...decided }: TriageCommand, by: string, position?: number): Decision[] {
  return ids.map((id) => ({ id, ...decided, by, position }));
}

/**
 * The decisions that receipts record on a ticket and below it, oldest first. What was settled on a Story stays
 * settled when its Epic is judged.
 */
export function decisionsOn(ticket: Ticket): Decision[] {
  return withDescendants(ticket)
    .flatMap((each) => notesOf(each, 'receipt'))
    .flatMap(({ accepted, ruling, by, typed, comment }) =>
      accepted && ruling ? decisionsOf(ruling, by, typed ?? comment.id) : [],
    )
    .sort((a, b) => (a.position ?? 0) - (b.position ?? 0));
}

/** A later decision replaces an earlier one. */
export function decisionOn({ id }: Pick<Finding, 'id'>, decisions: Decision[]): Decision | undefined {
  return decisions.findLast((each) => each.id === id);
}

/** The decision that keeps a finding from blocking, if its latest decision is one. */
export function waiverOf(finding: Pick<Finding, 'id'>, decisions: Decision[]): Decision | undefined {
  const latest = decisionOn(finding, decisions);
  return latest && waives(latest) ? latest : undefined;
}

export interface FixRequest {
  /** The id of its receipt's comment. */
  id: number;
  at: string;
  reason: string;
  findings: NonNullable<Note<'receipt'>['findings']>;
}

/** One for each `/sprint-triage … fix` on the ticket, without the findings that were decided otherwise since. */
export function fixRequestsOn(ticket: Ticket): FixRequest[] {
  const decisions = decisionsOn(ticket);
  return notesOf(ticket, 'receipt').flatMap(({ accepted, ruling, findings = [], comment }) => {
    const wanted = findings.filter((finding) => decisionOn(finding, decisions)?.decision === 'fix');
    return accepted && ruling?.decision === 'fix' && wanted.length > 0
      ? { id: comment.id, at: comment.at, reason: ruling.reason, findings: wanted }
      : [];
  });
}

/** Every finding that a ticket's verdicts and receipts have stored, newest first. `check` is absent for a receipt's. */
export function findingsOn(ticket: Ticket): (FindingToMend & { check?: Check })[] {
  const judged = entriesFor(ticket, 'verdict').flatMap(({ check, findings, advice = [] }) =>
    [...findings, ...advice].flatMap(({ id, ...finding }) => (id ? { ...finding, id, check } : [])),
  );
  return [...judged.reverse(), ...notesOf(ticket, 'receipt').flatMap(({ findings = [] }) => findings)];
}
