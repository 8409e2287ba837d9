import { posix } from 'node:path';
import { globMatcher } from '../../../../base/globs.js';
import { folderOf } from '../../../../base/paths.js';
import { withThreeNumbers } from '../../../../domain/version.js';
import { contentsOf, Manifest, openManifests, pathsAbove } from './manifest.js';
import type { Files, VersionFile } from './version-file.js';

const NAME = 'Cargo.toml';
const OWN = ['package', 'version'];
const SHARED = ['workspace', 'package', 'version'];
const DEPENDENCIES = ['dependencies', 'dev-dependencies', 'build-dependencies'];

function membersOf(root: Manifest, files: Files): string[] {
  const globs = (key: string) =>
    root
      .under(['workspace', key])
      .map((place) => posix.join(folderOf(root.path), root.string(place) ?? '', NAME));
  const isMember = globMatcher(globs('members'));
  const isExcluded = globMatcher(globs('exclude'));
  return files.paths.filter((path) => isMember(path) && !isExcluded(path));
}

/** Cargo refuses a workspace in which one crate asks for another's old version. */
function followInDependencies(manifest: Manifest, crates: string[], version: string): void {
  const tables = [[], ['workspace'], ...manifest.under(['target'])].flatMap((parent) =>
    DEPENDENCIES.map((name) => [...parent, name]),
  );
  for (const entry of tables.flatMap((table) => manifest.under(table))) {
    const field = (name: string) => manifest.string([...entry, name]);
    const [, operator] = /^([=^~]?\s*)\d[\w.+-]*$/.exec(field('version') ?? '') ?? [];
    if (operator !== undefined && field('path') && crates.includes(field('package') ?? String(entry.at(-1))))
      manifest.set([...entry, 'version'], operator + version);
  }
}

function followInLockfile(lock: Manifest, crates: string[], version: string): void {
  for (const entry of lock.under(['package'])) {
    const isLocal = lock.get([...entry, 'source']) === undefined;
    if (isLocal && crates.includes(lock.string([...entry, 'name']) ?? ''))
      lock.set([...entry, 'version'], version);
  }
}

export const cargo: VersionFile = {
  name: /^Cargo\.toml$/,

  read(text, path) {
    const manifest = new Manifest(path, text);
    return manifest.string(OWN) ?? manifest.string(SHARED);
  },

  async write(paths, given, files) {
    const version = withThreeNumbers(given);
    const roots = await openManifests(files, pathsAbove(paths, [NAME]));
    const members = new Set(roots.flatMap((root) => membersOf(root, files)));
    for (const root of roots) members.delete(root.path);
    const manifests = [...roots, ...(await openManifests(files, [...members]))];

    const bumped = roots.filter(({ path }) => paths.includes(path));
    // A root crate with a version of its own takes the workspace along only if the two were in step.
    const workspaces = bumped.filter(
      (root) => root.string(SHARED) && [undefined, root.string(SHARED)].includes(root.string(OWN)),
    );
    const inherits = (crate: Manifest) =>
      crate.get([...OWN, 'workspace']) === true &&
      workspaces.some(({ path }) => crate.path.startsWith(folderOf(path)));
    const crates = manifests
      .filter((each) => inherits(each) || bumped.includes(each))
      .flatMap((each) => each.string(['package', 'name']) ?? []);

    for (const manifest of bumped) manifest.set(OWN, version);
    for (const workspace of workspaces) workspace.set(SHARED, version);
    for (const manifest of manifests) followInDependencies(manifest, crates, version);
    const locks = await openManifests(files, pathsAbove(paths, ['Cargo.lock']));
    for (const lock of locks) followInLockfile(lock, crates, version);
    return contentsOf([...manifests, ...locks]);
  },
};
