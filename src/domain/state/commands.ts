import type { Halt } from '../halt.js';
import type { CommandName } from '../tickets/command.js';
import {
  hasText,
  isHighRisk,
  issueOf,
  lineage,
  notesOf,
  withDescendants,
  type Note,
  type Ticket,
} from '../tickets/ticket.js';

/** Each of these tells Epicline to go on, so it also clears earlier halts. */
const GO_AHEAD: CommandName[] = ['plan', 'replan', 'execute', 'close', 'resume'];

/** A command takes its place in line when it is typed, however late it is recorded. */
export function position({ typed, comment }: Note<'receipt'>): number {
  return typed ?? comment.id;
}

/** The accepted commands on these tickets, oldest first. */
export function commandsOn(tickets: Ticket[], ...commands: CommandName[]): Note<'receipt'>[] {
  return tickets
    .flatMap((ticket) => notesOf(ticket, 'receipt'))
    .filter(({ accepted, command }) => accepted && commands.some((name) => name === command))
    .sort((a, b) => position(a) - position(b));
}

/** A Story listens to commands above it and on its Tasks. The Epic listens only to its own. */
export function goAheadsFor(epic: Ticket, ticket: Ticket): Note<'receipt'>[] {
  const below = ticket === epic ? [] : ticket.children;
  return commandsOn([...lineage(epic, ticket.number), ...below], ...GO_AHEAD);
}

/**
 * The id of the latest go-ahead for a ticket. Halts, rework rounds and retries count from there, so a person
 * who resumes always gets a fresh try. Comment ids order events that share a timestamp.
 */
export function latestGoAhead(epic: Ticket, ticket: Ticket): number {
  return goAheadsFor(epic, ticket).map(position).at(-1) ?? 0;
}

/** The commands that clear a halt without being a go-ahead. */
const ANSWERS: Record<string, CommandName[]> = {
  'gate-failed': ['triage'],
  'rounds-exhausted': ['triage'],
  'merge-refused': ['approve'],
};

export function activeHalt(epic: Ticket, ticket: Ticket): Halt | undefined {
  const latest = notesOf(ticket, 'halt').at(-1);
  if (!latest) return undefined;
  const answers = commandsOn([ticket], ...(ANSWERS[latest.halt.reason_code] ?? [])).map(position);
  return latest.comment.id > Math.max(latestGoAhead(epic, ticket), ...answers) ? latest.halt : undefined;
}

export function isStopped(epic: Ticket): boolean {
  return commandsOn([epic], 'stop', ...GO_AHEAD).at(-1)?.command === 'stop';
}

/** `/sprint-execute` covers the ticket that it was given on, and all below it. */
export function isToldToBuild(epic: Ticket, story: Ticket): boolean {
  return (
    commandsOn([epic], 'execute', 'close').length > 0 ||
    commandsOn(lineage(epic, story.number), 'execute').length > 0
  );
}

export function awaitsApproval(epic: Ticket, task: Ticket): boolean {
  if (!isHighRisk(task)) return false;

  return !commandsOn(withDescendants(epic), 'approve').some(({ approves }) =>
    approves.some((approval) => approval.task === task.number && hasText(task, approval.digest)),
  );
}

/** Every agent that works on a single issue reads its text, so an edit lapses the approval at any stage. */
export function isUnapprovedIssue(ticket: Ticket): boolean {
  return ticket.single === true && awaitsApproval(ticket, ticket);
}

export function wasAskedAbout(task: Ticket): boolean {
  return notesOf(issueOf(task), 'approval-request').some(({ digest }) => hasText(task, digest));
}
