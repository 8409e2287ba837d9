import gte from 'semver/functions/gte.js';
import valid from 'semver/functions/valid.js';
import { digest } from '../../base/text/digest.js';
import type { EntryOf } from '../markers/marker.js';
import { epicBranch } from '../tickets/names.js';
import { entriesFor } from '../tickets/ticket.js';
import { latestCommand, mergedStories } from './closing-commands.js';
import { hasLanded, pullsFrom, type Pull, type Snapshot } from './snapshot.js';

export type Release = EntryOf<'release'>;

/** The version of a tag such as `v1.2.3`. Pre-releases and floating tags have none. */
export function versionOfTag(tag: string): string | undefined {
  return (/^v\d+\.\d+\.\d+$/.test(tag) && valid(tag)) || undefined;
}

export function storiesDigest(snapshot: Snapshot): string {
  const numbers = mergedStories(snapshot).map(({ story }) => story.number);
  return digest(numbers.sort((a, b) => a - b).join()).slice(0, 16);
}

/** The latest release commit that `epic/N` has. A later one may still wait for gate 4. */
export function landedRelease(snapshot: Snapshot): Release | undefined {
  return entriesFor(snapshot.epic, 'release').findLast(({ head }) => hasLanded(snapshot, head));
}

export function coversMergedStories(snapshot: Snapshot, { stories }: Release): boolean {
  return stories === undefined || stories === storiesDigest(snapshot);
}

/** Its version was taken or overtaken, another Story has merged, or a person has asked to close once more. */
export function isOutdated(snapshot: Snapshot, release: Release): boolean {
  const released = snapshot.releases?.tags.flatMap((tag) => versionOfTag(tag) ?? []) ?? [];
  return (
    (release.version !== '' && released.some((version) => gte(version, release.version))) ||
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
