import { HaltError } from '../../../domain/halt.js';
import { ignored, type GitHub } from '../client/client.js';
import { isRefusal } from '../client/failure.js';
import type { PublishedRelease } from './releases.js';
import { dispatchedRuns } from './runs.js';

/** Run lists lag. A run that is not listed after this long was never started. */
const UNLISTED_SECONDS = 60;

async function findRun(github: GitHub, workflow: string, tag: string) {
  const runs = await dispatchedRuns(github, { branch: tag });
  return runs.find(({ path }) => path.split('@')[0] === `.github/workflows/${workflow}`);
}

function unsure(workflow: string): HaltError {
  const cause = `\`${workflow}\` may have been started, and GitHub lists no run of it yet.`;
  return new HaltError('github-unavailable', cause, 'Try again in a minute.');
}

/**
 * Starts a team's workflow on the tag. Publishing twice does harm, so if an earlier request may have started
 * it, this halts until the run list can tell.
 */
export async function startPublishing(
  github: GitHub,
  workflow: string,
  tag: string,
  { earlier }: PublishedRelease,
): Promise<void> {
  if (earlier) {
    if (await findRun(github, workflow, tag)) return;
    if (Date.parse(github.now()) - Date.parse(earlier) < UNLISTED_SECONDS * 1000) throw unsure(workflow);
  }
  await github
    .write({
      route: 'POST /actions/workflows/{workflow_id}/dispatches',
      parameters: { workflow_id: workflow, ref: tag },
      needs: 'actions: write',
      answer: ignored,
      async ifLost() {
        const run = await findRun(github, workflow, tag);
        if (!run) throw unsure(workflow);
        return run;
      },
    })
    .catch((error: unknown) => {
      if (!isRefusal(error, 404, 422)) throw error;
      throw new HaltError(
        'missing-workflow',
        `${tag} is released, but \`${workflow}\` cannot be started on it. ${error.message}`,
        'The workflow must exist at the tag, with a `workflow_dispatch` trigger and no required input. Correct `close.publish-workflow`, or remove it and publish this release by hand.',
      );
    });
}
