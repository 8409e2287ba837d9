import { z } from 'zod';
import type { GitHub } from '../client/client.js';
import { isRefusal } from '../client/failure.js';

const dependencySchema = z.object({
  change_type: z.string(),
  manifest: z.string(),
  name: z.string(),
  version: z.string(),
  license: z.string().nullish(),
  scope: z.string().optional(),
  vulnerabilities: z.array(
    z.object({
      severity: z.string(),
      advisory_ghsa_id: z.string(),
      advisory_summary: z.string(),
      advisory_url: z.string(),
    }),
  ),
});

export type ReviewedDependency = z.infer<typeof dependencySchema>;

/** Gives nothing where GitHub has no dependency review: in a fork, or a private repository without the licence. */
export function reviewDependencies(
  github: GitHub,
  base: string,
  head: string,
): Promise<ReviewedDependency[] | undefined> {
  return github
    .read({
      route: 'GET /dependency-graph/compare/{basehead}',
      parameters: { basehead: `${base}...${head}` },
      needs: 'contents: read',
      answer: z.array(dependencySchema),
    })
    .catch((error: unknown) => {
      if (isRefusal(error, 403, 404)) return undefined;
      throw error;
    });
}
