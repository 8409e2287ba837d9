import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseConfig } from '../../domain/config/config.js';
import { HaltError, isHalt } from '../../domain/halt.js';
import { landedRelease } from '../../domain/state/release.js';
import type { Snapshot } from '../../domain/state/snapshot.js';
import { withScratchFolder } from '../../systems/child-process/scratch.js';
import { commitFiles, commitTree, mergeCommits, type Message } from '../../systems/git/commits.js';
import { changedPaths } from '../../systems/git/diff.js';
import type { Git } from '../../systems/git/git.js';
import { filesAt } from './files.js';
import { EMPTY_CHANGELOG, withoutRelease, withRelease } from './version/changelog.js';
import type { Files } from './version/files/version-file.js';
import { currentVersion, statedVersions, withVersion } from './version/version.js';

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

/** With the highest version on all sides, only the other changes to these files are left to merge. */
async function mergeVersionFiles(git: Git, sides: Sides<Files>): Promise<Map<string, string>> {
  const version = currentVersion((await Promise.all(sides.map(statedVersions))).flat(), []);
  const levelled = await Promise.all(sides.map((files) => withVersion(files, version)));
  const merged = new Map<string, string>();
  for (const path of levelled[0]?.keys() ?? []) {
    const texts = levelled.flatMap((files) => files.get(path) ?? []);
    const text = texts.length === sides.length ? await mergeTexts(git, texts) : undefined;
    if (text !== undefined) merged.set(path, text);
  }
  return merged;
}

/** Keeps the lines of both sides, and puts the Epic's own entry back on top. */
async function mergeChangelog(
  git: Git,
  sides: Sides<Files>,
  snapshot: Snapshot,
): Promise<Map<string, string>> {
  const path = parseConfig(snapshot.configFile).close.changelog;
  const version = landedRelease(snapshot)?.version ?? '';
  const [ours, base, theirs] = await Promise.all(sides.map((files) => files.read(path)));
  if (ours === undefined || theirs === undefined) return new Map();
  const split = (text: string) => withoutRelease(text, version, snapshot.epic.number);
  const rests = [ours, base ?? EMPTY_CHANGELOG, theirs].map((text) => split(text).rest);
  const merged = await mergeTexts(git, rests, '--union');
  if (merged === undefined) return new Map();
  const { notes } = split(ours);
  return new Map([[path, notes === undefined ? merged : withRelease(merged, version, notes)]]);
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
  const changes = await Promise.all([ours, theirs].map((side) => changedPaths(git, base, side)));
  // A file that cannot be read keeps its conflict, which is then what the person hears about.
  const unreadable = (error: unknown) => {
    if (error instanceof HaltError) return new Map<string, string>();
    throw error;
  };
  const merged = [
    ...(await mergeVersionFiles(git, sides).catch(unreadable)),
    ...(await mergeChangelog(git, sides, snapshot).catch(unreadable)),
  ];
  return new Map(merged.filter(([path]) => changes.every((paths) => paths.includes(path))));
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
