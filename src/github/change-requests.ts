import { z } from 'zod';
import { blocks } from '../markdown/blocks.js';
import type { GitHub } from './client.js';
import { userSchema } from './comments.js';

const line = z.number().nullish();

/** What one review says: its text, then each of its comments with its place. Replies by others are not part of it. */
export async function reviewText(github: GitHub, pull: number, review: number): Promise<string> {
  const needs = 'pull-requests: read';
  const reviews = await github.readPages({
    route: 'GET /pulls/{pull_number}/reviews',
    parameters: { pull_number: pull },
    needs,
    answer: z.array(z.object({ id: z.number(), body: z.string(), user: userSchema.nullable() })),
  });
  const comments = await github.readPages({
    route: 'GET /pulls/{pull_number}/reviews/{review_id}/comments',
    parameters: { pull_number: pull, review_id: review },
    needs,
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
