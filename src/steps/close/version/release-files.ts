import { restore } from '../../../base/markdown/escape.js';
import type { Config } from '../../../domain/config/config.js';
import { askedBump, mergedStories } from '../../../domain/state/closing-commands.js';
import { coversMergedStories, landedRelease, type Release } from '../../../domain/state/release.js';
import { hasLanded, type Snapshot } from '../../../domain/state/snapshot.js';
import { changedBehaviours } from '../../../domain/state/story-evidence.js';
import { entriesFor } from '../../../domain/tickets/ticket.js';
import { bumped, highestVersion, isVersion, nextPrerelease } from '../../../domain/version.js';
import { messagesBetween } from '../../../systems/git/commits.js';
import { changedPaths } from '../../../systems/git/diff.js';
import type { Git } from '../../../systems/git/git.js';
import { Tree } from '../../../systems/git/tree.js';
import type { Formatter } from '../../runtime/conventions/formatter.js';
import { changesetPath, type ReleaseTool } from '../../runtime/conventions/release-tools.js';
import { Changelog } from '../changelog/edit.js';
import { changelogOf, releaseNotes } from '../changelog/notes.js';
import { filesAt } from '../files.js';
import { filesWithVersion, readScheme, unknownScheme, type ReleaseScheme } from '../scheme/scheme.js';
import { versionsIn } from '../scheme/stated-versions.js';
import { newestFirst } from '../scheme/tags.js';
import type { Claims } from '../sign-off/claims.js';
import { breakingChanges, chooseBump, type Breaking, type ChosenBump } from './bump.js';
import { changesetFor } from './changeset.js';
import type { Files } from './files/version-file.js';

/** What a release commit holds, and what its record says of it. */
export interface Versioning {
  record: Pick<Release, 'version' | 'previous' | 'tagForm' | 'changelog' | 'tool' | 'commitType'> & {
    reason: string;
  };
  /** The new contents, by path. */
  files: Map<string, string>;
  /** What breaks, where a release tool must read that in the commit. */
  breakingChange?: string;
}

export interface VersioningInput {
  git: Git;
  snapshot: Snapshot;
  config: Config;
  format: Formatter;
  /** The commit that the release commit goes on top of. */
  parent: string;
}

interface ReleaseDraft extends VersioningInput {
  scheme: ReleaseScheme;
  files: Files;
  breaking: Breaking[];
  /** The version that it counts on from. */
  previous: string;
}

const COMMIT_TYPES = { major: 'feat!', minor: 'feat', patch: 'fix' };

const ownVersions = ({ epic }: Snapshot) =>
  entriesFor(epic, 'release').flatMap(({ version }) => version || []);

/** The Epic's earlier release commits that set a version, oldest first. */
const landedVersions = (snapshot: Snapshot) =>
  entriesFor(snapshot.epic, 'release').filter(({ version, head }) => version && hasLanded(snapshot, head));

/** The highest version in sight, but for those that the Epic's own earlier release commits have put on its branch. */
async function versionBefore(
  { git, snapshot, parent }: VersioningInput,
  scheme: ReleaseScheme,
): Promise<string> {
  const paths = scheme.versionFiles.map(({ path }) => path);
  const statedAt = async (commit: string) => [...(await versionsIn(new Tree(git, commit), paths)).values()];
  const own = ownVersions(snapshot);
  const versions = [
    scheme.current ?? '0.0.0',
    ...(await statedAt(parent)).filter((version) => !own.includes(version)),
    ...(await statedAt(snapshot.baseBranch.head)),
  ];
  return highestVersion(versions.filter(isVersion)) ?? '0.0.0';
}

