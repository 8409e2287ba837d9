import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { groupBy } from '../../base/collections.js';
import { isChangelog, isLockfile } from '../../base/paths.js';
import { HaltError, isHalt } from '../../domain/halt.js';
import { landedRelease } from '../../domain/state/release.js';
import type { Snapshot } from '../../domain/state/snapshot.js';
import { highestVersion, isVersion } from '../../domain/version.js';
import { withScratchFolder } from '../../systems/child-process/scratch.js';
import { commitFiles, commitTree, mergeCommits, type Message } from '../../systems/git/commits.js';
import { changedPaths } from '../../systems/git/diff.js';
import type { Git } from '../../systems/git/git.js';
import { Changelog } from './changelog/edit.js';
import { changelogOf } from './changelog/notes.js';
import { filesAt } from './files.js';
import { kindOf, withVersion } from './version/files/index.js';
import type { Files } from './version/files/version-file.js';
import { linesMentioning, withVersionInLines } from './version/repeated-lines.js';

/** The Epic's side, the common ancestor and the base branch's side, in the order that git takes them. */
type Sides<T> = T[];

/** Nothing if the sides conflict. */
function mergeTexts(git: Git, texts: Sides<string>, ...options: string[]): Promise<string | undefined> {
  return withScratchFolder(async (folder) => {
    const paths = texts.map((_, index) => join(folder, String(index)));
    await Promise.all(paths.map((path, index) => writeFile(path, texts[index] ?? '')));
    const { code, stdout } = await git.attempt(['merge-file', '--stdout', ...options, ...paths]);
    return code === 0 ? stdout.toString() : undefined;
  });
}

/** The highest version that the sides state in each of these files. */
async function highestByPath(sides: Sides<Files>, paths: string[]): Promise<Map<string, string>> {
  const highest = new Map<string, string>();
  for (const path of paths.filter(kindOf)) {
    const texts = await Promise.all(sides.map((files) => files.read(path)));
    const stated = texts.flatMap((text) => (text && kindOf(path)?.read(text, path)) ?? []);
    const version = highestVersion(stated.filter(isVersion));
    if (version && new Set(stated).size > 1) highest.set(path, version);
  }
  return highest;
}

/** One side's version files and their lockfiles, each with its highest version. */
async function withHighest(files: Files, highest: Map<string, string>): Promise<Map<string, string>> {
  const written = new Map<string, string>();
  for (const [version, paths] of groupBy(highest.keys(), (path) => highest.get(path) ?? '')) {
    for (const [path, text] of await withVersion(files, paths, version)) written.set(path, text);
  }
  return written;
}

/** With the same version on all sides, only the other changes to these files are left to merge. */
async function mergeVersionFiles(
  git: Git,
  sides: Sides<Files>,
  paths: string[],
  own = '',
): Promise<Map<string, string>> {
  const highest = await highestByPath(sides, paths);
  const rewritten = await Promise.all(sides.map((files) => withHighest(files, highest)));

  const merged = new Map<string, string>();
  for (const path of paths) {
    const found = await Promise.all(
      sides.map(async (files, side) => rewritten[side]?.get(path) ?? files.read(path).catch(() => undefined)),
    );
    const texts = found.filter((text) => text !== undefined);
    if (texts.length < sides.length) continue;

    // Other lines that repeat the Epic's version keep it. If it is overtaken, the next release commit sets them.
    const repeated = own && !isLockfile(path) ? linesMentioning(texts[0] ?? '', own) : [];
    if (repeated.length === 0 && !rewritten[0]?.has(path)) continue;
    const text = await mergeTexts(
      git,
      texts.map((each) => withVersionInLines(each, repeated, own)),
    );
    if (text !== undefined) merged.set(path, text);
  }
  return merged;
}

/** Keeps the lines of both sides, and puts the Epic's own entry back on top. */
async function mergeChangelog(
  git: Git,
  sides: Sides<Files>,
  snapshot: Snapshot,
  path: string,
): Promise<Map<string, string>> {
  const version = landedRelease(snapshot)?.version ?? '';
  const [ours, base, theirs] = await Promise.all(sides.map((files) => files.read(path)));
  if (ours === undefined || theirs === undefined) return new Map();
  const split = (text: string | undefined) =>
    new Changelog(path, text).withoutRelease(version, snapshot.epic.number);
  const merged = await mergeTexts(
    git,
    [ours, base, theirs].map((text) => split(text).rest),
    '--union',
  );
  if (merged === undefined) return new Map();
  const { notes } = split(ours);
  if (notes === undefined) return new Map([[path, merged]]);
  return new Map([[path, new Changelog(path, merged).withRelease(version, notes, new Date(snapshot.now))]]);
}

/** The merged text of the version files and the changelog, where both sides have changed them. */
async function settle(
  git: Git,
  snapshot: Snapshot,
  ours: string,
  theirs: string,
): Promise<Map<string, string>> {
  const base = await git.mergeBase(ours, theirs);
  const sides = await Promise.all([ours, base, theirs].map((commit) => filesAt(git, commit)));
  const theirChanges = new Set(await changedPaths(git, base, theirs));
  const shared = (await changedPaths(git, base, ours)).filter((path) => theirChanges.has(path));
  const changelogs = shared.filter((path) => isChangelog(path) || path === changelogOf(snapshot));
  const others = shared.filter((path) => !changelogs.includes(path));
  // A file that cannot be read keeps its conflict, which is then what the person hears about.
  const unreadable = (error: unknown) => {
    if (error instanceof HaltError) return new Map<string, string>();
    throw error;
  };
  const merged = await Promise.all([
    mergeVersionFiles(git, sides, others, landedRelease(snapshot)?.version).catch(unreadable),
    ...changelogs.map((path) => mergeChangelog(git, sides, snapshot, path).catch(unreadable)),
  ]);
  return new Map(merged.flatMap((files) => [...files]));
}

/**
 * Merges the base branch into the Epic's. Another release leaves conflicts in the version files and the
 * changelog, which need no judgement. Any other conflict is a halt.
 */
export async function syncCommit(
  git: Git,
  snapshot: Snapshot,
  ours: string,
  theirs: string,
  message: Message,
): Promise<string> {
  try {
    return await mergeCommits(git, ours, theirs, message);
  } catch (error) {
    if (!isHalt(error, 'merge-conflict')) throw error;
    const settled = await settle(git, snapshot, ours, theirs);
    // Once both sides agree on those files, git merges the rest, and names what still conflicts.
    const agree = (side: string) => commitFiles(git, side, settled, message);
    const merge = await mergeCommits(git, await agree(ours), await agree(theirs), message);
    const date = await git.run(['log', '-1', '--no-show-signature', '--format=@%ct +0000', merge]);
    return commitTree(git, `${merge}^{tree}`, [ours, theirs], message, date);
  }
}
