import { z } from 'zod';
import { nameOf } from '../../../../base/paths.js';
import { parseJson } from '../../../../base/text/json.js';
import type { ChangedFile } from '../../../../systems/git/diff.js';
import { bothSides } from '../../change.js';
import type { Change } from '../../rule.js';
import { ecosystemOf, isManifest, isOwnPackage, pythonName, type Ecosystem } from './manifests.js';

export interface PackageChange {
  file: ChangedFile;
  ecosystem: Ecosystem;
  name: string;
  /** The version that was and is asked for. Absent where the manifest does not name the package. */
  from: string | undefined;
  to: string | undefined;
}

/** What the changed manifests say differently about their direct dependencies. */
export async function packageChanges(change: Change): Promise<PackageChange[]> {
  const changes: PackageChange[] = [];
  for (const { file, before, after } of await bothSides(change, isManifest)) {
    const ecosystem = ecosystemOf(file.path);
    if (!ecosystem) continue;
    const [old, now] = [(ecosystemOf(file.oldPath) ?? ecosystem).read(before), ecosystem.read(after)];
    for (const name of new Set([...now.keys(), ...old.keys()])) {
      const [from, to] = [old.get(name), now.get(name)];
      if (from !== to && !isOwnPackage(to ?? from ?? '')) changes.push({ file, ecosystem, name, from, to });
    }
  }
  return changes;
}

/** npm's workspaces are asked for by a plain version, so only their own manifests tell them from the registry's. */
async function workspaceNames({ after }: Change): Promise<Set<string | undefined>> {
  const manifests = (await after.paths()).filter(
    (path) => nameOf(path) === 'package.json' && isManifest(path),
  );
  if (manifests.length < 2) return new Set();
  const named = z.object({ name: z.string() });
  return new Set(
    [...(await after.read(manifests)).values()].map((text) => named.safeParse(parseJson(text)).data?.name),
  );
}

/** The packages that come into the repository, as against those that move from one manifest to another. */
export async function newPackages(change: Change, changes: PackageChange[]): Promise<PackageChange[]> {
  const removed = new Set(changes.filter(({ to }) => to === undefined).map(({ name }) => name));
  const added = changes.filter(({ from, name }) => from === undefined && !removed.has(name));
  const own =
    added.some(({ file }) => nameOf(file.path) === 'package.json') && (await workspaceNames(change));
  return added.filter(({ name }) => !own || !own.has(name));
}

/** The changed line of a manifest or lockfile that names a package. */
export function lineNaming({ added }: ChangedFile, name: string): number | undefined {
  const wanted = pythonName(name.replace(/.*:/, ''));
  return added.find(({ text }) =>
    pythonName(text)
      .split(/[^\w@/-]+/)
      .includes(wanted),
  )?.number;
}
