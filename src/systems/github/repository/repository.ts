import { z } from 'zod';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import type { GitHub } from '../client/client.js';
import { noCommits } from '../client/failure.js';
import { isRefusal } from '../client/failure.js';

export async function readDefaultBranch(github: GitHub): Promise<Snapshot['defaultBranch']> {
  const query = `query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`;
  const answer = z.object({
    defaultBranchRef: z.object({ name: z.string(), target: z.object({ oid: z.string() }) }).nullable(),
  });
  const { defaultBranchRef } = await github.queryRepository(query, {}, answer, 'contents: read');
  if (!defaultBranchRef) throw noCommits();
  return { name: defaultBranchRef.name, head: defaultBranchRef.target.oid };
}

const ruleSchema = z.object({ type: z.string(), parameters: z.record(z.string(), z.unknown()).nullish() });
export type BranchRule = z.infer<typeof ruleSchema>;

/** The rulesets' rules for a branch, which need not exist. No workflow's token can read classic branch protection. */
export function branchRules(github: GitHub, branch: string): Promise<BranchRule[]> {
  const call = {
    route: 'GET /rules/branches/{branch}',
    needs: 'metadata: read',
    answer: z.array(ruleSchema),
  };
  return github.readPages({ ...call, parameters: { branch } }).catch((error: unknown) => {
    // A plan or a server without rulesets refuses the route.
    if (isRefusal(error, 403, 404)) return [];
    throw error;
  });
}
