import { posix } from 'node:path';
import { folderOf, nameOf } from '../../../../base/paths.js';
import { withThreeNumbers } from '../../../../domain/version.js';
import { contentsOf, Manifest, openManifests, pathsAbove, type Place } from './manifest.js';
import type { Files, VersionFile } from './version-file.js';

const LOCKFILES = ['package-lock.json', 'npm-shrinkwrap.json'];

const DEPENDENCIES = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'];
/** These repeat what each package asks for, in forms that only their own tool writes. */
const OTHER_LOCKFILE = /(?:^|\/)(?:pnpm-lock\.yaml|yarn\.lock|bun\.lockb?)$/;

/** A package that asks for a sibling's old version would get it from the registry. */
function followInDependencies(file: Manifest, entry: Place, old: Map<string, string>, version: string): void {
  for (const [name, oldVersion] of old) {
    for (const table of DEPENDENCIES) {
      const place = [...entry, table, name];
      const [, operator, asked] = /^([\^~=]?)(.*)$/.exec(file.string(place) ?? '') ?? [];
      if (asked === oldVersion) file.set(place, operator + version);
    }
  }
}

/** npm's lockfile lists the folders of a workspace, and repeats what each asks for. Adds what it opens to `opened`. */
async function followInWorkspace(
  lock: Manifest,
  bumped: Manifest[],
  opened: Map<string, Manifest>,
  version: string,
  files: Files,
): Promise<void> {
  const entries = lock.under(['packages']).filter(([, folder]) => !String(folder).includes('node_modules/'));
  const pathOf = ([, folder]: Place) => posix.join(folderOf(lock.path), String(folder), 'package.json');
  const members = entries.filter(([, folder]) => folder !== '').map(pathOf);
  const siblings = bumped.filter(({ path }) => members.includes(path));
  if (siblings.length === 0) return;

  const old = new Map(siblings.map((each) => [each.string(['name']) ?? '', each.string(['version']) ?? '']));
  for (const entry of entries) {
    const manifest = opened.get(pathOf(entry)) ?? (await openManifests(files, [pathOf(entry)]))[0];
    if (!manifest) continue;
    opened.set(manifest.path, manifest);
    followInDependencies(manifest, [], old, version);
    followInDependencies(lock, entry, old, version);
  }
}

/** Also the manifests of JSR, Deno, Composer and Tauri, which state the version in the same place. */
export const npm: VersionFile = {
  name: /^(?:package|jsr|deno|composer|tauri\.conf)\.json$/,
  read: (text, path) => new Manifest(path, text).string(['version'])?.replace(/^v/, ''),

  async write(paths, given, files) {
    const version = withThreeNumbers(given);
    const manifests = await openManifests(files, paths);
    const packages = paths.filter((path) => nameOf(path) === 'package.json');
    const locks = await openManifests(files, pathsAbove(packages, LOCKFILES));
    const opened = new Map(manifests.map((manifest) => [manifest.path, manifest]));
    for (const lock of locks) await followInWorkspace(lock, manifests, opened, version, files);

    for (const manifest of manifests) manifest.set(['version'], version);
    for (const lock of locks) {
      for (const path of packages) {
        const folder = posix.relative(`/${folderOf(lock.path)}`, `/${folderOf(path)}`);
        if (folder === '') lock.set(['version'], version);
        lock.set(['packages', folder, 'version'], version);
      }
    }
    return contentsOf([...opened.values(), ...locks]);
  },
};

/** The packages that another of these manifests asks for by number, where the lockfile could not follow a bump. */
export function pinnedPackages(texts: Map<string, string>, paths: string[]): string[] {
  if (paths.includes('package-lock.json') && !paths.some((path) => OTHER_LOCKFILE.test(path))) return [];
  const packages = [...texts].filter(([path]) => nameOf(path) === 'package.json');
  const isPinned = (name: string | undefined) =>
    packages.some(([, text]) =>
      text
        .split(`"${name}"`)
        .slice(1)
        .some((rest) => /^\s*:\s*"(?:workspace:)?[\^~=]?\d/.test(rest)),
    );
  return packages
    .filter(([, text]) => isPinned(/"name"\s*:\s*"([^"]+)"/.exec(text)?.[1]))
    .map(([path]) => path);
}
