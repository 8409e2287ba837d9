import { posix } from 'node:path';
import { folderOf, nameOf } from '../../../../base/paths.js';
import { withThreeNumbers } from '../../../../domain/version.js';
import { contentsOf, Manifest, openManifests, pathsAbove } from './manifest.js';
import type { VersionFile } from './version-file.js';

const LOCKFILES = ['package-lock.json', 'npm-shrinkwrap.json'];

/** Also the manifests of JSR, Deno, Composer and Tauri, which state the version in the same place. */
export const npm: VersionFile = {
  name: /^(?:package|jsr|deno|composer|tauri\.conf)\.json$/,
  read: (text, path) => new Manifest(path, text).string(['version'])?.replace(/^v/, ''),

  async write(paths, given, files) {
    const version = withThreeNumbers(given);
    const manifests = await openManifests(files, paths);
    const packages = paths.filter((path) => nameOf(path) === 'package.json');
    const locks = await openManifests(files, pathsAbove(packages, LOCKFILES));
    for (const manifest of manifests) manifest.set(['version'], version);
    for (const lock of locks) {
      for (const path of packages) {
        const folder = posix.relative(`/${folderOf(lock.path)}`, `/${folderOf(path)}`);
        if (folder === '') lock.set(['version'], version);
        lock.set(['packages', folder, 'version'], version);
      }
    }
    return contentsOf([...manifests, ...locks]);
  },
};

/** The packages that another of these manifests asks for by number. A bump would leave that request unmet. */
export function pinnedPackages(texts: Map<string, string>): string[] {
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
