// The proof edits files, which it must never do in a person's own clone.
import { cp, mkdir, readdir, readlink, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { nameOf } from '../../../base/paths.js';
import { withLinkedFiles, withScratchCheckout } from '../../../systems/git/checkout.js';
import type { Git } from '../../../systems/git/git.js';

const INSTALLED = ['.venv', 'venv', 'vendor'];

/** A workspace's own packages are relative links. Made anew, they lead to the copy's code and not the clone's. */
async function linkPackages(source: string, target: string): Promise<void> {
  await mkdir(target, { recursive: true });
  for (const entry of await readdir(source, { withFileTypes: true })) {
    const [from, to] = [join(source, entry.name), join(target, entry.name)];
    if (entry.isDirectory() && entry.name.startsWith('@')) await linkPackages(from, to);
    else await symlink((await ownLink(from)) ?? from, to);
  }
}

async function ownLink(path: string): Promise<string | undefined> {
  const target = await readlink(path).catch(() => undefined);
  return target?.startsWith('..') && !target.includes('node_modules') ? target : undefined;
}

/** Links what is installed, and copies loose files such as `.env`. Other folders may be build output, and stay out. */
async function borrowUntracked(clone: Git, copy: Git): Promise<void> {
  for (const entry of await clone.list(['ls-files', '-z', '--others', '--directory'])) {
    const path = entry.replace(/\/$/, '');
    const [source, target] = [join(clone.folder, path), join(copy.folder, path)];
    if (nameOf(path) === 'node_modules') await linkPackages(source, target);
    else if (INSTALLED.includes(nameOf(path))) await symlink(source, target);
    else if (entry === path) await cp(source, target, { force: false });
  }
}

/** With `borrows`, the copy uses what is installed in the clone. That is for checks that install nothing. */
export function withPrivateCopy<T>(
  clone: Git,
  commit: string,
  borrows: boolean,
  use: (copy: Git) => Promise<T>,
) {
  const useCopy = async (copy: Git) => {
    if (borrows) await borrowUntracked(clone, copy);
    return use(copy);
  };
  return withScratchCheckout(clone, commit, withLinkedFiles(clone, useCopy));
}
