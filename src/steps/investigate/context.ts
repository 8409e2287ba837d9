import { epicHead } from '../../domain/state/snapshot.js';
import { storyHead } from '../../domain/state/story-progress.js';
import { lineage, type Ticket } from '../../domain/tickets/ticket.js';
import type { Git } from '../../systems/git/git.js';
import { readMainBranches } from '../../systems/github/repository/branches.js';
import { findSnapshotAround } from '../../systems/github/snapshot/single-issues.js';
import { openClone, type Context } from '../runtime/context.js';

/** The code and the Story that an investigation looks at. */
export interface InvestigationContext {
  git: Git;
  /** The default branch's head, which config and prompts come from. */
  trusted: string;
  /** The commit to read: the head of the Story's branch, else the Epic's, else the base branch. */
  commit: string;
  /** The heads of those of the three branches that exist. */
  heads: string[];
  /** The issue itself if it is a Story, or the one that it is a Task of. */
  story: Ticket | undefined;
  /** The Epic or single issue, on which a stranger's text is approved. */
  epic: Ticket | undefined;
}

export async function investigationContextOf(
  context: Context,
  number: number,
): Promise<InvestigationContext> {
  const snapshot = await findSnapshotAround(context.github, number);
  const { defaultBranch, baseBranch } = snapshot ?? (await readMainBranches(context.github));
  const trusted = defaultBranch.head;
  const story = snapshot && lineage(snapshot.epic, number).find(({ kind }) => kind === 'story');
  // What a closed Epic built has been released, or given up.
  const branches = snapshot?.epic.open ? [story && storyHead(snapshot, story), epicHead(snapshot)] : [];
  const heads = [...branches.filter((head) => head !== undefined), baseBranch.head];
  const { git } = await openClone(context, trusted, ...heads);
  return { git, trusted, commit: heads[0] ?? trusted, heads, story, epic: snapshot?.epic };
}
