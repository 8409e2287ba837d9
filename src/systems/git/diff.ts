import { sum } from '../../base/collections.js';
import { isSource } from '../../base/paths.js';
import { HaltError } from '../../domain/halt.js';
import { decodePath, fieldsOf } from './decoding.js';
import type { Git } from './git.js';
import { isBinary, linesOf, patchesIn, patchText, stringsIn, type Line } from './patch.js';

export type { Line };

export interface ChangedFile {
  /** For a deleted file, its old path. */
  path: string;
  oldPath: string;
  status: 'added' | 'deleted' | 'changed';
  /** By its mode and contents, never by attributes. */
  kind: 'text' | 'binary' | 'link' | 'submodule';
  /** The id of its contents. For a deleted file, of the old ones. */
  id: string;
  /** In bytes, and 0 where the file does not exist. */
  size: number;
  oldSize: number;
  added: Line[];
  removed: Line[];
  /** For a binary file, which has no lines: the readable text that it gains and loses. */
  strings?: { added: string[]; removed: string[] };
  /** For a binary file, only the header and a NUL. */
  patch: string;
}

// Read as text and without drivers, so that `.gitattributes` cannot hide a change or run a program. Comparing
// files for renames is quadratic, so beyond the limit only identical ones are paired.
const OPTIONS = [
  '-r',
  '-M',
  '-l1000',
  '--text',
  '--no-ext-diff',
  '--no-textconv',
  '--ignore-submodules=none',
];
const KINDS: Record<string, ChangedFile['kind']> = { '120000': 'link', '160000': 'submodule' };

const MAX_FILES = 100_000;
const MAX_BYTES = 2 ** 30;

function tooLarge(extent: string): HaltError {
  return new HaltError(
    'too-large',
    `The change has more than ${extent}, which is more than Epicline reads.`,
    'Split it, and keep dependencies, build output and data out of it.',
  );
}

/** Names come from the NUL-separated listing, because a patch header cannot be read safely for odd names. */
async function listEntries(git: Git, from: string, to: string) {
  const fields = fieldsOf(await git.bytes(['diff-tree', ...OPTIONS, '--raw', '--no-abbrev', '-z', from, to]));
  const nextPath = () => decodePath(fields.next().value ?? Buffer.alloc(0));
  const entries = [];
  for (const field of fields) {
    const [oldMode = '', mode = '', oldId = '', id = '', letter = ''] = field.toString().slice(1).split(' ');
    const oldPath = nextPath();
    entries.push({
      oldMode,
      mode,
      oldId,
      id,
      letter,
      oldPath,
      path: letter.startsWith('R') ? nextPath() : oldPath,
    });
  }
  return entries;
}

async function sizesOf(git: Git, ids: string[]): Promise<Map<string, number>> {
  if (ids.length === 0) return new Map();
  const sizes = await git.bytes(['cat-file', '--batch-check=%(objectsize)'], {
    input: `${ids.join('\n')}\n`,
  });
  return new Map(
    sizes
      .toString()
      .split('\n', ids.length)
      .map((size, index) => [ids[index] ?? '', Number(size) || 0]),
  );
}

function contentOf(path: string, mode: string, bytes: Buffer) {
  if (!isSource(path) && isBinary(bytes)) {
    const patch = `${bytes.toString('utf8', 0, bytes.indexOf('\n@@ '))}\n\0`;
    return { kind: 'binary' as const, added: [], removed: [], strings: stringsIn(bytes), patch };
  }
  const patch = patchText(bytes);
  return { kind: KINDS[mode] ?? 'text', ...linesOf(patch), patch };
}

/** Takes three processes, whatever the size of the change. Commits and trees both serve. */
export async function diff(git: Git, from: string, to: string): Promise<ChangedFile[]> {
  const entries = await listEntries(git, from, to);
  if (entries.length === 0) return [];
  if (entries.length > MAX_FILES) throw tooLarge('100,000 files');
  const blobs = entries
    .flatMap(({ oldMode, oldId, mode, id }) => [oldMode !== '160000' && oldId, mode !== '160000' && id])
    .filter((id) => id !== false)
    .filter((id) => /[^0]/.test(id));
  const sizes = await sizesOf(git, blobs);
  if (sum(blobs.map((id) => sizes.get(id) ?? 0)) > MAX_BYTES) throw tooLarge('1 GB in its files');

  const patches = patchesIn(git.stream(['diff-tree', ...OPTIONS, '--patch', from, to]));
  const nextPatch = async () => {
    const next = await patches.next();
    if (next.done) throw new Error('git printed fewer patches than it listed files.');
    return next.value;
  };
  const files: ChangedFile[] = [];
  for (const { oldMode, mode, oldId, id, letter, oldPath, path } of entries) {
    let bytes = await nextPatch();
    // A file that became a link, or the reverse, is printed as a deletion and an addition.
    if (letter === 'T') bytes = Buffer.concat([bytes, Buffer.from('\n'), await nextPatch()]);
    const status = letter === 'A' ? 'added' : letter === 'D' ? 'deleted' : 'changed';
    files.push({
      path,
      oldPath,
      status,
      id: status === 'deleted' ? oldId : id,
      size: sizes.get(id) ?? 0,
      oldSize: sizes.get(oldId) ?? 0,
      ...contentOf(path, status === 'deleted' ? oldMode : mode, bytes),
    });
  }
  return files;
}

/** Both names of a renamed file are listed. */
export function changedPaths(git: Git, from: string, to: string): Promise<string[]> {
  return git.list([
    'diff-tree',
    '-r',
    '--no-renames',
    '--ignore-submodules=none',
    '--name-only',
    '-z',
    from,
    to,
  ]);
}
