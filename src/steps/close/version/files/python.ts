import { posix } from 'node:path';
import { folderOf } from '../../../../base/paths.js';
import { contentsOf, Manifest, openManifests, pathsAbove } from './manifest.js';
import type { VersionFile } from './version-file.js';

const PLACES = [
  ['project', 'version'],
  ['tool', 'poetry', 'version'],
];

/** uv lists the projects themselves, and `uv sync --locked` fails if one is out of step. */
function followInLockfile(lock: Manifest, projects: string[], version: string): void {
  for (const entry of lock.under(['package'])) {
    const folder =
      lock.string([...entry, 'source', 'editable']) ?? lock.string([...entry, 'source', 'virtual']);
    if (folder && projects.includes(posix.join(folderOf(lock.path), folder, 'pyproject.toml')))
      lock.set([...entry, 'version'], version);
  }
}

export const python: VersionFile = {
  name: /^pyproject\.toml$/,

  read(text, path) {
    const project = new Manifest(path, text);
    return PLACES.map((place) => project.string(place)).find(Boolean);
  },

  async write(paths, version, files) {
    const projects = await openManifests(files, paths);
    const locks = await openManifests(files, pathsAbove(paths, ['uv.lock']));
    for (const project of projects) for (const place of PLACES) project.set(place, version);
    for (const lock of locks) followInLockfile(lock, paths, version);
    return contentsOf([...projects, ...locks]);
  },
};
