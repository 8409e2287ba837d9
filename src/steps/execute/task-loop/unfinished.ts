// The files of an agent that was cut off in the middle of a Task. They wait in a commit on a branch of their own,
// and the next run starts from them. Nothing of them reaches the Story's branch before it has passed the checks.
import type { CommitStyle } from '../../../domain/commit-style.js';
import { HaltError, isHalt } from '../../../domain/halt.js';
import { UNFINISHED_TRAILER } from '../../../domain/tickets/names.js';
import { OutOfTurns } from '../../../systems/agent/agent.js';
import type { Material } from '../../../systems/agent/prompt.js';
import { restoreTree } from '../../../systems/git/checkout.js';
import { commitTree, mergeTrees, trailerValues } from '../../../systems/git/commits.js';
import { changedPaths } from '../../../systems/git/diff.js';
import type { Git } from '../../../systems/git/git.js';
import { stageFiles } from '../../../systems/git/staging.js';
import { styled } from '../../runtime/conventions/commit-style.js';
import type { Assignment } from '../build-request.js';
import { named } from '../work-tree/selection.js';
import type { Start } from './proving.js';

/** Whether the agent was stopped through no fault of the work. */
export function isCutOff(error: unknown): boolean {
  return error instanceof OutOfTurns || isHalt(error, 'model-limit', 'spend-cap');
}

/** Commits the files as they are. Gives nothing if they are unchanged, or git cannot take them. */
export async function commitUnfinished(
  checkout: Git,
  { key }: Assignment,
  start: Start,
  style: CommitStyle | undefined,
): Promise<string | undefined> {
  const tree = await stageFiles(checkout, start.tree).catch((error: unknown) => {
    if (!(error instanceof HaltError)) throw error;
  });
  if (!tree || tree === start.tree) return undefined;
  const message = styled(style, {
    subject: `Keep the unfinished work on ${key}`,
    trailers: { [UNFINISHED_TRAILER]: key },
  });
  return commitTree(checkout, tree, [start.parent], message);
}

/** Puts back what an earlier run left of this assignment, and gives what the agent should know of that. */
export async function restoreUnfinished(
  checkout: Git,
  { key }: Assignment,
  start: Start,
  commit: string | undefined,
): Promise<Material> {
  if (!commit || start.conflicts.length > 0) return {};
  if (!(await trailerValues(checkout, UNFINISHED_TRAILER, `${commit}^`, commit)).includes(key)) return {};
  const { tree, conflicts } = await mergeTrees(checkout, start.parent, commit);
  if (conflicts.length > 0) return {};
  await restoreTree(checkout, tree);
  const changed = named(await changedPaths(checkout, start.tree, tree));
  return {
    'The last run was cut off, and its work is in the files': `It changed ${changed}. Check that work, finish it, and list those files with your own.`,
  };
}
