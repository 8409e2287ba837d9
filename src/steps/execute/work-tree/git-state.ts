import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { code } from '../../../base/markdown/escape.js';
import { keepingGitFolder } from '../../../systems/git/git-folder.js';
import { Git } from '../../../systems/git/git.js';
import { uncommittable } from '../../../systems/git/staging.js';

/** What an agent said through git, and the files alone do not show. */
export interface GitState {
  /** The ignored files that it added by force. */
  forced: string[];
  /** Work that it put in a stash or on another branch. */
  setAside: { name: string; commit: string }[];
}

async function refsOf(git: Git): Promise<Map<string, string>> {
  const lines = await git.query([
    'for-each-ref',
    '--format=%(objectname) %(refname:short)',
    'refs/heads',
    'refs/stash',
  ]);
  return new Map(
    [...(lines ?? '').matchAll(/^(\w+) (.+)$/gm)].map(([, commit = '', name = '']) => [name, commit]),
  );
}

async function workingTreesOf(git: Git): Promise<string[]> {
  const listing = (await git.query(['worktree', 'list', '--porcelain', '-z'])) ?? '';
  return [...listing.matchAll(/(?<=^|\0)worktree ([^\0]+)/g)].map(([, folder = '']) => folder).slice(1);
}

/** A second working tree would pass for a copy of the project. Its commits are on a branch, and are found there. */
async function removeWorkingTree(folder: string): Promise<void> {
  if (await new Git(folder).query(['status', '--porcelain']))
    throw uncommittable(`The agent left uncommitted work in a second working tree, ${code(folder)}.`);
  await rm(folder, { recursive: true, force: true });
}

const sparsePatterns = ({ folder }: Git) =>
  readFile(join(folder, '.git/info/sparse-checkout'), 'utf8').catch(() => undefined);

/** Lets an agent work in the checkout. Afterwards only its changes to the files are left. */
export async function whileAgentWorks<T>(checkout: Git, work: () => Promise<T>): Promise<[T, GitState]> {
  const [refs, workingTrees, sparse] = await Promise.all([
    refsOf(checkout),
    workingTreesOf(checkout),
    sparsePatterns(checkout),
  ]);
  return keepingGitFolder(checkout, async () => {
    const result = await work();
    // Without its `.git`, git would look for a repository in the folders above.
    if ((await checkout.query(['rev-parse', '--show-prefix'])) !== '')
      return [result, { forced: [], setAside: [] }];

    // The files that a sparse checkout hides would pass for deleted.
    if ((await sparsePatterns(checkout)) !== sparse) await checkout.attempt(['sparse-checkout', 'disable']);
    for (const folder of await workingTreesOf(checkout))
      if (!workingTrees.includes(folder) && folder.startsWith(`${checkout.folder}/`))
        await removeWorkingTree(folder);

    const setAside: GitState['setAside'] = [];
    for (const [name, commit] of await refsOf(checkout))
      if (refs.get(name) !== commit && !(await checkout.isAncestor(commit, 'HEAD')))
        setAside.push({ name, commit });
    const forced = await checkout.query(['ls-files', '-z', '--cached', '--ignored', '--exclude-standard']);
    return [result, { forced: forced?.split('\0').filter(Boolean) ?? [], setAside }];
  });
}
