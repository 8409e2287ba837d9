import { z } from 'zod';
import type { GitHub } from '../client/client.js';
import { couldBeOurs } from './comments.js';
import { foundIssue, issuesAfter, UNLISTED, type FoundIssue } from './issues.js';

/**
 * The issues that Epicline may have opened since a moment. A run that died between creating a ticket and
 * giving it its parent has left it among these. `newest` is the highest issue number that the caller knows.
 */
export async function ownIssuesSince(github: GitHub, since: string, newest: number): Promise<FoundIssue[]> {
  const listed = await github.readPages({
    route: 'GET /issues',
    parameters: { since },
    needs: 'issues: read',
    answer: z.array(foundIssue),
  });
  const unlisted = await issuesAfter(github, Math.max(newest, listed[0]?.number ?? 0), UNLISTED);
  const own: FoundIssue[] = [];
  for (const issue of [...listed, ...unlisted]) {
    if (await couldBeOurs(github, issue.user ?? null)) own.push(issue);
  }
  return own;
}
