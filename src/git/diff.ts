import type { Git } from './git.js';

export interface Line {
  number: number;
  text: string;
}

export interface ChangedFile {
  /** For a deleted file, its old path. */
  path: string;
  oldPath: string;
  status: 'added' | 'deleted' | 'changed';
  added: Line[];
  removed: Line[];
  patch: string;
}

// Read as text and without drivers, so that `.gitattributes` cannot hide a change or run a program.
const OPTIONS = ['-r', '-M', '--text', '--no-ext-diff', '--no-textconv', '--ignore-submodules=none'];

function linesOf(patch: string): Pick<ChangedFile, 'added' | 'removed'> {
  const added: Line[] = [];
  const removed: Line[] = [];
  let position: { old: number; new: number } | undefined;
  for (const line of patch.split('\n')) {
    const hunk = /^@@ -(\d+)(?:,\d+)? \+(\d+)/.exec(line);
    const text = line.slice(1).replace(/\r$/, '');
    if (hunk) position = { old: Number(hunk[1]), new: Number(hunk[2]) };
    else if (!position || line.startsWith('diff --git ')) position = undefined;
    else if (line.startsWith('+')) added.push({ number: position.new++, text });
    else if (line.startsWith('-')) removed.push({ number: position.old++, text });
    else if (line.startsWith(' ')) position = { old: position.old + 1, new: position.new + 1 };
  }
  return { added, removed };
}

/** Names come from the NUL-separated listing, because a patch header cannot be read safely for odd names. */
export async function diff(git: Git, from: string, to: string): Promise<ChangedFile[]> {
  const [listing, text] = await Promise.all([
    git.list(['diff-tree', ...OPTIONS, '--name-status', '-z', from, to]),
    git.run(['diff-tree', ...OPTIONS, '--patch', from, to]),
  ]);
  const patches = text.split(/\n(?=diff --git )/).reverse();
  listing.reverse();

  const files: ChangedFile[] = [];
  for (let letter = listing.pop(); letter !== undefined; letter = listing.pop()) {
    const oldPath = listing.pop() ?? '';
    const path = letter.startsWith('R') ? (listing.pop() ?? '') : oldPath;
    // A file that became a link, or the reverse, is printed as a deletion and an addition.
    const patch = letter === 'T' ? `${patches.pop()}\n${patches.pop()}` : (patches.pop() ?? '');
    const status = letter === 'A' ? 'added' : letter === 'D' ? 'deleted' : 'changed';
    files.push({ path, oldPath, status, patch, ...linesOf(patch) });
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
