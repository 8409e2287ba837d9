import { setTimeout as sleep } from 'node:timers/promises';
import { HaltError } from '../../domain/halt.js';
import { branchOf, pullsFrom, unfinishedBranches, type Pull } from '../../domain/state/snapshot.js';
import type { StoryProgress } from '../../domain/state/story-progress.js';
import type { Ticket } from '../../domain/tickets/ticket.js';
import { deletions } from '../../systems/git/remote.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { readPull } from '../../systems/github/pulls/pulls.js';
import { deleteHeldRuns } from '../../systems/github/repository/held-runs.js';
import { push, type AdvanceRun } from './run.js';

const MAX_LOOKS = 3;

/** GitHub takes some seconds to see that a push has merged a pull request. Deleting its branch sooner would close it. */
async function showsAsMerged(github: GitHub, { number, state }: Pull): Promise<boolean> {
  if (state !== 'OPEN') return state === 'MERGED';
  for (let looks = 0; looks < MAX_LOOKS; looks++) {
    await sleep(github.connection.writeInterval * 2 * looks);
    if ((await readPull(github, number)).merged_at) return true;
  }
  return false;
}

async function deleteBranch(run: AdvanceRun, story: Ticket): Promise<void> {
  const { context, snapshot } = run;
  const branch = branchOf(snapshot, story);
  // A branch that holds anything beyond what was merged stays.
  const pull = pullsFrom(snapshot, branch).findLast(({ head }) => head === snapshot.branches.get(branch));
  if (!pull || !(await showsAsMerged(context.github, pull))) return;
  await deleteHeldRuns(context.github, branch);
  await push(run, deletions([branch, ...unfinishedBranches(snapshot, story).keys()]));
}

/** What cannot be deleted now is left to a later `advance`, or to the release. A person merges a single issue. */
export async function deleteMergedBranches(run: AdvanceRun, stories: StoryProgress[]): Promise<void> {
  for (const { story } of stories.filter(({ story, stage }) => stage === 'done' && !story.single)) {
    try {
      await deleteBranch(run, story);
    } catch (error) {
      if (!(error instanceof HaltError)) throw error;
      run.context.log(`The branch of #${story.number} could not be deleted: ${error.message}`);
      return;
    }
  }
}
