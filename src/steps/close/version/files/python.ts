import { contentsOf, Manifest, openManifests, type Place } from './manifest.js';
import type { VersionFile } from './version-file.js';

const PATH = 'pyproject.toml';
const PLACES = [
  ['project', 'version'],
  ['tool', 'poetry', 'version'],
];

export const python: VersionFile = {
  path: PATH,

  read(text) {
    const project = new Manifest(PATH, text);
    return PLACES.map((place) => project.string(place)).find(Boolean);
  },

  async write(text, version, files) {
    const project = new Manifest(PATH, text);
    for (const place of PLACES) project.set(place, version);
    // uv lists the project itself, and `uv sync --locked` fails if that is out of step.
    const locks = await openManifests(files, ['uv.lock']);
    for (const lock of locks) {
      const isRoot = (entry: Place) =>
        ['editable', 'virtual'].some((kind) => lock.string([...entry, 'source', kind]) === '.');
      for (const entry of lock.under(['package']).filter(isRoot)) lock.set([...entry, 'version'], version);
    }
    return contentsOf([project, ...locks]);
  },
};
