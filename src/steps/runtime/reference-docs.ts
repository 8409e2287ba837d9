import { globMatcher } from '../../base/globs.js';
import { decode } from '../../base/text/encoding.js';
import type { Config } from '../../domain/config/config.js';
import type { Git } from '../../systems/git/git.js';
import { pathsAt } from '../../systems/git/tree.js';

export interface Doc {
  path: string;
  text: string;
}

export function isReferenceDoc({ docs }: Config): (path: string) => boolean {
  if (docs.reference.length === 0) return () => false;
  return globMatcher([...docs.reference, '!**/node_modules/**'], { ignoreCase: true });
}

/** The text files of a commit whose paths are wanted, in the order of their paths. */
export async function docsAt(git: Git, commit: string, wanted: (path: string) => boolean): Promise<Doc[]> {
  const docs: Doc[] = [];
  for (const path of (await pathsAt(git, commit)).filter(wanted)) {
    const bytes = await git.readFile(commit, path);
    const text = bytes && decode(bytes);
    if (text) docs.push({ path, text });
  }
  return docs;
}

export function referenceDocs(git: Git, commit: string, config: Config): Promise<Doc[]> {
  return docsAt(git, commit, isReferenceDoc(config));
}
