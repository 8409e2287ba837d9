import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { truncate } from '../../../base/markdown/escape.js';
import {
  hasMarker,
  MAX_BODY,
  readMarker,
  withMarker,
  withoutMarker,
  type CommentKind,
  type Marker,
} from '../../../domain/markers/marker.js';
import { remarkIn } from '../../../domain/tickets/command.js';
import { notesOf, type Ticket } from '../../../domain/tickets/ticket.js';
import { ignored, type GitHub } from '../client/client.js';
import { isRefusal } from '../client/failure.js';
import { newestSince } from '../client/paging.js';
import { hasWriteAccess, isTrusted } from '../repository/access.js';

/** An issue or pull request, with the marked comments that are known on it. */
export type Thread = Pick<Ticket, 'number' | 'comments'>;

export const userSchema = z.object({ login: z.string(), type: z.string() });

export const commentSchema = z.object({
  id: z.number(),
  body: z.string().default(''),
  user: userSchema.nullable(),
  created_at: z.string(),
  updated_at: z.string(),
  html_url: z.string(),
  issue_url: z.string(),
});

export type Comment = z.infer<typeof commentSchema>;

/** REST spells a bot's login with a suffix, and cannot tell which bot is asking, so any bot passes here. */
export async function couldBeOurs(github: GitHub, user: z.infer<typeof userSchema> | null): Promise<boolean> {
  const author = user && { __typename: user.type, login: user.login };
  return isTrusted(github, { author, viewerDidAuthor: true });
}

export function commentsOn(github: GitHub, number: number): Promise<Comment[]> {
  return github.readPages({
    route: 'GET /issues/{issue_number}/comments',
    parameters: { issue_number: number },
    needs: 'issues: read',
    answer: z.array(commentSchema),
  });
}

/** What people with write access said on a ticket, other than commands. No other comment reaches an agent. */
export async function maintainerRemarks(github: GitHub, number: number): Promise<string[]> {
  const remarks: string[] = [];
  for (const { user, body } of await commentsOn(github, number)) {
    const words = remarkIn(body);
    if (user?.type !== 'User' || hasMarker(body) || !words) continue;
    if (await hasWriteAccess(github, user.login)) remarks.push(`${user.login}: ${words}`);
  }
  return remarks;
}

/** The newest 1,000 comments in the whole repository that were written or edited since a moment, oldest first. */
export async function commentsSince(github: GitHub, since: Date): Promise<Comment[]> {
  const parameters = newestSince(since);
  const call = {
    route: 'GET /issues/comments',
    parameters,
    needs: 'issues: read',
    answer: z.array(commentSchema),
  };
  return (await github.readPages(call, 10)).reverse();
}

function bodyOf<Kind extends CommentKind>(kind: Kind, data: Marker<Kind>, text: string): string {
  return truncate(withMarker(kind, data, text), MAX_BODY);
}

/** Adds a comment, and adds it to the thread as known here too. */
export async function postNote<Kind extends CommentKind>(
  github: GitHub,
  thread: Thread,
  kind: Kind,
  data: Marker<Kind>,
  text: string,
): Promise<void> {
  const body = bodyOf(kind, data, text);
  const newest = thread.comments.at(-1)?.id ?? 0;
  const { id } = await github.write({
    route: 'POST /issues/{issue_number}/comments',
    parameters: { issue_number: thread.number, body },
    needs: 'issues: write',
    answer: z.object({ id: z.number() }),
    ifLost: async () => {
      for (const comment of await commentsOn(github, thread.number)) {
        const same = comment.id > newest && comment.body.trim() === body.trim();
        if (same && (await couldBeOurs(github, comment.user))) return comment;
      }
      return undefined;
    },
  });
  thread.comments.push({ id, body, at: github.now() });
}

/** Whether the thread's one comment of this kind already says this. */
export function isNoteCurrent<Kind extends CommentKind>(
  thread: Thread,
  kind: Kind,
  data: Marker<Kind>,
  text: string,
): boolean {
  const comment = notesOf(thread, kind)[0]?.comment;
  // Data that was read back has its keys in the schema's order, which is no reason to write.
  const contentOf = (whole: string) => [readMarker(kind, whole), withoutMarker(whole)];
  return (
    comment !== undefined && isDeepStrictEqual(contentOf(comment.body), contentOf(bodyOf(kind, data, text)))
  );
}

/** Keeps the thread's one comment of this kind up to date. Writes nothing if it already is. */
export async function keepNote<Kind extends CommentKind>(
  github: GitHub,
  thread: Thread,
  kind: Kind,
  data: Marker<Kind>,
  text: string,
): Promise<void> {
  const comment = notesOf(thread, kind)[0]?.comment;
  if (!comment) return postNote(github, thread, kind, data, text);
  if (isNoteCurrent(thread, kind, data, text)) return;
  const body = bodyOf(kind, data, text);
  try {
    await github.write({
      route: 'PATCH /issues/comments/{comment_id}',
      parameters: { comment_id: comment.id, body },
      needs: 'issues: write',
      answer: ignored,
      ifLost: 'repeat',
    });
    comment.body = body;
  } catch (error) {
    if (!isRefusal(error, 404)) throw error;
    // Someone has deleted the comment since it was read.
    thread.comments.splice(thread.comments.indexOf(comment), 1);
    await postNote(github, thread, kind, data, text);
  }
}

export async function markedAmong(github: GitHub, comments: Comment[]): Promise<Thread['comments']> {
  const marked: Thread['comments'] = [];
  for (const { id, body, user, created_at } of comments) {
    if (hasMarker(body) && (await couldBeOurs(github, user))) marked.push({ id, body, at: created_at });
  }
  return marked;
}
