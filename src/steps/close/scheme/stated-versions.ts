import { isBorrowed, isExample, isFixture, isTestFile } from '../../../base/paths.js';
import { unlessHalted } from '../../../domain/halt.js';
import { compareVersions, isPrerelease, isSnapshot, isVersion } from '../../../domain/version.js';
import type { Git } from '../../../systems/git/git.js';
import { Tree } from '../../../systems/git/tree.js';
import { kindOf } from '../version/files/index.js';
import { pinnedPackages } from '../version/files/npm.js';
import type { ReleaseTag } from './tags.js';

export interface StatedVersion {
  path: string;
  version: string;
}

const MAX_DEPTH = 6;
/** What project generators write. Two files that state one of these need not belong together. */
const FIRST_VERSION = /^(?:0\.0\.[01]|0\.1(?:\.0)?|1\.0(?:\.0)?)(?:-SNAPSHOT)?$/;
const ZERO = /^0\.0(?:\.0)?(?!\.?\d)/;

const depthOf = (path: string) => path.split('/').length;
const isMain = ({ path }: StatedVersion) => depthOf(path) === 1 && !kindOf(path)?.isConstant;

function mayHoldVersion(path: string): boolean {
  const isOwn = ![isBorrowed, isExample, isFixture, isTestFile].some((is) => is(path));
  return (
    depthOf(path) <= MAX_DEPTH &&
    isOwn &&
    kindOf(path) !== undefined &&
    !/(?:^|\/)(?:\.|templates?\/)/.test(path)
  );
}

/** What the files state. One that cannot be read states nothing. */
export async function versionsIn(tree: Tree, paths: string[]): Promise<Map<string, string>> {
  const versions = new Map<string, string>();
  for (const [path, text] of await tree.read(paths)) {
    const version = unlessHalted(() => kindOf(path)?.read(text, path));
    if (version) versions.set(path, version.trim());
  }
  return versions;
}

/** The latest two releases, with what the files stated at each. */
type Past = { release: string; stated: Map<string, string> }[];

/** Whether the releases take their version from the tag, and leave this file as it is. */
function isPlaceholder({ path, version }: StatedVersion, past: Past, isTagged: boolean): boolean {
  if (ZERO.test(version)) return isTagged || /^0\.0\.0\W*(?:dev|semantic|placeholder|set|git)/.test(version);
  // A prerelease of the next line stays as it is while the older line is still released.
  const isAhead = compareVersions(version, past[0]?.release ?? '0.0.0') > 0;
  if (isAhead && isPrerelease(version) && !isSnapshot(version)) return false;
  const leftAlone = past.filter(({ stated }) => stated.get(path) === version);
  if (past[0]?.release === version || leftAlone.length < past.length) return false;
  return leftAlone.length >= (FIRST_VERSION.test(version) ? 1 : 2);
}

/** Whether a file that is no manifest at the root holds the project's version, and not one of its own. */
function isInStep({ path, version }: StatedVersion, main: StatedVersion[], [last, earlier]: Past): boolean {
  const wasReleased = last !== undefined && last.stated.get(path) === last.release;
  if (!wasReleased && !main.some((each) => each.version === version)) return false;
  if (!FIRST_VERSION.test(version)) return true;
  if (earlier) return earlier.stated.get(path) !== version;
  return kindOf(path)?.isConstant === true || main.length === 0;
}

/** Where nothing else states the version, the files nearest to the root do, if they agree and are not behind. */
function nearestToRoot(others: StatedVersion[], released = '0.0.0'): StatedVersion[] {
  const real = others.filter(({ version }) => !ZERO.test(version) && compareVersions(version, released) >= 0);
  const least = Math.min(...real.map(({ path }) => depthOf(path)));
  const versions = new Set(real.filter(({ path }) => depthOf(path) === least).map(({ version }) => version));
  return versions.size === 1 ? real.filter(({ version }) => versions.has(version)) : [];
}

export interface VersionFiles {
  /** The files that a release changes. A version at the root may be of a form that cannot be bumped. */
  bumped: StatedVersion[];
  /** Packages in step with the project, which others ask for by number. */
  pinned: string[];
}

/** The files that state the project's version, judged by how the latest releases treated them. */
export async function versionFilesAt(git: Git, tree: Tree, releases: ReleaseTag[]): Promise<VersionFiles> {
  const paths = (await tree.paths()).filter(mayHoldVersion);
  const texts = await tree.read(paths);
  // A manifest at the root that cannot be read is a halt, since its version would be left behind.
  for (const [path, text] of texts) if (depthOf(path) === 1) kindOf(path)?.read(text, path);
  const stated = [...(await versionsIn(tree, paths))].map(([path, version]) => ({ path, version }));

  const past: Past = [];
  for (const { commit, version } of latestTwo(releases))
    past.push({
      release: version,
      stated: await versionsIn(
        Tree.of(git, commit),
        stated.map(({ path }) => path),
      ),
    });

  const real = stated.filter((each) => !isPlaceholder(each, past, releases.length > 0));
  const main = real.filter(isMain);
  const others = real.filter((each) => !isMain(each) && isVersion(each.version));
  const following = others.filter((each) => isInStep(each, main, past));
  const inStep = main.length + following.length > 0 ? following : nearestToRoot(others, past[0]?.release);

  const pinned = pinnedPackages(texts, await tree.paths()).filter((path) =>
    inStep.some((each) => each.path === path),
  );
  return { bumped: [...main, ...inStep.filter(({ path }) => !pinned.includes(path))], pinned };
}

/** The newest release in this history, and the one before it. */
export function latestTwo(releases: ReleaseTag[]): ReleaseTag[] {
  const [last, ...older] = releases.filter(({ inHistory }) => inHistory);
  const earlier = older.find(({ commit }) => commit !== last?.commit);
  return [last, earlier].filter((release) => release !== undefined);
}
