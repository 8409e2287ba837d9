import { restore } from '../../../base/markdown/escape.js';
import { askedBump, mergedStories } from '../../../domain/state/closing-commands.js';
import { landedRelease, type Release } from '../../../domain/state/release.js';
import { changedBehaviours } from '../../../domain/state/story-evidence.js';
import { bumped, nextPrerelease } from '../../../domain/version.js';
import { messagesBetween } from '../../../systems/git/commits.js';
import { changedPaths } from '../../../systems/git/diff.js';
import { Tree } from '../../../systems/git/tree.js';
import { changesetPath, type ReleaseTool } from '../../runtime/conventions/release-tools.js';
import { releaseNotes } from '../changelog/notes.js';
import { filesAt } from '../files.js';
import { readScheme, unknownScheme } from '../scheme/scheme.js';
import { newestFirst } from '../scheme/tags.js';
import type { Claims } from '../sign-off/claims.js';
import { breakingChanges, chooseBump, type ChosenBump } from './bump.js';
import { changesetFor } from './changeset.js';
import {
  changelogFor,
  changelogWith,
  landedVersions,
  versionBefore,
  withNewVersion,
  withoutVersion,
  type ReleaseDraft,
  type VersioningInput,
} from './edits.js';

/** What a release commit holds, and what its record says of it. */
export interface Versioning {
  record: Pick<
    Release,
    'version' | 'previous' | 'tagForm' | 'abandonedFrom' | 'changelog' | 'tool' | 'commitType'
  > & {
    reason: string;
  };
  /** The new contents, by path. */
  files: Map<string, string>;
  /** What breaks, where a release tool must read that in the commit. */
  breakingChange?: string;
}

const COMMIT_TYPES = { major: 'feat!', minor: 'feat', patch: 'fix' };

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
  const changeset = await changesetFor(Tree.of(git, parent), changed, size, summary);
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
  const { tagForm, abandonedFrom } = scheme;
  const changelog = await changelogFor(draft);
  if (changelog) files.set(changelog, await changelogWith(draft, changelog, version));

  const kind = chosen.bump === 'prerelease' ? 'prerelease' : `${chosen.bump} release`;
  const reason = `It is a ${kind} after ${previous}, because ${chosen.because}.${reserved ? ` Another Epic has reserved ${reserved}.` : ''}`;
  return { record: { version, previous, tagForm, abandonedFrom, changelog, reason }, files };
}
