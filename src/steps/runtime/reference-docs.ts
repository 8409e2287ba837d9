import { globMatcher } from '../../base/globs.js';
import { decode } from '../../base/text/encoding.js';
import type { Config } from '../../domain/config/config.js';
import type { Git } from '../../systems/git/git.js';
import { realPathsIn } from '../../systems/git/symbolic-links.js';
import { Tree } from '../../systems/git/tree.js';

export interface Doc {
  path: string;
  text: string;
}

export function isReferenceDoc({ docs }: Config): (path: string) => boolean {
  if (docs.reference.length === 0) return () => false;
  return globMatcher([...docs.reference, '!**/node_modules/**'], { ignoreCase: true });
}

/** The text files of a commit whose paths are wanted, in the order of their paths. Symbolic links are followed. */
export async function docsAt(git: Git, commit: string, wanted: (path: string) => boolean): Promise<Doc[]> {
  const tree = Tree.of(git, commit);
  const realPaths = [...(await realPathsIn(tree))]
    .filter(([path]) => wanted(path))
    .sort(([one], [other]) => (one < other ? -1 : 1));
  const contents = await tree.contents(realPaths.map(([, real]) => real));
  return realPaths.flatMap(([path, real]) => {
    const bytes = contents.get(real);
    const text = bytes && decode(bytes);
    return text ? [{ path, text }] : [];
  });
}

export function referenceDocs(git: Git, commit: string, config: Config): Promise<Doc[]> {
  return docsAt(git, commit, isReferenceDoc(config));
}
