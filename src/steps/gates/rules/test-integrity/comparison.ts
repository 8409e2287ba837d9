import { isLockfile, isProse } from '../../../../base/paths.js';
import { languageOf } from '../../../../base/syntax/index.js';
import type { Change } from '../../rule.js';
import { isCheckFile, isSharedCheckFile } from './checks/files.js';
import { isVendored } from './paths.js';

/** A file at both sides of a change. A side is missing where the file is. */
export interface Revision {
  path: string;
  oldPath: string;
  before?: string;
  after?: string;
}

/** All that the rule knows of a change. */
export interface Comparison {
  files: Revision[];
  /** The settings of runners and CI that the change leaves alone. */
  unchanged: Revision[];
  /** Every file after the change. */
  paths: string[];
  /** Reads files as they are after the change. */
  read(paths: string[]): Promise<Map<string, string>>;
}

const withPlainLineEnds = (text: string | undefined) => text?.replace(/\r\n?/g, '\n');

/** Reads sources and settings whole. Of any other file, the changed lines say enough. */
export async function readComparison(change: Change): Promise<Comparison> {
  const changed = change.files.filter(
    ({ path, oldPath }) =>
      ![path, oldPath].every((name) => isProse(name) || isLockfile(name) || isVendored(name)),
  );
  const isRead = (path: string) => languageOf(path) !== undefined || isCheckFile(path);
  const whole = new Set(changed.filter(({ path, oldPath }) => isRead(path) || isRead(oldPath)));
  const paths = await change.after.paths();
  const touched = new Set(change.files.map(({ path }) => path));
  const shared = paths.filter((path) => isSharedCheckFile(path) && !touched.has(path));
  const [before, after] = await Promise.all([
    change.before.read([...whole].flatMap(({ oldPath, status }) => (status === 'added' ? [] : oldPath))),
    change.after.read([...[...whole].map(({ path }) => path), ...shared]),
  ]);
  const files = changed.map((file): Revision => {
    const { path, oldPath, status } = file;
    const side = (text: string | undefined, lines: 'added' | 'removed') =>
      whole.has(file) ? withPlainLineEnds(text) : file[lines].map(({ text }) => text).join('\n');
    return {
      path,
      oldPath,
      before: status === 'added' ? undefined : side(before.get(oldPath), 'removed'),
      after: status === 'deleted' ? undefined : side(after.get(path), 'added'),
    };
  });
  const unchanged = shared.map((path) => {
    const text = withPlainLineEnds(after.get(path));
    return { path, oldPath: path, before: text, after: text };
  });
  return { files, unchanged, paths, read: (wanted) => change.after.read(wanted) };
}