function withNewVersion({ snapshot, scheme, files, previous }: ReleaseDraft, version: string) {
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
async function withoutVersion(draft: ReleaseDraft): Promise<Map<string, string>> {
  if (!landedRelease(draft.snapshot)?.version) return new Map();
  const files = await withNewVersion(draft, draft.previous);
  const path = changelogOf(draft.snapshot);
  const { changelog, notes, moved } = await withoutEarlierEntry(draft, path);
  return notes === undefined ? files : files.set(path, changelog.withWaiting(moved));
}

async function changelogWith(draft: ReleaseDraft, path: string, version: string): Promise<string> {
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

/** Gives the repository's release tool what it needs to choose the version. */
async function forTool(
  draft: ReleaseDraft,
  tool: ReleaseTool,
  { size, because }: ChosenBump,
): Promise<Versioning> {
  const { git, snapshot, parent, breaking, format } = draft;
  const files = await withoutVersion(draft);
  const given = tool.reads === 'changesets' ? 'a changeset' : 'conventional commits';
  const reason = `${tool.name} sets the version and makes the tag. It gets ${given} for a ${size} release, because ${because}.`;
  const record = { version: '', tool: tool.name, commitType: COMMIT_TYPES[size], reason };
  if (tool.reads === 'commits')
    return {
      record,
      files,
      breakingChange: size === 'major' ? (breaking[0]?.text ?? snapshot.epic.title) : undefined,
    };

  const path = changesetPath(snapshot.epic.number);
  const changed = await changedPaths(git, await git.mergeBase(snapshot.baseBranch.head, parent), parent);
  // A changeset's summary becomes a list item, which can hold no heading.
  const summary = restore(releaseNotes(snapshot, breaking)).replace(/^### (.*)/gm, '$1:');
  const changeset = await changesetFor(new Tree(git, parent), changed, size, summary);
  return { record, files: files.set(path, await format(path, changeset)) };
}

/** The next version that is neither reserved nor tagged, and the first that was passed over. */
function nextVersion({ scheme, previous }: ReleaseDraft, { bump, size }: ChosenBump, taken: string[]) {
  const after = (version: string) =>
    bump === 'prerelease' ? nextPrerelease(version, size) : bumped(version, size, scheme.isShort);
  const first = after(previous);
  let version = first;
  while (taken.includes(version) || scheme.releases.some((release) => release.version === version))
    version = after(version);
  return { version, reserved: taken.includes(first) ? first : undefined };
}

/** Chooses the version, and writes it on top of the parent. An earlier release commit of the Epic is rewritten, not added to. */
export async function versioning(input: VersioningInput, { tags, taken }: Claims): Promise<Versioning> {
  const { git, snapshot, config, parent } = input;
  const stories = mergedStories(snapshot).map(({ story }) => story);
  const breaking = breakingChanges(stories, await messagesBetween(git, snapshot.baseBranch.head, parent));
  const changed = changedBehaviours(snapshot, mergedStories(snapshot));
  const wishes = { asked: askedBump(snapshot.epic), configured: config.close.bump };
  const wish = chooseBump(wishes, stories, breaking, changed);
  const unversioned = {
    version: '',
    reason: `It sets no version and makes no tag, because ${wish.because}.`,
  };
  if (wish.bump === 'none' && !landedRelease(snapshot)?.version)
    return { record: unversioned, files: new Map() };

  // The Epic's own versions must not pass for the repository's, so the scheme is read from before they were set.
  const untouched = landedVersions(snapshot)[0]?.base ?? parent;
  const scheme = await readScheme(git, untouched, config.close, await newestFirst(git, parent, tags));
  const previous = await versionBefore(input, scheme);
  const draft = { ...input, scheme, breaking, previous, files: await filesAt(git, parent) };
  if (wish.bump === 'none')
    return { record: { ...unversioned, previous }, files: await withoutVersion(draft) };
  if (scheme.tool) return forTool(draft, scheme.tool, wish);
  if (scheme.doubt) throw unknownScheme(scheme.doubt);

  const chosen = chooseBump({ ...wishes, current: previous }, stories, breaking, changed);
  const { version, reserved } = nextVersion(draft, chosen, taken);
  const files = await withNewVersion(draft, version);
  const { tagForm } = scheme;
  // An Epic that has an entry keeps it up to date, wherever that is.
  const hasEntry =
    landedRelease(snapshot)?.version && (await withoutEarlierEntry(draft, changelogOf(snapshot))).notes;
  const changelog = hasEntry ? changelogOf(snapshot) : scheme.changelog;
  if (changelog) files.set(changelog, await changelogWith(draft, changelog, version));

  const kind = chosen.bump === 'prerelease' ? 'prerelease' : `${chosen.bump} release`;
  const reason = `It is a ${kind} after ${previous}, because ${chosen.because}.${reserved ? ` Another Epic has reserved ${reserved}.` : ''}`;
  return { record: { version, previous, tagForm, changelog, reason }, files };
}
