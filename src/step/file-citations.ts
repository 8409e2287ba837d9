import type { Tree } from '../git/tree.js';
import { plainPath } from '../model/paths.js';
import { locate } from '../model/quote.js';

export interface FileCitation {
  path: string;
  line: number;
  quote: string;
}

/** As `locate`, but every line of the quote must be there, and bare punctuation proves nothing. */
export function locateWhole(content: string, quote: string, claimed = 1): number | undefined {
  const lines = quote.split('\n').filter((line) => line.trim());
  const holds = /[\p{L}\p{N}]/u.test(lines[0] ?? '') && lines.every((line) => locate(content, line, claimed));
  return holds ? locate(content, quote, claimed) : undefined;
}

/** Reads the cited files in one go, and gives the function that finds where a citation really is. */
export async function fileChecker(
  tree: Tree,
  paths: string[],
): Promise<(citation: FileCitation) => { path: string; line: number } | undefined> {
  const texts = await tree.read(paths.map(plainPath));
  return ({ path: given, line: claimed, quote }) => {
    const path = plainPath(given);
    const line = locateWhole(texts.get(path) ?? '', quote, claimed);
    return line === undefined ? undefined : { path, line };
  };
}
