import picomatch from 'picomatch';

export type PathTest = (path: string) => boolean;

/** Git's paths start with neither `./` nor `/`, and a final slash means everything in that folder. */
function normalised(glob: string): string {
  return glob.replace(/^(?:\.?\/)+/, '').replace(/\/+$/, '/**');
}

/**
 * Tests paths from the top of the repository against globs. Hidden files match like any other.
 * A glob that starts with `!` takes paths out again. If all do, every other path matches.
 */
export function globMatcher(globs: readonly string[], { ignoreCase = false } = {}): PathTest {
  // `!(a|b)` is a pattern of its own, and no exclusion.
  const isExclusion = (glob: string) => /^!(?!\()/.test(glob);
  const anyOf = (some: string[]) =>
    picomatch(some.map(normalised).filter(Boolean), { dot: true, nocase: ignoreCase });

  const included = globs.filter((glob) => !isExclusion(glob));
  const excluded = globs.filter(isExclusion).map((glob) => glob.slice(1));
  const isIncluded = anyOf(included.length === 0 && excluded.length > 0 ? ['**'] : included);
  const isExcluded = anyOf(excluded);
  return (path) => isIncluded(path) && !isExcluded(path);
}
