// The edits of a release commit. An Epic may have made such a commit before, and then rewrites it.
import { restore } from '../../../base/markdown/escape.js';
import type { Config } from '../../../domain/config/config.js';
import { coversMergedStories, landedRelease } from '../../../domain/state/release.js';
import { hasLanded, type Snapshot } from '../../../domain/state/snapshot.js';
import { entriesFor } from '../../../domain/tickets/ticket.js';
import { highestVersion, isVersion } from '../../../domain/version.js';
import type { Git } from '../../../systems/git/git.js';
import { Tree } from '../../../systems/git/tree.js';
import type { Formatter } from '../../runtime/conventions/formatter.js';
import { Changelog } from '../changelog/edit.js';
import { changelogOf, releaseNotes } from '../changelog/notes.js';
import { filesWithVersion, type ReleaseScheme } from '../scheme/scheme.js';
import { versionsIn } from '../scheme/stated-versions.js';
import type { Breaking } from './bump.js';
import type { Files } from './files/version-file.js';

export interface VersioningInput {
  git: Git;
  snapshot: Snapshot;
  config: Config;
  format: Formatter;
  /** The commit that the release commit goes on top of. */
  parent: string;
}

export interface ReleaseDraft extends VersioningInput {
  scheme: ReleaseScheme;
  files: Files;
  breaking: Breaking[];
  /** The version that it counts on from. */
  previous: string;
}

const ownVersions = ({ epic }: Snapshot) =>
  entriesFor(epic, 'release').flatMap(({ version }) => version || []);

/** The Epic's earlier release commits that set a version, oldest first. */
export const landedVersions = (snapshot: Snapshot) =>
  entriesFor(snapshot.epic, 'release').filter(({ version, head }) => version && hasLanded(snapshot, head));

/** The highest version in sight, but for those that the Epic's own earlier release commits have put on its branch. */
export async function versionBefore(
  { git, snapshot, parent }: VersioningInput,
  scheme: ReleaseScheme,
): Promise<string> {
  const paths = scheme.versionFiles.map(({ path }) => path);
  const statedAt = async (commit: string) => [...(await versionsIn(Tree.of(git, commit), paths)).values()];
  const own = ownVersions(snapshot);
  const versions = [
    scheme.current ?? '0.0.0',
    ...(await statedAt(parent)).filter((version) => !own.includes(version)),
    ...(await statedAt(snapshot.baseBranch.head)),
  ];
  return highestVersion(versions.filter(isVersion)) ?? '0.0.0';
}

export function withNewVersion({ snapshot, scheme, files, previous }: ReleaseDraft, version: string) {
  const released = scheme.releases.slice(0, 2).map((release) => release.version);
  return filesWithVersion(scheme, files, version, [previous, ...released, ...ownVersions(snapshot)]);
}

/** The changelog without the Epic's earlier entry, and the unreleased entries that had moved into that. */
async function withoutEarlierEntry({ git, snapshot, files }: ReleaseDraft, path: string) {
  const text = await files.read(path);
  const earlier = landedRelease(snapshot)?.version ?? '';
  const { rest, notes } = new Changelog(path, text).withoutRelease(earlier, snapshot.epic.number);
  const moved: string[] = [];
  for (const { base } of notes === undefined ? [] : landedVersions(snapshot))
    moved.push(new Changelog(path, (await git.readFile(base, path))?.toString()).waiting);
  return { text, changelog: new Changelog(path, rest), notes, moved };
}

/** Takes back what the Epic's earlier release commit did to the version and the changelog. */
export async function withoutVersion(draft: ReleaseDraft): Promise<Map<string, string>> {
  if (!landedRelease(draft.snapshot)?.version) return new Map();
  const files = await withNewVersion(draft, draft.previous);
  const path = changelogOf(draft.snapshot);
  const { changelog, notes, moved } = await withoutEarlierEntry(draft, path);
  return notes === undefined ? files : files.set(path, changelog.withWaiting(moved));
}

export async function changelogWith(draft: ReleaseDraft, path: string, version: string): Promise<string> {
  const { snapshot, breaking, format } = draft;
  const { text, changelog, notes, moved } = await withoutEarlierEntry(draft, path);
  const earlier = landedRelease(snapshot);
  const today = new Date(snapshot.now);
  if (notes !== undefined && earlier && coversMergedStories(snapshot, earlier))
    return format(path, changelog.withRelease(version, notes, today), text);
  // In a file, GitHub acts on no mention or keyword, so the text goes in as it was written.
  const fresh = await format(path, restore(releaseNotes(snapshot, breaking, text)));
  return format(path, changelog.withRelease(version, fresh.replaceAll('\r\n', '\n'), today, moved), text);
}

/** An Epic that has an entry keeps it up to date, wherever that is. */
export async function changelogFor(draft: ReleaseDraft): Promise<string | undefined> {
  const path = changelogOf(draft.snapshot);
  const hasEntry = landedRelease(draft.snapshot)?.version && (await withoutEarlierEntry(draft, path)).notes;
  return hasEntry ? path : draft.scheme.changelog;
}
