import { restore } from '../../../base/markdown/escape.js';
import type { Config } from '../../../domain/config/config.js';
import { askedBump, mergedStories } from '../../../domain/state/closing-commands.js';
import { coversMergedStories, landedRelease } from '../../../domain/state/release.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { entriesFor } from '../../../domain/tickets/ticket.js';
import { messagesBetween } from '../../../systems/git/commits.js';
import type { Git } from '../../../systems/git/git.js';
import { filesAt } from '../files.js';
import type { Claims } from '../sign-off/claims.js';
import { breakingChanges, chooseBump } from './bump.js';
import { withoutRelease, withRelease } from './changelog.js';
import type { Files } from './files/version-file.js';
import { releaseNotes } from './notes.js';
import { currentVersion, nextVersion, statedVersions, withVersion } from './version.js';

export interface Versioning {
  /** Empty with `bump: none`. */
  version: string;
  previous: string | undefined;
  reason: string;
  /** The new version files and changelog, by path. */
  files: Map<string, string>;
}

/** The highest version in sight, but for those that the Epic's own earlier release commits have put on its branch. */
async function versionBefore(git: Git, snapshot: Snapshot, files: Files, tags: string[]): Promise<string> {
  const own = entriesFor(snapshot.epic, 'release').map(({ version }) => version);
  const stated = [
    ...(await statedVersions(files)).filter((version) => !own.includes(version)),
    ...(await statedVersions(await filesAt(git, snapshot.baseBranch.head))),
    ...[landedRelease(snapshot)?.previous ?? []].flat(),
  ];
  return currentVersion(stated, tags);
}

/** Chooses the version, and writes it on top of `base`. An earlier release commit of the Epic is rewritten, not added to. */
export async function versioning(
  git: Git,
  snapshot: Snapshot,
  config: Config,
  base: string,
  { tags, taken }: Claims,
): Promise<Versioning> {
  const { epic, baseBranch } = snapshot;
  const stories = mergedStories(snapshot).map(({ story }) => story);
  const breaking = breakingChanges(stories, await messagesBetween(git, baseBranch.head, base));
  const { bump, because } = chooseBump(
    { asked: askedBump(epic), configured: config.close.bump },
    stories,
    breaking,
  );
  const earlier = landedRelease(snapshot);
  const unversioned = `It sets no version and makes no tag, because ${because}.`;
  if (bump === 'none' && !earlier?.version)
    return { version: '', previous: undefined, reason: unversioned, files: new Map() };

  const tree = await filesAt(git, base);
  const previous = await versionBefore(git, snapshot, tree, [...tags.keys()]);
  const path = config.close.changelog;
  const { rest, notes } = withoutRelease((await tree.read(path)) ?? '', earlier?.version ?? '', epic.number);
  if (bump === 'none') {
    const files = await withVersion(tree, previous);
    return { version: '', previous, reason: unversioned, files: notes ? files.set(path, rest) : files };
  }

  const version = nextVersion(previous, bump, taken);
  const skipped = nextVersion(previous, bump, []);
  const reworded = earlier && coversMergedStories(snapshot, earlier) ? notes : undefined;
  // In a file, GitHub acts on no mention or keyword, so the text goes in as it was written.
  const changelog = withRelease(rest, version, reworded ?? restore(releaseNotes(snapshot, breaking)));
  const reserved = version === skipped ? '' : ` Another Epic has reserved ${skipped}.`;
  return {
    version,
    previous,
    reason: `It is a ${bump} release after ${previous}, because ${because}.${reserved}`,
    files: (await withVersion(tree, version)).set(path, changelog),
  };
}
