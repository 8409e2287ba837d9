// What a Story changed, in the engineer's words. Its pull request opens with them, and the release notes use them.
import { isProduct } from '../../../base/paths.js';
import { storyTypeOf } from '../../../domain/commit-style.js';
import { masked } from '../../../domain/findings/secrets.js';
import type { EntryOf } from '../../../domain/markers/marker.js';
import { diff } from '../../../systems/git/diff.js';
import { Tree } from '../../../systems/git/tree.js';
import { openClone } from '../../runtime/context.js';
import type { Job } from '../../runtime/job.js';
import type { Journal } from '../task-loop/journal.js';
import { rangeOf } from '../ticket-request.js';

export type Described = Pick<EntryOf<'build'>, 'changes' | 'releaseNote' | 'mendsUnreleased'>;

/** Keeps the Story's report inside one comment. The pull request lists the other Tasks by title. */
const MAX_CHANGES = 8;

/** Whether this is a bug in the Epic's own work: the base branch has none of the code that its fix edits. */
async function mendsUnreleased(job: Job, head: string): Promise<boolean> {
  const { context, snapshot, ticket: story } = job;
  if (story.single || storyTypeOf(story) !== 'bug') return false;
  const { git } = await openClone(context, snapshot.baseBranch.head);
  const files = await diff(git, await git.mergeBase(rangeOf(job).base, head), head);
  const edited = files.filter(({ status, path }) => status !== 'added' && isProduct(path));
  const released = await Tree.of(git, snapshot.baseBranch.head).paths();
  return edited.length > 0 && edited.every(({ oldPath }) => !released.includes(oldPath));
}

export async function describeChanges(job: Job, head: string, { changes }: Journal): Promise<Described> {
  const told = await masked(changes);
  const summaries = told.filter(({ summary }) => summary).map(({ task, summary }) => ({ task, summary }));
  return {
    changes: summaries.length > 0 ? summaries.slice(0, MAX_CHANGES) : undefined,
    releaseNote: told.findLast(({ releaseNote }) => releaseNote)?.releaseNote,
    mendsUnreleased: (await mendsUnreleased(job, head)) || undefined,
  };
}
