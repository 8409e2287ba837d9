import pLimit, { type LimitFunction } from 'p-limit';
import { changedSince, filesNow, returnTo, type FilesNow } from '../git/files-now.js';

interface Watch {
  before: Promise<FilesNow | undefined>;
  readers: number;
  inTurn: LimitFunction;
  /** What any reader wrote, in the order in which it was found. */
  written: string[];
}

/**
 * Agents that read one folder share a watch. Otherwise a later one would take an earlier one's write for the
 * original.
 */
const watches = new Map<string, Watch>();

async function undo(watch: Watch, before: FilesNow): Promise<void> {
  const changed = await changedSince(before);
  if (changed.length === 0) return;
  watch.written = watch.written.concat(changed);
  await returnTo(before);
}

/** Runs a call that may only read. Whatever it changed is undone, and named in `written`. */
export async function undoingWrites<T>(
  folder: string,
  call: () => Promise<T>,
): Promise<{ result: T; written: string[] }> {
  const watch = watches.get(folder) ?? {
    before: filesNow(folder),
    readers: 0,
    inTurn: pLimit(1),
    written: [],
  };
  watches.set(folder, watch);
  watch.readers++;
  const known = watch.written.length;
  try {
    const before = await watch.before;
    const result = await call();
    if (before) await watch.inTurn(undo, watch, before);
    return { result, written: [...new Set(watch.written.slice(known))] };
  } finally {
    if (--watch.readers === 0) watches.delete(folder);
  }
}
