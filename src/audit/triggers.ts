import picomatch from 'picomatch';
import type { ChangedFile } from '../git/diff.js';
import { textOf } from '../git/patch.js';
import { isBorrowed, isLockfile, isProse } from '../model/paths.js';
import type { Trigger } from './rule.js';

/** Finds a word as `word`, `Word` or `WORD`, alone or as one part of a name, in the singular or the plural. */
function wholeWords(words: string[]): RegExp {
  const any = (form: (word: string) => string) => `(?:${words.map(form).join('|')})`;
  const lower = any((word) => word);
  const capital = any((word) => word.charAt(0).toUpperCase() + word.slice(1));
  const upper = any((word) => word.toUpperCase());
  return new RegExp(
    `(?:(?<![A-Za-z])${lower}|${capital})s?(?![a-z])|(?<![A-Z])${upper}S?(?![a-z]|[A-Z](?![a-z]))`,
  );
}

/** Says what in the change calls for the audit, if anything does. */
export function causeOf({ paths = [], words = [] }: Trigger, files: ChangedFile[]): string | undefined {
  const matches = picomatch(paths, { dot: true, nocase: true });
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
