import { z } from 'zod';
import { wholeSeconds } from '../../../base/time.js';

export const PAGE = 'pageInfo { hasNextPage endCursor }';

export interface Page<T> {
  nodes: T[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

export function pageOf<T>(node: z.ZodType<T>): z.ZodType<Page<T>> {
  return z.object({
    // A node that the token may not see arrives as null.
    nodes: z.array(node.nullable()).transform((nodes) => nodes.filter((each) => each !== null)),
    pageInfo: z.object({ hasNextPage: z.boolean(), endCursor: z.string().nullable() }),
  });
}

/** All nodes of a GraphQL connection, given its first page. */
export async function allNodes<T>(
  first: Page<T>,
  next: (after: string | null) => Promise<Page<T>>,
): Promise<T[]> {
  const nodes = [...first.nodes];
  for (let page = first; page.pageInfo.hasNextPage; nodes.push(...page.nodes)) {
    page = await next(page.pageInfo.endCursor);
  }
  return nodes;
}

/** The parameters for a list of comments that were written or edited since a moment, newest first. */
export function newestSince(since: Date) {
  return { since: wholeSeconds(since), sort: 'created', direction: 'desc' };
}
