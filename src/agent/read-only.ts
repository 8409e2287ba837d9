import { changedSince, filesNow, returnTo, type FilesNow } from '../git/files-now.js';

interface Watch {
  before: Promise<FilesNow | undefined>;
  readers: number;
  /** What any reader wrote, in the order in which it was found. */
  written: string[];
}

/** Readers of one folder share a watch. A later one would otherwise take another's write for the original. */
const watches = new Map<string, Watch>();

/** Runs a call that may only read. Whatever it changed is undone, and named in `written`. */
export async function undoingWrites<T>(
  folder: string,
  call: () => Promise<T>,
): Promise<{ result: T; written: string[] }> {
  const watch = watches.get(folder) ?? { before: filesNow(folder), readers: 0, written: [] };
  watches.set(folder, watch);
  watch.readers++;
  const known = watch.written.length;
  try {
    const before = await watch.before;
    const result = await call();
    const changed = before ? await changedSince(before) : [];
    watch.written.push(...changed);
    if (before && changed.length > 0) await returnTo(before);
    return { result, written: [...new Set(watch.written.slice(known))] };
  } finally {
    if (--watch.readers === 0) watches.delete(folder);
  }
}
