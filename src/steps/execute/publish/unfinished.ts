import { parseConfig } from '../../../domain/config/config.js';
import { HaltError } from '../../../domain/halt.js';
import { unfinishedBranches } from '../../../domain/state/snapshot.js';
import { unfinishedPrefix } from '../../../domain/tickets/names.js';
import { deletions } from '../../../systems/git/remote.js';
import { pushBranches, type Clone } from '../../runtime/context.js';
import type { Job } from '../../runtime/job.js';
import { noteFriction, type Journal } from '../task-loop/journal.js';
import { rangeOf } from '../ticket-request.js';
import { vetCommits } from './vetting.js';

interface Unfinished {
  /** The Story's last finished commit. */
  head: string;
  commit: string | undefined;
  journal: Journal;
}

/** Pushes the files of an agent that was cut off, in place of those of the run before. They are vetted as any commit is. */
export async function keepUnfinished(job: Job, { git, remote }: Clone, work: Unfinished): Promise<void> {
  const { snapshot, ticket: story } = job;
  const { head, commit, journal } = work;
  const older = deletions([...unfinishedBranches(snapshot, story).keys()]);
  try {
    if (!commit) return await pushBranches(remote, snapshot, older);
    const offer = { base: rangeOf(job).base, pushed: head, head: commit };
    const { refusal } = await vetCommits(git, parseConfig(snapshot.configFile), offer);
    if (refusal) throw refusal;
    const branch = unfinishedPrefix(snapshot.epic.number, story.number) + commit.slice(0, 12);
    await pushBranches(remote, snapshot, { ...older, [branch]: commit });
  } catch (error) {
    // The finished Tasks matter more, and are still to be recorded.
    if (!(error instanceof HaltError)) throw error;
    if (commit)
      noteFriction(journal, story.key, 'error', `The unfinished work was not kept. ${error.message}`);
  }
}
