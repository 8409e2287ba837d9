import semver from 'semver';
import { parseBump, type Bump } from '../model/bump.js';
import { ordersOn } from '../model/orders.js';
import type { Ticket } from '../model/ticket.js';
import { npm } from './version-files/npm.js';
import type { ReadFile, VersionFile } from './version-files/version-file.js';

const VERSION_FILES: VersionFile[] = [npm];

/** What the maintainer asked for. Otherwise `minor` if a feature Story merged, else `patch`. */
export function chooseBump(epic: Ticket, merged: Ticket[]): Bump {
  const asked = ordersOn([epic], 'close').flatMap(({ argument }) => parseBump(argument) ?? []);
  return (
    asked.at(-1) ??
    (merged.some(({ marker }) => (marker?.type ?? 'feature') === 'feature') ? 'minor' : 'patch')
  );
}

/** Counts on from the highest version that a file or a release tag states, and rewrites those files. */
export async function bumpVersion(file: ReadFile, tags: string[], bump: Bump) {
  const stated = await Promise.all(VERSION_FILES.map((kind) => kind.read(file)));
  const released = tags.filter((tag) => /^v\d+\.\d+\.\d+$/.test(tag));
  const [current = '0.0.0'] = semver.rsort(
    [...stated, ...released].flatMap((each) => semver.valid(each) ?? []),
  );
  const { version } = new semver.SemVer(current).inc(bump);
  const inUse = VERSION_FILES.filter((_kind, index) => stated[index] !== undefined);
  const rewritten = await Promise.all(inUse.map((kind) => kind.write(file, version)));
  return { version, files: new Map(rewritten.flatMap((files) => [...files])) };
}
