import { randomBytes } from 'node:crypto';
import { HaltError, haltKind, type Halt } from '../../domain/halt.js';
import type { Check, Entry } from '../../domain/markers/marker.js';
import type { Attempt } from '../../domain/state/attempt.js';
import { hasUnapprovedText, latestGoAhead } from '../../domain/state/commands.js';
import { subjectOf } from '../../domain/state/halted.js';
import { MAX_PAUSES, metLimit, pauseAfter } from '../../domain/state/pause.js';
import { requireBaseBranch, type Snapshot } from '../../domain/state/snapshot.js';
import { ADVICE_STORY } from '../../domain/tickets/names.js';
import { criteriaDigest, entriesOf, lineage, notesOf, type Ticket } from '../../domain/tickets/ticket.js';
import { keepNote, postNote } from '../../systems/github/issues/comments.js';
import { loadSnapshotFor } from '../../systems/github/snapshot/snapshot.js';
import { logUnposted, requireWriteAccess, type Context } from './context.js';
import { haltComment, pauseComment, type Outcome } from './outcome.js';
import { renderReport, withEntry } from './report.js';

/** One step's work on one ticket, started by `advance` as an attempt or by a person directly. */
export interface Job {
  context: Context;
  snapshot: Snapshot;
  ticket: Ticket;
  attempt: Attempt | undefined;
  /** What this job's entries in the ticket's report carry. */
  stamp: { attempt: string; epoch: number };
}

export const STALE: Outcome = {
  summary: 'Nothing to do: this attempt has already run, or a newer one has replaced it.',
};

export function newAttemptId(step: string, ticket: number): string {
  return `${step}-${ticket}-${randomBytes(4).toString('hex')}`;
}

export function hasConcluded(ticket: Ticket, id: string, check: Check | undefined): boolean {
  // An attempt to verify has two parts. A gate that passed leaves the review still to do.
  const leavesMore = (entry: Entry) =>
    entry.step === 'verdict' && entry.verdict === 'pass' && entry.check !== check;
  return (
    entriesOf(ticket).some((entry) => entry.attempt === id && !leavesMore(entry)) ||
    notesOf(ticket, 'halt').some(({ attempt }) => attempt === id) ||
    metLimit(ticket, id)
  );
}

/**
 * Loads what an attempt is to work on. Gives nothing if a newer attempt has replaced it, it has run already, or its
 * ticket needs a new approval or has other criteria now. Only the ledger's copy of the attempt is trusted, not the workflow's input.
 */
export async function claimAttempt(
  context: Context,
  given: Attempt,
  check?: Check,
): Promise<Job | undefined> {
  const snapshot = await loadSnapshotFor(context.github, given);
  const attempt = snapshot.ledger.attempts.find(({ id }) => id === given.id);
  const ticket = attempt && lineage(snapshot.epic, attempt.ticket).at(-1);
  if (!ticket || hasConcluded(ticket, attempt.id, check)) return undefined;
  if (hasUnapprovedText(snapshot.epic, ticket)) return undefined;
  if (attempt.criteria && attempt.criteria !== criteriaDigest(ticket)) return undefined;
  requireBaseBranch(snapshot);
  return { context, snapshot, ticket, attempt, stamp: { attempt: attempt.id, epoch: attempt.epoch } };
}

export function directJob(context: Context, snapshot: Snapshot, ticket: Ticket): Job {
  requireWriteAccess(context, snapshot);
  requireBaseBranch(snapshot);
  const stamp = {
    attempt: newAttemptId('direct', ticket.number),
    epoch: latestGoAhead(snapshot.epic, ticket),
  };
  return { context, snapshot, ticket, attempt: undefined, stamp };
}

/** `advance` acts on the entry at once, so it is the last write that the step depends on. */
export function recordEntry({ context, ticket, attempt }: Job, entry: Entry): Promise<void> {
  const entries = withEntry(entriesOf(ticket), {
    ...entry,
    started: attempt?.started,
    at: context.github.now(),
  });
  return keepNote(
    context.github,
    ticket,
    'report',
    { ticket: ticket.number, entries },
    renderReport(entries),
  );
}

function haltText(ticket: Ticket, halt: Halt, link: string | undefined): string {
  if (ticket.key === ADVICE_STORY) {
    const nothing = { ...halt, required_action: 'Nothing: this was only advice.' };
    return haltComment(
      nothing,
      'This Story is given up, and the release pull request lists its findings.',
      link,
    );
  }
  // A decision on each finding is all that such a halt needs.
  const lead = subjectOf(halt) === 'findings' ? 'If you push a fix, then' : 'Then';
  return haltComment(halt, `${lead} comment \`/sprint-resume\` here.`, link);
}

/** A new comment, not an edit, so that people are notified. */
export function postHalt(
  { github, link }: Context,
  ticket: Ticket,
  halt: Halt,
  attempt?: string,
): Promise<void> {
  const text = haltText(ticket, halt, link);
  return postNote(
    github,
    ticket,
    'halt',
    { ticket: ticket.number, single: ticket.single, attempt, halt },
    text,
  );
}

/** Has the Epic wait for a limit of the model. */
function postPause({ context, snapshot, ticket }: Job, attempt: Attempt, halt: Halt): Promise<void> {
  const pause = pauseAfter(snapshot, ticket, attempt, halt, Date.parse(context.github.now()));
  if (pause.count <= MAX_PAUSES)
    return keepNote(context.github, ticket, 'limit', pause, pauseComment(pause.until, halt));
  const error = new HaltError(
    'agent-failed',
    `The work has waited for its model ${MAX_PAUSES} times, and got no further. ${halt.message}`,
    "Look at the provider's status and at the limits of the account, or name another model.",
  );
  return postHalt(
    context,
    ticket,
    { ...error.withTranscript(halt.transcript).at(halt.step_id), spent: halt.spent },
    attempt.id,
  );
}

/** A temporary fault is left to the next try. Someone who ran the step directly sees their bad input at once. */
export async function reportHalt(job: Job, halt: Halt): Promise<void> {
  const { context, ticket, attempt } = job;
  if (halt.reason_code === 'model-limit' && attempt && !context.dryRun)
    return postPause(job, attempt, halt).catch(logUnposted(context, ticket.number));
  const kind = haltKind(halt.reason_code);
  if (context.dryRun || kind === 'temporary' || (kind === 'input' && !attempt)) return;
  await postHalt(context, ticket, halt, attempt?.id).catch(logUnposted(context, ticket.number));
}
