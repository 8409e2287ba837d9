import { globMatcher } from '../../base/globs.js';
import { isBorrowed, isLockfile, isProse } from '../../base/paths.js';
import { wholeWords } from '../../base/text/patterns.js';
import type { ChangedFile } from '../../systems/git/diff.js';
import { textOf } from '../../systems/git/patch.js';
import type { Trigger } from './rule.js';

/** Says what in the change calls for the audit, if anything does. */
export function causeOf({ paths = [], words = [] }: Trigger, files: ChangedFile[]): string | undefined {
  const matches = globMatcher(paths, { ignoreCase: true });
  const named = files.find(({ path, oldPath }) => matches(path) || matches(oldPath));
  if (named) return `${named.path} changed`;
  if (words.length === 0) return undefined;

  const pattern = wholeWords(words);
  for (const { path, added, removed } of files) {
    if (isProse(path) || isLockfile(path) || isBorrowed(path)) continue;
    const text = [path, textOf(added), textOf(removed)].join('\n');
    const [word] = pattern.exec(text) ?? [];
    if (word) return `the change to ${path} has the word "${word.toLowerCase()}"`;
  }
  return undefined;
}
