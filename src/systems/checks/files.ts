import { decode } from '../../base/text/encoding.js';
import type { Git } from '../git/git.js';

/** The files of one commit, read from git's objects. */
export interface Files {
  paths: Set<string>;
  /** Each ends in a slash. The top is the empty text. */
  folders: Set<string>;
  isExecutable: (path: string) => boolean;
  /** Empty for a file that is absent. */
  read: (path: string) => Promise<string>;
}

export async function filesAt(git: Git, commit: string): Promise<Files> {
  const modes = new Map<string, string>();
  const folders = new Set(['']);
  for (const entry of await git.list(['ls-tree', '-r', '-t', '-z', '--full-tree', commit])) {
    const path = entry.slice(entry.indexOf('\t') + 1);
    const [mode = '', type] = entry.split(' ', 2);
    if (type === 'blob') modes.set(path, mode);
    else folders.add(`${path}/`);
  }

  const texts = new Map<string, Promise<string>>();
  const load = async (path: string) => {
    const file = modes.has(path) ? await git.readFile(commit, path) : undefined;
    return file ? (decode(file) ?? file.toString()) : '';
  };
  return {
    paths: new Set(modes.keys()),
    folders,
    isExecutable: (path) => modes.get(path) === '100755',
    read(path) {
      const text = texts.get(path) ?? load(path);
      texts.set(path, text);
      return text;
    },
  };
}
