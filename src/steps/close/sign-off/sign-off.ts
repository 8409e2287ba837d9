import { parseConfig } from '../../../domain/config/config.js';
import { HaltError } from '../../../domain/halt.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import type { GitHub } from '../../../systems/github/client/client.js';
import { isRefusal, Refusal } from '../../../systems/github/client/failure.js';
import {
  allowedMethods,
  enqueuePull,
  mergePull,
  mergeState,
  type MergeState,
} from '../../../systems/github/pulls/merges.js';

const OBSTACLES: Record<string, [cause: string, mend: string]> = {
  BLOCKED: [
    'a branch rule is not met yet, such as a required review or check',
    'Give the review that it needs, and approve its waiting workflow runs.',
  ],
  BEHIND: ['a branch rule wants it up to date', 'Comment `/sprint-close` to take in the base branch.'],
  DIRTY: ['it has conflicts with the base branch', 'Comment `/sprint-close` to take in the base branch.'],
  DRAFT: ['it is a draft', 'Mark it as ready for review.'],
};

function refusal(pull: number, cause: string, mend: string): HaltError {
  return new HaltError(
    'merge-refused',
    `#${pull} is signed off, but ${cause}.`,
    `${mend} You can also merge it yourself. The sign-off stands until the head moves.`,
  );
}

function refusedBy({ number }: MergeState, error: unknown): HaltError {
  if (!(error instanceof Refusal)) throw error;
  if (error.status === 409)
    return refusal(number, 'its head has moved, so the sign-off has lapsed', 'Read what was pushed.');
  return refusal(number, `it could not be merged. ${error.message.replace(/\.$/, '')}`, error.mend);
}

async function enqueue(github: GitHub, state: MergeState, head: string): Promise<void> {
  if (state.isInMergeQueue) return;
  if (state.isDefaultToken) {
    throw new HaltError(
      'merge-refused',
      `#${state.number} must go through the merge queue, where an entry by the default token starts no checks and holds up the queue.`,
      'Press "Merge when ready" on the pull request. With a GitHub App, Epicline can do that for you.',
    );
  }
  await enqueuePull(github, state, head).catch((error: unknown) => {
    throw refusedBy(state, error);
  });
}

/** Merges the head that a person signed off, and gives the merged commit. Gives nothing if a queue will merge it. */
export async function mergeRelease(
  github: GitHub,
  { configFile, baseBranch }: Snapshot,
  pull: number,
  head: string,
): Promise<string | undefined> {
  const state = await mergeState(github, pull);
  if (state.mergeCommit) return state.mergeCommit.oid;
  if (state.isMergeQueueEnabled) return enqueue(github, state, head).then(() => undefined);

  // For an admin's token, or an App on the bypass list, the merge route would skip the rules without a word.
  const obstacle = OBSTACLES[state.mergeStateStatus];
  if (obstacle) throw refusal(pull, ...obstacle);
  if (state.mergeStateStatus === 'UNKNOWN')
    throw new HaltError(
      'github-unavailable',
      `GitHub cannot tell yet whether #${pull} may merge.`,
      'Try again.',
    );

  const wanted = parseConfig(configFile).close['merge-method'];
  const allowed = await allowedMethods(github, state, baseBranch.name);
  let firstRefusal: HaltError | undefined;
  // Classic branch protection cannot be read, so its demand for a linear history shows only as a refusal.
  for (const method of allowed.filter((each) => each === (wanted ?? each))) {
    try {
      return await mergePull(github, pull, head, method);
    } catch (error) {
      if (!isRefusal(error, 405)) throw refusedBy(state, error);
      firstRefusal ??= refusedBy(state, error);
    }
  }
  throw (
    firstRefusal ??
    refusal(
      pull,
      `the repository does not allow ${wanted ? `the merge method \`${wanted}\`` : 'any merge method'}`,
      "Correct `close.merge-method`, or the repository's settings.",
    )
  );
}
