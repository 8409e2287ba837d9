import { contentsOf, Manifest, openManifests } from './manifest.js';
import type { VersionFile } from './version-file.js';

const PATH = 'package.json';

export const npm: VersionFile = {
  path: PATH,
  read: (text) => new Manifest(PATH, text).string(['version']),

  async write(text, version, files) {
    const locks = await openManifests(files, ['package-lock.json', 'npm-shrinkwrap.json']);
    return contentsOf([
      new Manifest(PATH, text).set(['version'], version),
      ...locks.map((lock) => lock.set(['version'], version).set(['packages', '', 'version'], version)),
    ]);
  },
};
