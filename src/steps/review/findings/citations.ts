import { plainPath } from '../../../base/paths.js';
import { locate } from '../../../domain/findings/quote.js';
import type { ChangedFile, Line } from '../../../systems/git/diff.js';
import type { Change } from '../input/change.js';
import type { Citation } from '../reviewers/answers.js';

/** A line that is really there. */
export interface Place {
  path: string;
  line: number;
  text: string;
  /** `deleted` lines are numbered on the old side. */
  state: 'added' | 'deleted' | 'unchanged';
  /** How many lines with the same text come before it. */
  twins: number;
}

export function numbered(content: string | undefined): Line[] {
  return (content ?? '').split(/\r?\n/).map((text, index) => ({ number: index + 1, text }));
}

export function nearest(lines: Line[], claimed: number): Line | undefined {
  return lines.toSorted((a, b) => Math.abs(a.number - claimed) - Math.abs(b.number - claimed))[0];
}

/** A renamed file answers to both its names, and models copy the `a/` and `b/` of a diff's header. */
function fileNamed({ all }: Change, given: string): ChangedFile | undefined {
  for (const name of [given, given.replace(/^[.ab]\//, '')]) {
    const file = all.find(({ path }) => path === name) ?? all.find(({ oldPath }) => oldPath === name);
    if (file) return file;
  }
  return undefined;
}

function placeIn(
  path: string,
  content: string,
  file: ChangedFile | undefined,
  quote: string,
  claimed: number,
) {
  const lines = numbered(content);
  const present = lines[(locate(content, quote, claimed) ?? 0) - 1];
  const removed = file?.removed ?? [];
  const gone = nearest(
    removed.filter(({ text }) => locate(text, quote, 1)),
    claimed,
  );
  const at = ({ number, text }: Line, among: Line[], state: Place['state']): Place => {
    const twins = among.filter((other) => other.number < number && other.text.trim() === text.trim()).length;
    return { path, line: number, text, state, twins };
  };
  if (gone && (!present || (gone.number === claimed && present.number !== claimed)))
    return at(gone, removed, 'deleted');
  const isAdded = file?.added.some(({ number }) => number === present?.number);
  return present && at(present, lines, isAdded ? 'added' : 'unchanged');
}

/** Reads the cited files in one go, and gives the function that finds each citation's real place. */
export async function citationChecker(
  change: Change,
  citations: Citation[],
): Promise<(citation: Citation) => Place | undefined> {
  const pathOf = (given: string) => fileNamed(change, given)?.path ?? plainPath(given);
  const texts = await change.tree.read(citations.map(({ path }) => pathOf(path)));
  return ({ path: given, line, quote }) => {
    const path = pathOf(given);
    const find = (words: string) =>
      placeIn(path, texts.get(path) ?? '', fileNamed(change, given), words, line);
    // A quote may have been copied from the diff with its sign.
    return find(quote) ?? find(quote.replace(/^[+-]/, ''));
  };
}
