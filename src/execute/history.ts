import { commitsBetween, type Commit } from '../git/commits.js';
import { changedPaths } from '../git/diff.js';
import type { Git } from '../git/git.js';
import { atMost } from '../markdown/at-most.js';
import { list } from '../markdown/blocks.js';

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

/** The files that these commits changed. A merge changes none of its own. */
export async function pathsOf(git: Git, commits: Commit[]): Promise<string[]> {
  const input = commits.map(({ id }) => `${id}\n`).join('');
  if (!input) return [];
  const output = await git.run(['diff-tree', '--stdin', '-r', '-z', '--name-only', '--no-commit-id'], {
    input,
  });
  return [...new Set(output.split('\0').filter(Boolean))].sort();
}
