import { without } from '../../base/collections.js';
import { parseConfig, type Config } from '../../domain/config/config.js';
import { diff, type ChangedFile, type Line } from '../../systems/git/diff.js';
import type { Git } from '../../systems/git/git.js';
import { Tree } from '../../systems/git/tree.js';
import type { Change } from './rule.js';

/** The least that tells a change. Both sides may be commits or trees. */
export type Diff = Pick<Change, 'git' | 'from' | 'to' | 'files'> & Partial<Change>;

export function toChange(known: Diff): Change {
  const { git, from, to, config = parseConfig(undefined) } = known;
  return { before: Tree.of(git, from), after: Tree.of(git, to), ...known, config };
}

export async function openChange(git: Git, from: string, to: string, config?: Config): Promise<Change> {
  return toChange({ git, from, to, files: await diff(git, from, to), config });
}

/** The added lines that pass a test, less those that were only moved, aligned or given another line end. */
export function introducedLines(
  files: ChangedFile[],
  wanted: (text: string) => boolean,
): { file: ChangedFile; line: Line }[] {
  const side = (name: 'added' | 'removed') =>
    files.flatMap((file) => file[name].filter(({ text }) => wanted(text)).map((line) => ({ file, line })));
  return without(side('added'), side('removed'), ({ line }) => line.text.trim().replace(/ +/g, ' '));
}

/** Both texts of each file, through one process a side. A side where the file is absent or unwanted is empty. */
export async function bothSides({ files, before, after }: Change, wanted: (path: string) => boolean) {
  const chosen = files.filter(({ path, oldPath }) => wanted(path) || wanted(oldPath));
  const [old, now] = await Promise.all([
    before.read(
      chosen.flatMap(({ status, oldPath }) => (status !== 'added' && wanted(oldPath) ? oldPath : [])),
    ),
    after.read(chosen.flatMap(({ status, path }) => (status !== 'deleted' && wanted(path) ? path : []))),
  ]);
  return chosen.map((file) => ({
    file,
    before: old.get(file.oldPath) ?? '',
    after: now.get(file.path) ?? '',
  }));
}
