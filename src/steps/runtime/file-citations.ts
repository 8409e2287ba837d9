import { plainPath } from '../../base/paths.js';
import { locateWhole } from '../../domain/findings/quote.js';
import type { Tree } from '../../systems/git/tree.js';

export interface FileCitation {
  path: string;
  line: number;
  quote: string;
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
