// Which change the gates and the review judge as one story's, on a branch that holds several.
import { STORY_TRAILER } from '../../domain/tickets/names.js';
import type { Range } from '../../steps/runtime/verdict.js';
import { commitTree, pathsOf, recommit, treeWithFilesOf, valuesOf } from '../../systems/git/commits.js';
import { deferredWorkBeside } from './findings.js';
import { keyOf } from './names.js';
import type { StoryWithFile } from './record-keeping.js';
import type { StoryBranch } from './story-branch.js';

/**
 * From the commit before the story's first, or from the base if there is a merge since.
 *
 * A story that failed in a batch is followed by other stories, whose tests must not pass for its proof. So its
 * commits are made again on top of their files, on no branch. If they share a file, all is judged together.
 */
export async function ownChange(branch: StoryBranch, filed: StoryWithFile): Promise<Range> {
  const { checkout, base } = branch.context;
  const { head } = branch;
  const commits = await branch.commits();
  const own = commits.filter((commit) => valuesOf([commit], STORY_TRAILER).includes(keyOf(filed.story)));
  const since = own[0] ? commits.slice(commits.indexOf(own[0])) : commits;
  const start = since.every(({ parents }) => parents.length === 1) && since[0]?.parents[0];
  if (!start) return { base: base.head, head };

  const ofOthers = since.filter((commit) => !own.includes(commit) && valuesOf([commit], STORY_TRAILER)[0]);
  // A commit of no story is a person's mend, which must be judged too.
  const judged = since.filter((commit) => !ofOthers.includes(commit));
  if (own.length === 0 || ofOthers.length === 0) return { base: start, head };

  const records = [...filed.planning.sprintFiles, deferredWorkBeside(filed.path)];
  const ownPaths = new Set(await pathsOf(checkout, judged));
  const otherPaths = await pathsOf(checkout, ofOthers);
  if (otherPaths.some((path) => ownPaths.has(path) && !records.includes(path))) return { base: start, head };

  const withOthers = (commit: string) => treeWithFilesOf(checkout, commit, head, otherPaths);
  const message = { subject: 'The other stories of the batch', trailers: {} };
  const newBase = await commitTree(checkout, await withOthers(start), [start], message);
  let tip = newBase;
  for (const { id } of judged) tip = await recommit(checkout, id, await withOthers(id), tip);
  return { base: newBase, head: tip };
}
