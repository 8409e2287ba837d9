// What people's commands mean for the state. `intake` has stored each command as a receipt: its reply on the ticket.
import type { Halt } from '../halt.js';
import type { CommandName } from '../tickets/command.js';
import { isFixStory } from '../tickets/names.js';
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

/** A go-ahead is a command that tells Epicline to go on. It clears the halts that came before it. */
const GO_AHEAD: CommandName[] = ['plan', 'replan', 'execute', 'close', 'resume'];

/**
 * Orders commands and halts by GitHub's comment ids, which only grow. A command has the id of the comment that it
 * was typed in, however late it was recorded.
 */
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

/** Whether a command is for a ticket. `/sprint-execute 42` leaves out all that is not at or below #42. */
function appliesTo(epic: Ticket, ticket: Ticket, { only }: Note<'receipt'>): boolean {
  return !only || ticket === epic || lineage(epic, ticket.number).some(({ number }) => only.includes(number));
}

/**
 * For a Story, commands on its Epic, its Feature and its Tasks count too, and so does its own `/sprint-fix`. For an
 * Epic, only its own count.
 */
export function goAheadsFor(epic: Ticket, ticket: Ticket): Note<'receipt'>[] {
  const below = ticket === epic ? [] : ticket.children;
  const commands = commandsOn([...lineage(epic, ticket.number), ...below], ...GO_AHEAD);
  const fixes = ticket.kind === 'story' ? commandsOn([ticket], 'fix') : [];
  return [...commands, ...fixes]
    .filter((command) => appliesTo(epic, ticket, command))
    .sort((a, b) => position(a) - position(b));
}

/**
 * The position of the latest go-ahead for a ticket, or 0. Halts, rework rounds and retries count from there, so a
 * person who resumes always gets a fresh try. It is stored under the name `epoch`.
 */
export function latestGoAhead(epic: Ticket, ticket: Ticket): number {
  return goAheadsFor(epic, ticket).map(position).at(-1) ?? 0;
}

/** For some halt codes, the commands that clear the halt without being a go-ahead. */
const CLEARED_BY: Record<string, CommandName[]> = {
  'gate-failed': ['triage', 'fix'],
  'rounds-exhausted': ['triage'],
  'merge-refused': ['approve', 'fix'],
};

/** The ticket's latest halt, unless a later command has cleared it. */
export function activeHalt(epic: Ticket, ticket: Ticket): Halt | undefined {
  const latest = notesOf(ticket, 'halt').at(-1);
  if (!latest) return undefined;
  const answers = commandsOn([ticket], ...(CLEARED_BY[latest.halt.reason_code] ?? [])).map(position);
  return latest.comment.id > Math.max(latestGoAhead(epic, ticket), ...answers) ? latest.halt : undefined;
}

export function isStopped(epic: Ticket): boolean {
  return commandsOn([epic], 'stop', ...GO_AHEAD).at(-1)?.command === 'stop';
}

/** `/sprint-execute` covers the ticket that it was given on, and all below it. `/sprint-close` covers the whole Epic. */
export function isToldToBuild(epic: Ticket, story: Ticket): boolean {
  if (story.marker && isFixStory(story)) return true;
  const commands = [...commandsOn([epic], 'close'), ...commandsOn(lineage(epic, story.number), 'execute')];
  return commands.some((command) => appliesTo(epic, story, command));
}

export function awaitsApproval(epic: Ticket, task: Ticket): boolean {
  if (!isHighRisk(task)) return false;

  return !commandsOn(withDescendants(epic), 'approve').some(({ approves }) =>
    approves.some((approval) => approval.task === task.number && hasText(task, approval.digest)),
  );
}

/**
 * Whether no agent may read this ticket. A stranger can edit their own text at any stage, also after it is built.
 * A single issue that is marked as high-risk is held in the same way.
 */
export function hasUnapprovedText(epic: Ticket, ticket: Ticket): boolean {
  return (ticket.fromOutsider || ticket.single === true) && awaitsApproval(epic, ticket);
}

/** A ticket's title, or while that awaits approval, the last one that was approved. */
export function approvedTitle(epic: Ticket, ticket: Ticket): string {
  if (!hasUnapprovedText(epic, ticket)) return ticket.title;
  const approvals = commandsOn(withDescendants(epic), 'approve').flatMap(({ approves }) => approves);
  return approvals.findLast(({ task }) => task === ticket.number)?.title ?? ticket.key;
}

const WITHHELD =
  'Someone without write access wrote this text, and no maintainer has approved it as it is now.';

/** A ticket as a prompt about other work, or a release, may show it: without what a stranger wrote unapproved. */
export function withApprovedText(epic: Ticket, ticket: Ticket): Ticket {
  if (!ticket.fromOutsider || !hasUnapprovedText(epic, ticket)) return ticket;
  return { ...ticket, title: approvedTitle(epic, ticket), body: WITHHELD };
}

export function wasAskedAbout(task: Ticket): boolean {
  return notesOf(issueOf(task), 'approval-request').some(({ digest }) => hasText(task, digest));
}
