import { existsSync, realpathSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import type { Git } from '../systems/git/git.js';

/** Makes a path that was typed in any folder relative to the repository's root. It need not exist. */
export function pathFromRoot({ folder }: Git, path: string): string {
  const absolute = existsSync(path) ? realpathSync(path) : resolve(path);
  return relative(folder, absolute).replaceAll('\\', '/') || '.';
}

/** As `pathFromRoot`, for a word that may also be something else, such as a story's id. That stays as it is. */
export function fromRoot(git: Git, word: string): string {
  return existsSync(word) ? pathFromRoot(git, word) : word;
}
