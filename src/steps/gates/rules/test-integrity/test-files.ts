import { isSource, isTestFile } from '../../../../base/paths.js';
import { languageOf, type Parse, type SourceFile } from '../../../../base/syntax/index.js';
import { sum } from '../../../../base/collections.js';
import type { Revision } from './comparison.js';
import { LANGUAGE_SUPPORT } from '../../languages.js';
import type { Outline } from './outline/outline.js';
import { outlineOf } from './outline/read.js';
import { isSample } from './paths.js';

export interface TestFile {
  revision: Revision;
  before?: Outline;
  after?: Outline;
}

/** A changed test file that the rule could not judge. */
export interface UnreadFile {
  path: string;
  reason: string;
}

/** Test folders hold scripts too, which nobody expects the rule to read as tests. */
const SCRIPT = /\.(?:sh|bash|ps1|pyi)$/;

/** The parser recovers from an error, so a file is given up only when errors cover much of it. */
function isGarbled({ errors, text }: SourceFile): boolean {
  const outermost = errors.filter((error) => !error.ancestors().some(({ type }) => type === 'ERROR'));
  return sum(outermost.map(({ start, end }) => end - start)) > text.length / 4;
}

function holdsTests({ path, oldPath, before, after }: Revision): boolean {
  if (isTestFile(path) || isTestFile(oldPath)) return true;
  const language = languageOf(path) ?? languageOf(oldPath);
  return (
    language !== undefined &&
    [before, after].some((text) => LANGUAGE_SUPPORT[language].tests.holdsTests.test(text ?? ''))
  );
}

/** Outlines both sides of the changed files that hold tests. */
export function readTestFiles(
  revisions: Revision[],
  parse: Parse,
): { files: TestFile[]; unread: UnreadFile[] } {
  const files: TestFile[] = [];
  const unread: UnreadFile[] = [];
  for (const revision of revisions.filter(holdsTests)) {
    const { path, oldPath } = revision;
    if (![path, oldPath].some((name) => isSource(name) && !SCRIPT.test(name))) continue;
    // A test file that was renamed to `.bak` is still read as what it was.
    const parseSide = (name: string, otherName: string, text?: string) =>
      text === undefined ? undefined : parse(languageOf(name) ? name : otherName, text);
    const before = parseSide(oldPath, path, revision.before);
    const after = parseSide(path, oldPath, revision.after);

    const giveUp = (reason: string) => isSample(path) || unread.push({ path, reason });
    if (before?.readable === false) giveUp(before.reason);
    else if (after?.readable === false) giveUp(after.reason);
    else {
      const wasGarbled = before !== undefined && isGarbled(before);
      if (wasGarbled || (after && isGarbled(after))) giveUp('much of it is not valid syntax');
      // Where only the change garbles a file, the tests that vanish from it still count as lost.
      if (wasGarbled) continue;
      files.push({
        revision,
        before: before && outlineOf(before, parse, oldPath),
        after: after && outlineOf(after, parse, path),
      });
    }
  }
  return { files, unread };
}
