// Checks what a model cites against the files of a commit. Every step that believes a quote goes through here.
import { posix } from 'node:path';
import { holdsQuote, locate, locateProof } from '../../domain/findings/quote.js';
import { unquotePath } from '../../systems/git/decoding.js';
import type { ChangedFile } from '../../systems/git/diff.js';
import { numberedLines, textOf, type Line } from '../../systems/git/patch.js';
import type { Tree } from '../../systems/git/tree.js';

// A quote may have been copied from a diff, with the sign that starts each line there.
const DIFF_SIGN = /^[+-]/gm;
const ADDED_SIGN = /^\+/gm;

export interface Citation {
  path: string;
  /** Where the model thinks the quote is. It only picks among several matches. */
  line?: number;
  quote: string;
}

/** A line that is really there. */
export interface Place {
  path: string;
  line: number;
  text: string;
  /** A `deleted` line is numbered as it was before the change. */
  state: 'added' | 'deleted' | 'unchanged';
  /** The lines among which it stands: its file, or for a deleted line all that the file lost. */
  among: Line[];
}

export interface CitationChecker {
  /** The repository's name for a file that a model named. */
  pathOf: (given: string) => string;
  /** Where to show a finding. It may be a deleted line, and the first line of the quote is enough. */
  place: (citation: Citation) => Place | undefined;
  /** For dismissing a finding or proving work: a whole, substantial quote of what the commit holds now. */
  proof: (citation: Citation) => Place | undefined;
  /** Whether the file holds the whole quote, even if that is too little to prove anything. */
  holds: (citation: Citation) => boolean;
}

/** What a model may mean by a path: it copies git's quoting and the `b/` of a diff, or gives a full path. */
function spellingsOf(given: string): string[] {
  const written = given.trim();
  const paths = [unquotePath(written), written.replaceAll('\\', '/')].map((path) => posix.normalize(path));
  const shortened = paths.flatMap((path) => {
    const folders = path.split('/');
    if (posix.isAbsolute(path)) return folders.map((_, index) => folders.slice(index + 1).join('/'));
    return [path, path.replace(/^[ab]\//, '')];
  });
  return [given, ...shortened.flatMap((path) => [path, path.normalize('NFC'), path.normalize('NFD')])];
}

/**
 * Reads the cited files in one go. With the `changed` files of a diff, a renamed file answers to both its names,
 * and each place says whether the change added or deleted its line.
 */
export async function citationChecker(
  tree: Tree,
  citations: Citation[],
  changed: ChangedFile[] = [],
): Promise<CitationChecker> {
  const existing = new Set(citations.length > 0 ? await tree.paths() : []);
  const changeTo = (path: string) => changed.find((file) => file.path === path);
  const pathOf = (given: string) => {
    for (const path of spellingsOf(given)) {
      if (existing.has(path) || changeTo(path)) return path;
      const renamed = changed.find(({ oldPath }) => oldPath === path);
      if (renamed) return renamed.path;
    }
    return posix.normalize(given.trim());
  };
  const texts = await tree.read(citations.map(({ path }) => pathOf(path)));

  const presentAt = (path: string, line: number | undefined): Place | undefined => {
    if (line === undefined) return undefined;
    const among = numberedLines(texts.get(path) ?? '');
    const isAdded = changeTo(path)?.added.some(({ number }) => number === line);
    return { path, line, text: among[line - 1]?.text ?? '', state: isAdded ? 'added' : 'unchanged', among };
  };

  const deletedAt = (path: string, quote: string, claimed: number): Place | undefined => {
    const among = changeTo(path)?.removed ?? [];
    const claimedIndex = among.findLastIndex(({ number }) => number <= claimed);
    const found = among[(locate(textOf(among), quote, claimedIndex + 1) ?? 0) - 1];
    return found && { path, line: found.number, text: found.text, state: 'deleted', among };
  };

  const placeOf = (path: string, quote: string, claimed: number) => {
    const present = presentAt(path, locate(texts.get(path) ?? '', quote, claimed));
    const deleted = deletedAt(path, quote, claimed);
    const meansDeleted = deleted?.line === claimed && present?.line !== claimed;
    return meansDeleted ? deleted : (present ?? deleted);
  };

  return {
    pathOf,
    place({ path: given, line = 1, quote }) {
      const path = pathOf(given);
      return placeOf(path, quote, line) ?? placeOf(path, quote.replace(DIFF_SIGN, ''), line);
    },
    proof({ path: given, line = 1, quote }) {
      const path = pathOf(given);
      const text = texts.get(path) ?? '';
      const found = locateProof(text, quote, line) ?? locateProof(text, quote.replace(ADDED_SIGN, ''), line);
      return presentAt(path, found);
    },
    holds: ({ path, quote }) => holdsQuote(texts.get(pathOf(path)) ?? '', quote),
  };
}
