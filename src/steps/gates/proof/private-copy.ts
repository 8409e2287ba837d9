// The proof edits files, which it must never do in a person's own clone.
import { mkdir, readdir, readlink, symlink } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { nameOf } from '../../../base/paths.js';
import { withLinkedFiles, withScratchCheckout } from '../../../systems/git/checkout.js';
import type { Git } from '../../../systems/git/git.js';

const INSTALLED = ['node_modules', '.venv', 'venv', 'vendor'];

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

async function borrowDependencies(clone: Git, copy: Git): Promise<void> {
  const untracked = await clone.list(['ls-files', '-z', '--others', '--directory']);
  for (const path of untracked.map((each) => each.replace(/\/$/, ''))) {
    if (!INSTALLED.includes(nameOf(path))) continue;
    const [source, target] = [join(clone.folder, path), join(copy.folder, path)];
    await mkdir(dirname(target), { recursive: true });
    await (nameOf(path) === 'node_modules' ? linkPackages(source, target) : symlink(source, target));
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
    if (borrows) await borrowDependencies(clone, copy);
    return use(copy);
  };
  return withScratchCheckout(clone, commit, withLinkedFiles(clone, useCopy));
}
