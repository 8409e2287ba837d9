import { z } from 'zod';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import type { GitHub } from '../client/client.js';
import { noCommits } from '../client/failure.js';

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
