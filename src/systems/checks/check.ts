import { posix } from 'node:path';
import { CHECK_NAMES, type CheckName } from '../../domain/config/checks.js';

/** One command of the checks. */
export interface Check {
  name: CheckName;
  /** Where it runs. Empty for the top of the repository, or else ending in a slash. */
  folder: string;
  run: string;
  env?: Record<string, string>;
}

const LEADING_CD = /^cd\s+([\w@.+/-]+|'[^']+')\s*&&\s*/;

/** As one word of a shell command. */
export function quote(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The folder that `path` leads to from `folder`, in the form of `Check.folder`. */
export function folderAt(folder: string, path: string): string {
  const joined = posix.join(folder, path, '/');
  return joined === './' || joined === '/' ? '' : joined;
}

/** A command of the config. One that starts with `cd web &&` runs in `web`. */
export function parseCheck(name: CheckName, command: string): Check {
  const [cd, path] = LEADING_CD.exec(command) ?? [];
  if (!cd || !path || path.startsWith('/')) return { name, folder: '', run: command };
  return { name, folder: folderAt('', path.replaceAll("'", '')), run: command.slice(cd.length) };
}

/** The check as a command that runs from the top of the repository. */
export function commandOf({ folder, run, env = {} }: Omit<Check, 'name'>): string {
  const path = folder.slice(0, -1).replace(/^-/, './-');
  const variables = Object.entries(env).map(([name, value]) => `${name}=${quote(value)}`);
  const parts = [folder && `cd ${quote(path)}`, variables.length > 0 && `export ${variables.join(' ')}`, run];
  return parts.filter(Boolean).join(' && ');
}

export function inRunningOrder<T extends Check>(checks: T[]): T[] {
  return CHECK_NAMES.flatMap((name) => checks.filter((check) => check.name === name));
}

/** Installing and building alone prove nothing about a change. */
export function provesSomething(checks: Pick<Check, 'name'>[]): boolean {
  return checks.some(({ name }) => name !== 'setup' && name !== 'build');
}
