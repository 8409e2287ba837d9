import { z } from 'zod';
import type { GitHub } from './client.js';

/** The pull request that has this commit as its head, or that was merged as it. */
export async function pullOfCommit(github: GitHub, commit: string): Promise<number | undefined> {
  const pull = z.object({
    number: z.number(),
    head: z.object({ sha: z.string() }),
    merge_commit_sha: z.string().nullish(),
  });
  const pulls = await github.read({
    route: 'GET /commits/{commit_sha}/pulls',
    parameters: { commit_sha: commit },
    needs: 'pull-requests: read',
    answer: z.array(pull),
  });
  return pulls.find(({ head, merge_commit_sha }) => [head.sha, merge_commit_sha].includes(commit))?.number;
}
