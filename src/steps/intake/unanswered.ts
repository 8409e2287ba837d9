// Finds the commands that have no receipt yet.
import type { GitHub } from '../../systems/github/client/client.js';
import { markedAmong, type Comment } from '../../systems/github/issues/comments.js';
import { readConversation } from '../../systems/github/pulls/conversation.js';
import { reviewCommentsSince, type ReviewComment } from '../../systems/github/pulls/reviews.js';
import { fromComment, fromReviewRemark, type ReceivedCommand } from './received-command.js';
import { isOwedReply, receiptFor } from './record.js';

export function oldestFirst(commands: ReceivedCommand[]): ReceivedCommand[] {
  const timeOf = ({ comment }: ReceivedCommand) => Date.parse(comment?.at ?? '');
  return commands.toSorted((a, b) => timeOf(a) - timeOf(b));
}

/** In a review thread the two times can differ from the start, so only GraphQL tells an edit. */
async function wasEdited(github: GitHub, comment: Comment | ReviewComment, received: ReceivedCommand) {
  if (comment.created_at === comment.updated_at) return false;
  if ('issue_url' in comment) return true;
  const { remarks } = await readConversation(github, received.ticket);
  return remarks.find(({ source }) => source === received.source)?.edited ?? true;
}

/** The commands among the repository's `comments` since a moment, and in its review threads. */
export async function unansweredSince(
  github: GitHub,
  since: Date,
  comments: Comment[],
): Promise<ReceivedCommand[]> {
  const all = [...comments, ...(await reviewCommentsSince(github, since))];
  // An older comment is listed because it was edited, and its receipt is not listed with it.
  const recent = all.filter(({ created_at }) => Date.parse(created_at) + 1000 > since.getTime());
  const marked = recent.some((comment) => fromComment(comment)) ? await markedAmong(github, comments) : [];
  const unanswered: ReceivedCommand[] = [];
  for (const comment of recent) {
    const typed = fromComment(comment);
    if (!typed || receiptFor(typed, { number: typed.ticket, comments: marked })) continue;
    const received = fromComment(comment, await wasEdited(github, comment, typed));
    if (received && (await isOwedReply(github, received))) unanswered.push(received);
  }
  return oldestFirst(unanswered);
}

/** GitHub lists reviews only for one pull request at a time. */
export async function unansweredInReviews(github: GitHub, number: number): Promise<ReceivedCommand[]> {
  const pull = await readConversation(github, number);
  return pull.remarks
    .filter(({ kind }) => kind === 'review')
    .flatMap((remark) => fromReviewRemark(number, remark) ?? [])
    .filter((received) => !receiptFor(received, pull));
}
