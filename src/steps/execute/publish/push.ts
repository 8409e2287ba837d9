import { isHalt } from '../../../domain/halt.js';
import { branchOf, mergeTarget } from '../../../domain/state/snapshot.js';
import { storyHead } from '../../../domain/state/story-progress.js';
import { replayCommits } from '../../../systems/git/commits.js';
import { ABOUT_WORKFLOWS } from '../../../systems/git/remote.js';
import { pushBranches, type Clone } from '../../runtime/context.js';
import type { Job } from '../../runtime/job.js';
import { rangeOf } from '../ticket-request.js';

/**
 * Pushes a Story's commits, and gives the head of its branch. GitHub may refuse a new branch whose workflow files
 * have changed on its base since. Nobody has seen its commits yet, so they are then made again on that base.
 */
export async function pushStory(job: Job, { git, remote }: Clone, head: string): Promise<string> {
  const { snapshot, ticket: story } = job;
  const { base, start } = rangeOf(job);
  if (head === start) return head;
  const target = mergeTarget(snapshot);
  const push = async (commit: string) => {
    const updates = { ...(!target.head && { [target.name]: base }), [branchOf(snapshot, story)]: commit };
    await pushBranches(remote, snapshot, updates);
    return commit;
  };
  try {
    return await push(head);
  } catch (error) {
    const isOutdated = isHalt(error, 'push-refused') && error.about === ABOUT_WORKFLOWS;
    const replayed = isOutdated && !storyHead(snapshot, story) && (await replayCommits(git, base, head));
    if (!replayed) throw error;
    return push(replayed);
  }
}
