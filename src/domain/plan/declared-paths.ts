import { globMatcher } from '../../base/globs.js';

const bare = (declaration: string) => declaration.replace(/(?<!\/)\/+$/, '').replace(/^\.?\/+/, '');

/** Square and round brackets make no glob here, because web frameworks put them in file names. */
const GLOB = /[*?{]/;

/** A plan or a commit may name a file, a folder, or a glob of either. */
export function declaredBy(declarations: string[]): (path: string) => boolean {
  const names = declarations.map(bare).map((name) => (name === '.' ? '**' : name));
  const globs = names.filter((name) => GLOB.test(name)).flatMap((glob) => [glob, `${glob}/**`]);
  const matches = globMatcher(globs);
  return (path) => names.some((name) => `${path}/`.startsWith(`${name}/`)) || matches(path);
}

/** Whether a declaration on one side covers one on the other. */
export function overlap(some: string[], others: string[]): boolean {
  return some.map(bare).some(declaredBy(others)) || others.map(bare).some(declaredBy(some));
}
