import { copyFile, cp, link, lstat, mkdir, readdir, rm } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { withScratchFolder } from '../child-process/scratch.js';
import type { Git } from './git.js';

/** The folders of `.git` that git only ever adds to, so they need no restoring. */
const STORES = ['objects', 'lfs', 'modules'];

const isFolder = async (path: string) => (await lstat(path).catch(() => undefined))?.isDirectory() ?? false;

/** The object stores are linked and not copied, which costs neither time nor space. */
function save(gitFolder: string, copy: string): Promise<void> {
  const filter = async (from: string, to: string) => {
    const isStored = STORES.includes(relative(gitFolder, from).split(sep)[0] ?? '');
    if (!isStored || (await isFolder(from))) return true;
    await link(from, to).catch(() => copyFile(from, to));
    return false;
  };
  return cp(gitFolder, copy, { recursive: true, preserveTimestamps: true, verbatimSymlinks: true, filter });
}

async function putBack(gitFolder: string, copy: string): Promise<void> {
  if (!(await isFolder(gitFolder))) await rm(gitFolder, { force: true });
  await mkdir(gitFolder, { recursive: true });
  for (const name of await readdir(gitFolder))
    if (!STORES.includes(name)) await rm(join(gitFolder, name), { recursive: true, force: true });
  const filter = async (from: string, to: string) =>
    (await isFolder(from)) || !(await lstat(to).catch(() => undefined));
  await cp(copy, gitFolder, { recursive: true, preserveTimestamps: true, verbatimSymlinks: true, filter });
}

/**
 * Afterwards puts `.git` back as it was, whatever `use` did to it: commits, branches, settings, a half-finished
 * rebase, a lock, or deleting it. The files of the checkout stay as they are, and so do new objects.
 */
export async function keepingGitFolder<T>({ folder }: Git, use: () => Promise<T>): Promise<T> {
  const gitFolder = join(folder, '.git');
  // A linked working tree shares its folder with others.
  if (!(await isFolder(gitFolder))) return use();
  return withScratchFolder(async (scratch) => {
    const copy = join(scratch, 'git');
    await save(gitFolder, copy);
    try {
      return await use();
    } finally {
      await putBack(gitFolder, copy);
    }
  });
}
