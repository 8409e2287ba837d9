import { count } from '../../../base/markdown/blocks.js';
import type { Decision } from '../../../domain/findings/decisions.js';
import {
  fitted,
  splitParts,
  withDecisions,
  type ReviewRecord,
} from '../../../domain/findings/review-record.js';
import { notesOf, type Ticket } from '../../../domain/tickets/ticket.js';
import type { Conversation } from '../../../systems/github/pulls/conversation.js';
import { reportStatus } from '../../../systems/github/pulls/statuses.js';
import type { Context } from '../../runtime/context.js';
import { withFiling } from './deferred.js';
import { postOnEpic, postOnPull, type Posting } from './posting.js';
import { blockersIn } from './scorecard.js';

async function decided(
  { github }: Context,
  from: number,
  { record, body }: { record: ReviewRecord; body: string },
  decisions: Decision[],
): Promise<Posting> {
  const findings = await withFiling(github, from, withDecisions(record.findings, decisions));
  return { ...splitParts(body), record: fitted({ ...record, findings }) };
}

/** Brings a pull request's scorecard, threads and status in line with the decisions. It needs no model and no clone. */
export async function rescorePull(
  context: Context,
  pull: Conversation,
  decisions: Decision[],
): Promise<void> {
  const { github, link } = context;
  if (!pull.summary) return;
  const posting = await decided(context, pull.number, pull.summary, decisions);
  await postOnPull(github, pull, posting);
  const { head, complete } = posting.record;
  const blockers = blockersIn(posting.record);
  // A Story's status follows from the attempt that `advance` starts next.
  if (!complete || (pull.headBranch.startsWith('story/') && pull.ticket)) return;
  await reportStatus(github, {
    commit: head,
    check: 'review',
    required: [],
    link,
    state: blockers > 0 ? 'failure' : 'success',
    description: blockers > 0 ? count(blockers, 'blocking finding') : 'Passed',
  });
}

export async function rescoreEpic(context: Context, epic: Ticket, decisions: Decision[]): Promise<void> {
  const [note] = notesOf(epic, 'epic-review');
  if (!note) return;
  const posting = await decided(
    context,
    epic.number,
    { record: note.record, body: note.comment.body },
    decisions,
  );
  await postOnEpic(context.github, epic, posting);
}
