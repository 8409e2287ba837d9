import { z } from 'zod';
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

function reviewsOn(github: GitHub, pull: number) {
  return github.readPages({
    route: 'GET /pulls/{pull_number}/reviews',
    parameters: { pull_number: pull },
    needs: 'pull-requests: read',
    answer: z.array(z.object({ id: z.number(), body: z.string(), user: userSchema.nullable() })),
  });
}
