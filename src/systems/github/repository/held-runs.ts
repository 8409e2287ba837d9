import { z } from 'zod';
import { ignored, type GitHub } from '../client/client.js';
import { absentIfForbidden, absentIfNotFound } from '../client/failure.js';

const pageSchema = z.object({ workflow_runs: z.array(z.object({ id: z.number() })) });

/**
 * GitHub holds the runs of a pull request that a workflow's token opened until a person approves them, and marks
 * them as failed when its branch is deleted. They never started, so no log goes with them.
 */
export async function deleteHeldRuns(github: GitHub, branch: string): Promise<void> {
  const held = await github
    .readPages({
      route: 'GET /actions/runs',
      parameters: { branch, status: 'action_required' },
      needs: 'actions: read',
      answer: pageSchema.transform((page) => page.workflow_runs),
    })
    .catch(absentIfForbidden);
  for (const { id } of held ?? []) {
    await github
      .write({
        route: 'DELETE /actions/runs/{run_id}',
        parameters: { run_id: id },
        needs: 'actions: write',
        answer: ignored,
        ifLost: 'repeat',
      })
      .catch(absentIfNotFound);
  }
}
