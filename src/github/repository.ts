import { z } from 'zod';
import type { Snapshot } from '../model/snapshot.js';
import type { GitHub } from './client.js';

export async function readDefaultBranch(github: GitHub): Promise<Snapshot['defaultBranch']> {
  const query = `query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { defaultBranchRef { name target { oid } } }
  }`;
  const answer = z.object({
    defaultBranchRef: z.object({ name: z.string(), target: z.object({ oid: z.string() }) }),
  });
  const { defaultBranchRef } = await github.queryRepository(query, {}, answer, 'contents: read');
  return { name: defaultBranchRef.name, head: defaultBranchRef.target.oid };
}
