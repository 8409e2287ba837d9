import picomatch from 'picomatch';

export type PathTest = (path: string) => boolean;

/** Git's paths start with neither `./` nor `/`, and a final slash means everything in that folder. */
function normalised(glob: string): string {
  return glob.replace(/^(?:\.?\/)+/, '').replace(/\/+$/, '/**');
}

/** A glob that matches this path and no other. */
export function literalGlob(path: string): string {
  return path.replace(/[\\*?[\]{}()!+@|"]/g, '\\$&');
}

/** `!(a|b)` is a pattern of its own, and no exclusion. */
const isExclusion = (glob: string) => /^!(?!\()/.test(glob);

/**
 * Tests paths from the top of the repository against globs. Hidden files match like any other.
 * A glob that starts with `!` takes paths out, and a later glob that lies within it puts some back.
 * If there are no other globs, the paths are taken out of all there are.
 */
export function globMatcher(globs: readonly string[], { ignoreCase = false } = {}): PathTest {
  const anyOf = (some: string[]) =>
    picomatch(some.map(normalised).filter(Boolean), { dot: true, nocase: ignoreCase });

  const included: string[] = [];
  const excluded: string[] = [];
  const putBack: string[] = [];
  for (const glob of globs) {
    if (isExclusion(glob)) excluded.push(glob.slice(1));
    else if (anyOf(excluded)(normalised(glob))) putBack.push(glob);
    else included.push(glob);
  }

  const isIncluded = anyOf(included.length === 0 && excluded.length > 0 ? ['**'] : included);
  const isExcluded = anyOf(excluded);
  const isPutBack = anyOf(putBack);
  return (path) => isPutBack(path) || (isIncluded(path) && !isExcluded(path));
}
