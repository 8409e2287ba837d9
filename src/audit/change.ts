import { diff } from '../git/diff.js';
import type { Git } from '../git/git.js';
import { Tree } from '../git/tree.js';
import type { Change } from './rule.js';

export async function openChange(git: Git, from: string, to: string): Promise<Change> {
  const files = await diff(git, from, to);
  return { git, from, to, files, before: new Tree(git, from), after: new Tree(git, to) };
}
