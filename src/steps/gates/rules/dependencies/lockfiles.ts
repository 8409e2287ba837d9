import semver from 'semver';
import { z } from 'zod';
import { folderOf, foldersAbove, isBorrowed, isFixture, nameOf } from '../../../../base/paths.js';
import { parseJson } from '../../../../base/text/json.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import type { Change } from '../../rule.js';
import { asOneNote } from './notes.js';
import { lineNaming, type PackageChange } from './changes.js';
import { ecosystemLockedBy, pythonName } from './manifests.js';

type Pair = [name: string | undefined, version: string | undefined];

const versions = z.record(z.string(), z.object({ version: z.string().optional() })).catch({});
const npmLock = z
  .object({ packages: versions, dependencies: versions })
  .catch({ packages: {}, dependencies: {} });

function matches(pattern: RegExp) {
  return (text: string) => [...text.matchAll(pattern)].map(([, name, version]): Pair => [name, version]);
}

function readNpm(text: string): Pair[] {
  const { packages, dependencies } = npmLock.parse(parseJson(text));
  return Object.entries({ ...dependencies, ...packages }).map(([path, { version }]) => [
    path.replace(/.*node_modules\//, ''),
    version,
  ]);
}

const readToml = matches(/^name = "(.+)"\r?\nversion = "(.+)"/gm);

/** The packages that each kind of lockfile holds. */
const READERS: Record<string, (text: string) => Pair[]> = {
  'package-lock.json': readNpm,
  'npm-shrinkwrap.json': readNpm,
  'pnpm-lock.yaml': matches(/^ {2}['"]?\/?((?:@[^/\s]+\/)?[^@/\s]+)[@/](\d[^:('"_\s]*)/gm),
  'yarn.lock': matches(/^"?(@?[^@\s]+)@.*:\r?\n {2}version:? "?([^"\s]+)/gm),
  'bun.lock': matches(/: \["(@?[^@"]+)@([^"]+)"/g),
  'uv.lock': readToml,
  'poetry.lock': readToml,
  'pdm.lock': readToml,
  'Cargo.lock': readToml,
  'go.sum': matches(/^(\S+) (v[^\s/]+)/gm),
  'Gemfile.lock': matches(/^ {4}(\S+) \((\d[^)-]*)/gm),
  'Pipfile.lock': matches(/^ {8}"([^"]+)": \{/gm),
  'composer.lock': matches(/"name": "([^"]+)",\s+"version": "v?([^"]+)"/g),
  'packages.lock.json': matches(/^ {6}"([^"]+)": \{/gm),
};

function lockedVersions(path: string, text: string): Map<string, string[]> {
  const locked = new Map<string, string[]>();
  for (const [name = '', version = ''] of READERS[nameOf(path)]?.(text) ?? [])
    locked.set(pythonName(name), [...(locked.get(pythonName(name)) ?? []), version]);
  return locked;
}

/** A range or a version that semver cannot read is given the benefit of the doubt. */
function isMet(spec: string, locked: string[]): boolean {
  if (/[:/]/.test(spec)) return true;
  // The pessimistic operators of Python and Ruby are wider than npm's tilde, so only their floor is held to.
  const range = semver.validRange(spec.replace(/~[=>]/g, '>=').replace(/==+/g, '=').replaceAll(',', ' '));
  return locked.some(
    (version) =>
      !range || !semver.valid(version) || semver.satisfies(version, range, { includePrerelease: true }),
  );
}

async function deletedLockfiles({ files, after }: Change): Promise<Observation[]> {
  const deleted = files.filter(
    ({ status, path }) =>
      status === 'deleted' && ecosystemLockedBy(path) && !isBorrowed(path) && !isFixture(path),
  );
  const paths = deleted.length > 0 ? await after.paths() : [];
  return deleted.flatMap(({ path }): Observation[] => {
    const ecosystem = ecosystemLockedBy(path);
    const manifest = paths.find(
      (other) => folderOf(other) === folderOf(path) && ecosystem?.manifest.test(other),
    );
    const successors = foldersAbove(path).flatMap(
      (folder) => ecosystem?.lockfiles.map((name) => folder + name) ?? [],
    );
    if (!manifest || successors.some((other) => paths.includes(other))) return [];
    return [
      {
        rule: 'lockfile-out-of-step',
        severity: 'MEDIUM',
        path: manifest,
        summary: `${path} is deleted, so nothing fixes the versions of ${manifest} any more.`,
        fix: 'Bring the lockfile back.',
      },
    ];
  });
}

export async function lockfilesOutOfStep(change: Change, changes: PackageChange[]): Promise<Observation[]> {
  const changed = new Set(change.files.map(({ path }) => path));
  const present = new Set(changes.length > 0 ? await change.after.paths() : []);
  const pairs = changes.flatMap((each) => {
    const { file, ecosystem } = each;
    // Only a workspace shares a lockfile, and Go's modules never do.
    const folders = foldersAbove(file.path).slice(0, file.path.endsWith('go.mod') ? 1 : undefined);
    const lockfile = folders
      .flatMap((folder) => ecosystem.lockfiles.map((name) => folder + name))
      .find((path) => present.has(path));
    return lockfile && file.status !== 'deleted' ? [{ ...each, lockfile }] : [];
  });
  const texts = await change.after.read(pairs.map(({ lockfile }) => lockfile));
  const locks = new Map([...texts].map(([path, text]) => [path, lockedVersions(path, text)]));

  const observations: Observation[] = [];
  for (const { file, name, to, lockfile } of pairs) {
    const locked = locks.get(lockfile)?.get(pythonName(name)) ?? [];
    // A removed package may stay in a lockfile that was made anew, because another package needs it.
    const inStep = to === undefined ? locked.length === 0 || changed.has(lockfile) : isMet(to, locked);
    if (inStep) continue;
    observations.push({
      rule: 'lockfile-out-of-step',
      severity: 'MEDIUM',
      path: file.path,
      line: lineNaming(file, name),
      summary:
        to === undefined
          ? `${name} is removed from the manifest, and ${lockfile} is unchanged.`
          : `The manifest asks for ${name} ${to}, and ${lockfile} has ${locked.filter(Boolean).join(', ') || 'no such package'}.`,
      fix: `Run the package manager, and commit ${lockfile}.`,
    });
  }
  return [...(await deletedLockfiles(change)), ...asOneNote(observations)];
}
