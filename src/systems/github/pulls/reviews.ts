import { z } from 'zod';
import { blocks } from '../../../base/markdown/blocks.js';
import { ignored, type GitHub } from '../client/client.js';
import { newestSince } from '../client/paging.js';
import { commentSchema, couldBeOurs, userSchema } from '../issues/comments.js';

export interface InlineComment {
  path: string;
  line: number;
  side: 'LEFT' | 'RIGHT';
  body: string;
}

export const reviewCommentSchema = commentSchema
  .omit({ issue_url: true })
  .extend({ pull_request_url: z.string() });
export type ReviewComment = z.infer<typeof reviewCommentSchema>;

export const submittedReviewSchema = z.object({
  id: z.number(),
  body: z.string().nullable(),
  user: userSchema,
  submitted_at: z.string(),
  pull_request_url: z.string(),
});
export type SubmittedReview = z.infer<typeof submittedReviewSchema>;

const needs = 'pull-requests: write';

/**
 * Posts a review that only comments, since GitHub lets nobody approve or reject their own pull request. The
 * body's marker identifies it.
 */
export async function createReview(
  github: GitHub,
  pull: number,
  { commit, body, comments }: { commit: string; body: string; comments: InlineComment[] },
): Promise<void> {
  const parameters = { pull_number: pull };
  const [marker = ''] = body.split('\n', 1);
  await github.write({
    route: 'POST /pulls/{pull_number}/reviews',
    parameters: { ...parameters, commit_id: commit, event: 'COMMENT', body, comments },
    needs,
    answer: ignored,
    ifLost: async () => {
      const reviews = await reviewsOn(github, pull);
      for (const review of reviews) {
        if (review.body.startsWith(marker) && (await couldBeOurs(github, review.user))) return review;
      }
      return undefined;
    },
  });
}

export async function editReview(github: GitHub, pull: number, id: number, body: string): Promise<void> {
  await github.write({
    route: 'PUT /pulls/{pull_number}/reviews/{review_id}',
    parameters: { pull_number: pull, review_id: id, body },
    needs,
    answer: ignored,
    ifLost: 'repeat',
  });
}

export async function editReviewComment(github: GitHub, id: number, body: string): Promise<void> {
  await github.write({
    route: 'PATCH /pulls/comments/{comment_id}',
    parameters: { comment_id: id, body },
    needs,
    answer: ignored,
    ifLost: 'repeat',
  });
}

/** GitHub asks `contents: write` for this, though it writes no content. */
export async function resolveThread(github: GitHub, id: string): Promise<void> {
  await github.mutate(
    'mutation ($id: ID!) { resolveReviewThread(input: { threadId: $id }) { thread { id } } }',
    {
      parameters: { id },
      needs: 'contents: write',
      answer: ignored,
      ifLost: 'repeat',
    },
  );
}

/** The newest 1,000 comments in review threads that were written or edited since a moment, oldest first. */
export async function reviewCommentsSince(github: GitHub, since: Date): Promise<ReviewComment[]> {
  const parameters = newestSince(since);
  const call = { route: 'GET /pulls/comments', parameters, needs: 'pull-requests: read' };
  return (await github.readPages({ ...call, answer: z.array(reviewCommentSchema) }, 10)).reverse();
}

const line = z.number().nullish();

/** What one review says: its text, then each of its comments with its place. Replies by others are not part of it. */
export async function reviewText(github: GitHub, pull: number, review: number): Promise<string> {
  const reviews = await reviewsOn(github, pull);
  const comments = await github.readPages({
    route: 'GET /pulls/{pull_number}/reviews/{review_id}/comments',
    parameters: { pull_number: pull, review_id: review },
    needs: 'pull-requests: read',
    answer: z.array(z.object({ path: z.string(), line, original_line: line, body: z.string() })),
  });
  const { user, body } = reviews.find(({ id }) => id === review) ?? {};
  return blocks(
    `${user?.login ?? 'A maintainer'} requests changes.`,
    body,
    ...comments.map((comment) => {
      const place = [comment.path, comment.line ?? comment.original_line].filter(Boolean).join(':');
      return `On ${place}:\n${comment.body}`;
    }),
  );
}

function reviewsOn(github: GitHub, pull: number) {
  return github.readPages({
    route: 'GET /pulls/{pull_number}/reviews',
    parameters: { pull_number: pull },
    needs: 'pull-requests: read',
    answer: z.array(z.object({ id: z.number(), body: z.string(), user: userSchema.nullable() })),
  });
}
