import { posix } from 'node:path';
import type { Tree } from './tree.js';

/** More links in a row than this are taken for a loop. */
const MAX_HOPS = 20;

/** Where a path leads. Nothing, if its links form a loop. */
function resolve(path: string, targets: Map<string, string>): string | undefined {
  let current = path;
  for (let hops = 0; hops < MAX_HOPS; hops++) {
    const parts = current.split('/');
    const prefixes = parts.map((_, index) => parts.slice(0, index + 1).join('/'));
    const link = prefixes.find((prefix) => targets.has(prefix));
    if (link === undefined) return current;
    const target = targets.get(link) ?? '';
    if (posix.isAbsolute(target)) return undefined;
    current = posix.join(posix.dirname(link), target, current.slice(link.length)).replace(/\/$/, '');
  }
  return undefined;
}

/**
 * Every path under which a checkout would open a file, with the real path of that file. Links are followed
 * inside the commit only, so none can show a file of this machine.
 */
export async function realPathsIn(tree: Tree): Promise<Map<string, string>> {
  const paths = await tree.paths();
  const targets = await tree.read(await tree.links());
  const files = new Set(paths.filter((path) => !targets.has(path)));
  const realPaths = new Map([...files].map((path) => [path, path]));
  for (const link of targets.keys()) {
    const target = resolve(link, targets);
    if (target === undefined) continue;
    const inside = files.has(target) ? [] : paths.filter((path) => path.startsWith(`${target}/`));
    for (const path of [target, ...inside]) {
      const real = resolve(path, targets);
      if (real !== undefined && files.has(real)) realPaths.set(link + path.slice(target.length), real);
    }
  }
  return realPaths;
}
