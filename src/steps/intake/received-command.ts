import { hasMarker } from '../../domain/markers/marker.js';
import { parseCommand, type Command } from '../../domain/tickets/command.js';
import { strayCommand } from '../../domain/tickets/stray-command.js';
import type { Comment } from '../../systems/github/issues/comments.js';
import type { Remark } from '../../systems/github/pulls/conversation.js';
import type { ReviewComment, SubmittedReview } from '../../systems/github/pulls/reviews.js';

/** A command as someone gave it. */
export interface ReceivedCommand {
  command: Command;
  /** The issue or pull request. */
  ticket: number;
  by: string;
  /** Names the comment or run that carried it, so that it is recorded once. */
  source: string;
  /** Present for a comment, which anyone can write. Starting a workflow by hand already takes write access. */
  comment?: {
    /** Absent in a review and its threads, whose ids are not in line with those of other comments. */
    id: number | undefined;
    at: string;
    byBot: boolean;
    onPull: boolean;
  };
  /** Why it is not run, whoever gave it. Only a maintainer is told. */
  notRun?: string;
}

const EDITED =
  'Its comment was edited, and may no longer be what its author wrote. Write the command in a new comment.';

function commandIn(
  body: string,
  origin: Omit<ReceivedCommand, 'command'>,
  edited = false,
): ReceivedCommand | undefined {
  if (hasMarker(body)) return undefined;
  const command = parseCommand(body);
  if (command) return { ...origin, command, notRun: edited ? EDITED : undefined };
  const stray = strayCommand(body);
  return stray && { ...origin, command: { name: stray.name, argument: '' }, notRun: stray.reason };
}

const numberIn = (url: string) => Number(url.split('/').at(-1));

export function fromComment(comment: Comment | ReviewComment, edited = false): ReceivedCommand | undefined {
  const { id, user, body, created_at: at, html_url } = comment;
  if (!user) return undefined;
  const inThread = 'pull_request_url' in comment;
  const origin = {
    ticket: numberIn(inThread ? comment.pull_request_url : comment.issue_url),
    by: user.login,
    source: `${inThread ? 'review-comment' : 'comment'}-${id}`,
    comment: {
      id: inThread ? undefined : id,
      at,
      byBot: user.type === 'Bot',
      onPull: /\/pull\/\d+#/.test(html_url),
    },
  };
  return commandIn(body, origin, edited);
}

/** A command in the text of a review, from its event. */
export function fromReview(review: SubmittedReview): ReceivedCommand | undefined {
  const { id, user, body, submitted_at: at, pull_request_url } = review;
  const comment = { id: undefined, at, byBot: user.type === 'Bot', onPull: true };
  const origin = { ticket: numberIn(pull_request_url), by: user.login, source: `review-${id}`, comment };
  return commandIn(body ?? '', origin);
}

/** The same, from the conversation of its pull request. */
export function fromReviewRemark(pull: number, remark: Remark): ReceivedCommand | undefined {
  const { source, by, body, at, edited } = remark;
  const comment = { id: undefined, at, byBot: false, onPull: true };
  return commandIn(body, { ticket: pull, by, source, comment }, edited);
}
