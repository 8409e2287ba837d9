import { lstat, readFile, readlink, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { mask } from '../child-process/environment.js';
import { changedSince, filesNow, type FilesNow } from '../git/files-now.js';

/** The publisher refuses a larger file anyway, as GitHub does. */
const MAX_BYTES = 100 * 2 ** 20;

const holdsKey = (text: string) => mask(text) !== text;

async function maskFile({ git, tree }: FilesNow, path: string): Promise<void> {
  const file = join(git.folder, path);
  const stats = await lstat(file).catch(() => undefined);
  if (!stats || stats.isDirectory() || stats.size > MAX_BYTES) return;
  // Latin-1 keeps every byte, whatever the file's real encoding.
  const text = stats.isSymbolicLink() ? await readlink(file) : await readFile(file, 'latin1');
  if (!holdsKey(text) && !holdsKey(path)) return;
  // A placeholder key, as a local gateway takes, may have been in the file all along.
  const earlier = await git.readFile(tree, path);
  if (earlier && (holdsKey(earlier.toString('latin1')) || !holdsKey(text))) return;
  await (stats.isFile() && !holdsKey(path) ? writeFile(file, mask(text), 'latin1') : rm(file));
}

/**
 * Runs a call that may edit, then masks the model key in the files that it changed. The publisher cannot do
 * that, because it is never given the key.
 */
export async function maskingLeaks<T>(folder: string, call: () => Promise<T>): Promise<T> {
  const before = await filesNow(folder);
  const result = await call();
  if (before) for (const path of await changedSince(before)) await maskFile(before, path);
  return result;
}
