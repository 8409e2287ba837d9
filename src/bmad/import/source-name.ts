import { existsSync, realpathSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { digest } from '../../base/text/digest.js';
import { Git } from '../../systems/git/git.js';

export const shortDigest = (text: string) => digest(text).slice(0, 16);

/** A name for a path that is the same in every clone, and reveals no home folder. The path need not exist. */
export async function sourceName(folder: string, path: string): Promise<string> {
  const given = resolve(realpathSync(folder), path);
  const whole = existsSync(given) ? realpathSync(given) : given;
  const top = await Git.topOf(folder);
  const inClone = top && relative(top, whole).replaceAll('\\', '/');
  return shortDigest(inClone === undefined || inClone.startsWith('..') ? whole : inClone);
}
