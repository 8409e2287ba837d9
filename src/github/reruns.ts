import { ignored, type GitHub } from './client.js';
import { Refusal } from './failure.js';

/** Gives whether GitHub took the request. It refuses while the run goes on, after 30 days, and without the permission. */
export async function rerunFailedJobs(github: GitHub, run: number): Promise<boolean> {
  try {
    await github.write({
      route: 'POST /actions/runs/{run_id}/rerun-failed-jobs',
      parameters: { run_id: run },
      needs: 'actions: write',
      answer: ignored,
      ifLost: 'repeat',
    });
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}
