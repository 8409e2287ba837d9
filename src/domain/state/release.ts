import { digest } from '../../base/text/digest.js';
import type { EntryOf } from '../markers/marker.js';
import { epicBranch, isFixStory } from '../tickets/names.js';
import { entriesFor, type Ticket } from '../tickets/ticket.js';
import {
  compareVersions,
  DEFAULT_TAG_FORM,
  isAbandoned,
  isPrerelease,
  tagFor,
  versionOfTag,
} from '../version.js';
import { latestCommand, mergedStories } from './closing-commands.js';
import { hasLanded, pullsFrom, type Pull, type Snapshot } from './snapshot.js';
import type { StoryProgress } from './story-progress.js';

export type Release = EntryOf<'release'>;

/** The tag of a version that the Epic has prepared. */
export function releaseTag(epic: Ticket | undefined, version: string): string {
  const release = epic && entriesFor(epic, 'release').findLast((each) => each.version === version);
  return tagFor(release?.tagForm ?? DEFAULT_TAG_FORM, version);
}

/** With `bump: none`, or where another tool releases, there is no version. */
export function releaseName(epic: Ticket, version: string): string {
  return version ? releaseTag(epic, version) : 'the Epic';
}

function digestOf(stories: StoryProgress[]): string {
  const numbers = stories.map(({ story }) => story.number);
  return digest(numbers.sort((a, b) => a - b).join()).slice(0, 16);
}

/** The merged Stories that are news to users. A fix Story only mends what they have never seen. */
export function releasedStories(snapshot: Snapshot): StoryProgress[] {
  return mergedStories(snapshot).filter(({ story }) => !isFixStory(story));
}

export function storiesDigest(snapshot: Snapshot): string {
  return digestOf(releasedStories(snapshot));
}

/** The latest release commit that `epic/N` has. A later one may still wait for gate 4. */
export function landedRelease(snapshot: Snapshot): Release | undefined {
  return entriesFor(snapshot.epic, 'release').findLast(({ head }) => hasLanded(snapshot, head));
}

export function coversMergedStories(snapshot: Snapshot, { stories }: Release): boolean {
  // Earlier releases of Epicline counted the fix Stories too.
  return [undefined, storiesDigest(snapshot), digestOf(mergedStories(snapshot))].includes(stories);
}

function isOvertaken(
  tags: string[],
  { version, tagForm = DEFAULT_TAG_FORM, abandonedFrom }: Release,
): boolean {
  const released = tags.flatMap((tag) => versionOfTag(tagForm, tag) ?? []);
  const counted = released.filter((other) => !isPrerelease(other) && !isAbandoned(other, abandonedFrom));
  return released.includes(version) || counted.some((other) => compareVersions(other, version) >= 0);
}

/** Its version was taken or overtaken, another Story has merged, or a person has asked to close once more. */
export function isOutdated(snapshot: Snapshot, release: Release): boolean {
  return (
    (release.version !== '' && isOvertaken(snapshot.releases?.tags ?? [], release)) ||
    !coversMergedStories(snapshot, release) ||
    release.epoch < latestCommand(snapshot.epic, 'close')
  );
}

/** The release that a person has signed off. A pull request that merged the Epic's branch earlier is not that. */
export function signedOff(snapshot: Snapshot): { version: string; pull: Pull } | undefined {
  const { epic, ledger } = snapshot;
  const gated = entriesFor(epic, 'verdict').flatMap(({ check, head }) => (check === 'gate-4' ? [head] : []));
  const pull = pullsFrom(snapshot, epicBranch(epic.number)).findLast(
    ({ state, number, head }) => state === 'MERGED' && (number === ledger.proposed || gated.includes(head)),
  );
  if (!pull) return undefined;
  const releases = entriesFor(epic, 'release');
  const release =
    releases.findLast(({ head }) => head === pull.head) ?? landedRelease(snapshot) ?? releases.at(-1);
  return release && { version: release.version, pull };
}
