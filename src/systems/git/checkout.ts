import { appendFile, mkdir } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { withScratchFolder } from '../child-process/scratch.js';
import { Git } from './git.js';
import { alignSubmodules, fetchLinkedFiles, type Upstream } from './linked-files.js';

type Use<T> = (checkout: Git) => Promise<T>;

/** Calls `use` with a temporary clone that has its own config and hooks, and shares the objects of `git`. */
export function withScratchCheckout<T>(git: Git, commit: string, use: Use<T>): Promise<T> {
  return withScratchFolder(async (folder) => {
    const checkout = new Git(folder);
    await git.run(['clone', '--quiet', '--shared', '--no-checkout', '--template=', '.', folder]);
    await checkout.run(['remote', 'remove', 'origin']);
    await checkout.run(['checkout', '--quiet', '--detach', commit]);
    return use(checkout);
  });
}

async function isClean(git: Git): Promise<boolean> {
  // Otherwise git would rewrite the index of a person's clone.
  const env = { GIT_OPTIONAL_LOCKS: '0' };
  return (await git.run(['status', '--porcelain', '--untracked-files=no'], { env })) === '';
}

/** For `use` in the functions here, where the checks will run: first fetches the submodules and LFS files. */
export function withLinkedFiles<T>(source: Git, use: Use<T>, upstream?: Upstream): Use<T> {
  return async (checkout) => {
    await fetchLinkedFiles(checkout, source, upstream);
    return use(checkout);
  };
}

/** Uses the clone itself if it already shows the commit, since its dependencies may be installed there. */
export async function withCommit<T>(git: Git, commit: string, use: Use<T>): Promise<T> {
  const shown = (await git.findCommit('HEAD')) === commit && (await isClean(git));
  return shown ? use(git) : withScratchCheckout(git, commit, use);
}

/** Switches a job's workspace to the commit and back, keeping what the set-up action installed in it. */
export async function withSwitchedWorkspace<T>(git: Git, commit: string, use: Use<T>): Promise<T> {
  if (!(await isClean(git))) return withScratchCheckout(git, commit, use);
  const before =
    (await git.query(['symbolic-ref', '--quiet', '--short', 'HEAD'])) ?? (await git.commit('HEAD'));
  await moveTo(git, commit);
  try {
    return await use(git);
  } finally {
    // Best effort: a failure here must not hide the step's own result.
    await git.attempt(['checkout', '--quiet', '--force', before, '--']);
  }
}

/** Keeps the files that are untracked now, such as a set-up command's output, out of later commits. */
export async function ignoreUntracked(git: Git): Promise<void> {
  const paths = await git.list([
    'ls-files',
    '-z',
    '--others',
    '--exclude-standard',
    '--directory',
    '--no-empty-directory',
  ]);
  if (paths.length === 0) return;
  const exclude = resolve(git.folder, await git.run(['rev-parse', '--git-path', 'info/exclude']));
  await mkdir(dirname(exclude), { recursive: true });
  await appendFile(exclude, paths.map((path) => `\n/${path.replace(/[\\*?[ ]/g, '\\$&')}`).join(''));
}

/** Makes the files equal to the tree again, dropping whatever was written since it was taken. */
export async function restoreTree(git: Git, tree: string): Promise<void> {
  await git.run(['read-tree', '--reset', '-u', tree]);
  await git.run(['clean', '--quiet', '--force', '-d']);
  await alignSubmodules(git);
}

/** Restores these paths to how they are in the tree. */
export async function restorePaths(git: Git, tree: string, paths: string[]): Promise<void> {
  if (paths.length > 0)
    await git.run(['restore', `--source=${tree}`, '--staged', '--worktree', '--', ...paths]);
}

export async function moveTo(git: Git, commit: string): Promise<void> {
  await git.run(['checkout', '--quiet', '--force', '--detach', commit]);
  await alignSubmodules(git);
}
