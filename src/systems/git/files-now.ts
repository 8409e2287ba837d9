import { cp } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { withScratchFolder } from '../child-process/scratch.js';
import { commitTree, treeOf } from './commits.js';
import { Git } from './git.js';

/** A checkout's files at one moment, committed or not, without those that git ignores. */
export interface FilesNow {
  git: Git;
  head: string;
  tree: string;
  indexFile: string;
}

/** The tracked paths, also those that were deleted since, and the new ones that git does not ignore. */
export function pathsNow(git: Git): Promise<string[]> {
  return git.list(['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
}

/** Works on a copy of the index, so that it stages nothing and can run beside other git commands. */
function withFilesStaged<T>(
  { git, indexFile }: Pick<FilesNow, 'git' | 'indexFile'>,
  use: (run: (...args: string[]) => Promise<string>) => Promise<T>,
): Promise<T> {
  return withScratchFolder(async (scratch) => {
    const env = { GIT_INDEX_FILE: join(scratch, 'index') };
    // Git compares the index's own time with each file's, to tell which it must read again.
    await cp(indexFile, env.GIT_INDEX_FILE, { preserveTimestamps: true }).catch(() => undefined);
    // One path that git cannot take, such as an empty repository, must not hide the others.
    await git.attempt(['add', '--all', '--ignore-errors'], { env });
    return use((...args) => git.run(args, { env }));
  });
}

/** Gives nothing for a folder that is not in a clone with a commit. */
export async function filesNow(folder: string): Promise<FilesNow | undefined> {
  const found = await new Git(folder).query(['rev-parse', '--show-toplevel', '--git-path', 'index', 'HEAD']);
  const [top, index, head] = found?.split('\n') ?? [];
  if (!top || !index || !head) return undefined;
  const checkout = { git: new Git(top), indexFile: resolve(folder, index) };
  return { ...checkout, head, tree: await withFilesStaged(checkout, (run) => run('write-tree')) };
}

/** A commit of the files as they are now, which is on no branch. It is `HEAD` itself if nothing is uncommitted. */
export async function commitOfFilesNow(git: Git): Promise<string> {
  const head = await git.commit('HEAD');
  const now = await filesNow(git.folder);
  if (!now || now.tree === (await treeOf(git, head))) return head;
  return commitTree(git, now.tree, [head], { subject: 'Uncommitted work', trailers: {} });
}

export function changedSince(before: FilesNow): Promise<string[]> {
  return withFilesStaged(before, async (run) =>
    (await run('diff-index', '--cached', '--name-only', '-z', before.tree)).split('\0').filter(Boolean),
  );
}

/** Restores the files, and also undoes what was staged or committed. */
export async function returnTo(before: FilesNow): Promise<void> {
  await withFilesStaged(before, (run) => run('read-tree', '--reset', '-u', before.tree));
  await before.git.attempt(['reset', '--quiet', before.head, '--']);
}
