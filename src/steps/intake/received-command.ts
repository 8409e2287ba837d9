import { parseCommand, type Command } from '../../domain/tickets/command.js';
import type { Comment } from '../../systems/github/issues/comments.js';
import type { ReviewComment } from '../../systems/github/pulls/reviews.js';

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
    /** Absent in a review thread, whose ids are not in line with those of other comments. */
    id: number | undefined;
    at: string;
    byBot: boolean;
    onPull: boolean;
  };
}

export function fromComment(comment: Comment | ReviewComment): ReceivedCommand | undefined {
  const command = parseCommand(comment.body);
  if (!command || !comment.user) return undefined;
  const { id, user, created_at: at, html_url } = comment;
  const inThread = 'pull_request_url' in comment;
  return {
    command,
    ticket: Number((inThread ? comment.pull_request_url : comment.issue_url).split('/').at(-1)),
    by: user.login,
    source: `${inThread ? 'review-comment' : 'comment'}-${id}`,
    comment: {
      id: inThread ? undefined : id,
      at,
      byBot: user.type === 'Bot',
      onPull: /\/pull\/\d+#/.test(html_url),
    },
  };
}
