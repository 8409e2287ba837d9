import { atMost, list } from '../../../base/markdown/blocks.js';
import { commitsBetween, type Commit } from '../../../systems/git/commits.js';
import { changedPaths } from '../../../systems/git/diff.js';
import type { Git } from '../../../systems/git/git.js';

const MAX_LISTED = 50;

/** Commits and the files that they changed, as a prompt tells of them. */
export function describeCommits(commits: Commit[], paths: string[]): string {
  const subjects = commits.filter(({ parents }) => parents.length < 2).map(({ subject }) => subject);
  return ['Commits:', list(atMost(MAX_LISTED, subjects)), 'Files:', list(atMost(MAX_LISTED, paths))].join(
    '\n',
  );
}

export async function branchState(git: Git, base: string, head: string): Promise<string> {
  const commits = await commitsBetween(git, base, head);
  if (commits.length === 0) return 'Nothing is committed on it yet.';
  return describeCommits(commits, await changedPaths(git, await git.mergeBase(base, head), head));
}
