import { posix } from 'node:path';
import { globMatcher } from '../../../../base/globs.js';
import { contentsOf, Manifest, openManifests } from './manifest.js';
import type { Files, VersionFile } from './version-file.js';

const PATH = 'Cargo.toml';
const OWN = ['package', 'version'];
const SHARED = ['workspace', 'package', 'version'];
const DEPENDENCIES = ['dependencies', 'dev-dependencies', 'build-dependencies'];

function membersOf(root: Manifest, files: Files): Promise<Manifest[]> {
  const globs = (key: string) =>
    root.under(['workspace', key]).map((place) => posix.join(root.string(place) ?? '', PATH));
  const isMember = globMatcher(globs('members'));
  const isExcluded = globMatcher(globs('exclude'));
  return openManifests(
    files,
    files.paths.filter((path) => path !== PATH && isMember(path) && !isExcluded(path)),
  );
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

export const cargo: VersionFile = {
  path: PATH,

  read(text) {
    const root = new Manifest(PATH, text);
    return root.string(OWN) ?? root.string(SHARED);
  },

  async write(text, version, files) {
    const root = new Manifest(PATH, text);
    const manifests = [root, ...(await membersOf(root, files))];
    // A root crate with a version of its own takes the workspace along only if the two were in step.
    const movesShared = [undefined, root.string(SHARED)].includes(root.string(OWN));
    const crates = manifests
      .filter((each) => (each.get([...OWN, 'workspace']) === true ? movesShared : each === root))
      .flatMap((each) => each.string(['package', 'name']) ?? []);

    root.set(OWN, version);
    if (movesShared) root.set(SHARED, version);
    for (const manifest of manifests) followInDependencies(manifest, crates, version);
    const locks = await openManifests(files, ['Cargo.lock']);
    for (const lock of locks) {
      for (const entry of lock.under(['package'])) {
        const isLocal = lock.get([...entry, 'source']) === undefined;
        if (isLocal && crates.includes(lock.string([...entry, 'name']) ?? ''))
          lock.set([...entry, 'version'], version);
      }
    }
    return contentsOf([...manifests, ...locks]);
  },
};
