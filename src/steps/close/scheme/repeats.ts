import { code } from '../../../base/markdown/escape.js';
import { isBorrowed, isChangelog, isFixture, isLockfile } from '../../../base/paths.js';
import { HaltError } from '../../../domain/halt.js';
import { changedPaths } from '../../../systems/git/diff.js';
import type { Git } from '../../../systems/git/git.js';
import { Tree } from '../../../systems/git/tree.js';
import { isWorkflow } from '../../runtime/conventions/release-tools.js';
import { linesMentioning, type RepeatedLine } from '../version/repeated-lines.js';
import type { ReleaseTag } from './tags.js';

/** By path. */
export type Repeats = Map<string, RepeatedLine[]>;

const MAX_FILES = 200;

/** The default token may not push a workflow, and a lockfile is full of other projects' versions. */
const isOffLimits = (path: string) =>
  [isWorkflow, isLockfile, isBorrowed, isFixture, isChangelog].some((is) => is(path));

/** The files that the last release changed, and that hold its version. */
async function filesThatGained(git: Git, last: ReleaseTag, earlier: ReleaseTag): Promise<string[]> {
  const changed = new Set(await changedPaths(git, earlier.commit, last.commit));
  // A partial clone may lack a file's contents. git then fails, but still names the others.
  const { stdout } = await git.attempt([
    'grep',
    '-IlzF',
    '--full-name',
    '-e',
    last.version,
    last.commit,
    '--',
  ]);
  const holding = stdout
    .toString()
    .split('\0')
    .map((entry) => entry.slice(last.commit.length + 1));
  return holding.filter((path) => changed.has(path) && !isOffLimits(path)).slice(0, MAX_FILES);
}

/** The lines in which the last release replaced the version before it, and that still hold one of `versions`. */
export async function repeatsOfLastRelease(
  git: Git,
  tree: Tree,
  [last, earlier]: ReleaseTag[],
  versions: string[],
): Promise<Repeats> {
  const repeats: Repeats = new Map();
  if (!last || !earlier) return repeats;
  const paths = await filesThatGained(git, last, earlier);
  const before = await Tree.of(git, earlier.commit).read(paths);
  const after = await Tree.of(git, last.commit).read(paths);

  for (const [path, now] of await tree.read(paths)) {
    const linesOf = (text: string | undefined) => new Set(text?.split(/\r?\n/));
    const [linesBefore, linesAfter, linesNow] = [
      linesOf(before.get(path)),
      linesOf(after.get(path)),
      linesOf(now),
    ];
    const moved = linesMentioning(after.get(path) ?? '', last.version).filter((parts) => {
      const old = parts.join(earlier.version);
      // Where the old line stayed, the file lists releases.
      const wasReplaced = linesBefore.has(old) && !linesAfter.has(old);
      return wasReplaced && versions.some((version) => linesNow.has(parts.join(version)));
    });
    if (moved.length > 0) repeats.set(path, moved);
  }
  return repeats;
}

/** The lines of a file in `close.version-files`. If some speak of a version, the rest are left alone. */
export function repeatsInListed(path: string, text: string | undefined, versions: string[]): RepeatedLine[] {
  const lines = versions.flatMap((version) => linesMentioning(text ?? '', version));
  const named = lines.filter((parts) => /version/i.test(parts.join('')));
  if (lines.length > 0) return named.length > 0 ? named : lines;
  const fault = text === undefined ? 'does not exist' : `does not hold the version ${versions[0]}`;
  throw new HaltError(
    'bad-config',
    `${code(path)} is listed in \`close.version-files\`, but ${fault}.`,
    'Put the current version into that file, or take it off the list.',
  );
}
