import { blocks, count } from '../../../base/markdown/blocks.js';
import { truncate } from '../../../base/markdown/escape.js';
import { digest } from '../../../base/text/digest.js';
import {
  isOpen,
  joinParts,
  type ReviewRecord,
  type SummaryParts,
} from '../../../domain/findings/review-record.js';
import { MAX_BODY, withMarker, withoutMarker } from '../../../domain/markers/marker.js';
import type { Ticket } from '../../../domain/tickets/ticket.js';
import type { GitHub } from '../../../systems/github/client/client.js';
import { absentIfForbidden, isRefusal } from '../../../systems/github/client/failure.js';
import { keepNote } from '../../../systems/github/issues/comments.js';
import type { Conversation } from '../../../systems/github/pulls/conversation.js';
import {
  createReview,
  editReview,
  editReviewComment,
  resolveThread,
  type InlineComment,
} from '../../../systems/github/pulls/reviews.js';
import { renderScorecard, stateOf } from './scorecard.js';

/** A summary, less the scorecard, which is drawn from the record. */
export interface Posting extends Omit<SummaryParts, 'scorecard'> {
  record: ReviewRecord;
}

const MAX_WALKTHROUGH = 10_000;

/** Whole lines are dropped, since a cut inside one could open a code span to the text after it. */
function cut(text: string, length: number): string {
  return text.length <= length ? text : text.slice(0, text.lastIndexOf('\n', length) + 1).trimEnd();
}

function textOf({ walkthrough, record, coverage }: Posting, marker: string, threaded?: Set<string>): string {
  const parts = {
    walkthrough: cut(walkthrough, MAX_WALKTHROUGH),
    scorecard: renderScorecard(record, threaded),
    coverage,
  };
  return cut(joinParts(parts), MAX_BODY - marker.length);
}

const resultOf = (ids: string[]) => digest(ids.join()).slice(0, 16);

export function postOnEpic(github: GitHub, epic: Ticket, posting: Posting): Promise<void> {
  const marker = { ticket: epic.number, record: posting.record };
  return keepNote(
    github,
    epic,
    'epic-review',
    marker,
    textOf(posting, withMarker('epic-review', marker, '')),
  );
}

/** Gives the ids of the findings that got their comment. If GitHub refuses an anchor after all, none has. */
async function anchored(comments: Map<string, InlineComment>, post: () => Promise<void>): Promise<string[]> {
  if (comments.size === 0) return [];
  try {
    await post();
    return [...comments.keys()];
  } catch (error) {
    if (isRefusal(error, 422)) return [];
    throw error;
  }
}

/** Where the token may not resolve a thread, its first comment says what became of the finding. */
async function closeThreads(
  github: GitHub,
  resolver: GitHub,
  pull: Conversation,
  { findings }: ReviewRecord,
) {
  let mayResolve = true;
  for (const thread of pull.threads.filter(({ open }) => open)) {
    const finding = findings.find(({ id }) => id === thread.finding);
    if (!finding || isOpen(finding)) continue;
    mayResolve &&= (await resolveThread(resolver, thread.id).then(() => true, absentIfForbidden)) ?? false;
    if (mayResolve) continue;
    const text = blocks(`**Closed:** ${stateOf(finding)}`, withoutMarker(thread.first.body));
    const body = withMarker('finding', { ticket: pull.number, id: finding.id, closed: true }, text);
    await editReviewComment(github, thread.first.id, truncate(body, MAX_BODY));
  }
}

/**
 * The first review's body is the summary, so a first round is one write. Later rounds edit it, and add a review
 * only for new inline comments. `comments` are by the id of their finding.
 */
export async function postOnPull(
  github: GitHub,
  pull: Conversation,
  posting: Posting,
  {
    comments = new Map(),
    resolver = github,
  }: { comments?: Map<string, InlineComment>; resolver?: GitHub } = {},
): Promise<void> {
  const { record } = posting;
  const { number, summary, threads } = pull;
  const on = { ticket: number, head: record.head };
  const summaryWith = (added: string[]) => {
    const marker = withMarker(
      'review',
      { ...on, result: resultOf(record.findings.map(({ id }) => id)), record },
      '',
    );
    return marker + textOf(posting, marker, new Set([...threads.map(({ finding }) => finding), ...added]));
  };
  const review = (body: string, inline: Iterable<InlineComment> = []) =>
    createReview(github, number, { commit: record.head, body, comments: [...inline] });
  const ids = [...comments.keys()];

  if (summary?.isOwn) {
    const text = `${count(ids.length, 'new finding')} in ${record.head.slice(0, 7)}, written by a model. The summary above has them all.`;
    const note = withMarker('review', { ...on, result: resultOf(ids) }, text);
    const body = summaryWith(await anchored(comments, () => review(note, comments.values())));
    if (body.trim() !== summary.body.trim()) await editReview(github, number, summary.id, body);
  } else if ((await anchored(comments, () => review(summaryWith(ids), comments.values()))).length === 0) {
    await review(summaryWith([]));
  }
  await closeThreads(github, resolver, pull, record);
}
