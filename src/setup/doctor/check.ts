import type { Config } from '../../domain/config/config.js';
import type { Git } from '../../systems/git/git.js';
import type { Remote } from '../../systems/git/remote.js';
import type { GitHub } from '../../systems/github/client/client.js';
import type { Host } from '../../systems/github/repository/host.js';
import type { Abilities } from '../../systems/github/repository/settings.js';
import type { Caller } from './caller.js';

/** `fail` would stop a first run. `unknown` is what this token may not look at. */
export interface Result {
  status: 'pass' | 'warn' | 'fail' | 'unknown';
  message: string;
  mend?: string;
}

/** The default branch's files, and GitHub if it could be reached. */
export interface Repository {
  git: Git;
  commit: string;
  /** The defaults, if the file is not valid. */
  config: Config;
  caller: Caller | undefined;
  /** The repository that the caller takes Epicline from, if it could be read. */
  host: Host | undefined;
  online: { github: GitHub; remote: Remote; abilities: Abilities; defaultBranch: string } | undefined;
}

/** One thing that `doctor` looks at. It may also fail by throwing a `HaltError`. */
export type DoctorCheck = (repository: Repository) => Result[] | Promise<Result[]>;

export const pass = (message: string): Result => ({ status: 'pass', message });
export const warn = (message: string, mend: string): Result => ({ status: 'warn', message, mend });
export const fail = (message: string, mend: string): Result => ({ status: 'fail', message, mend });
export const unknown = (message: string, mend: string): Result => ({ status: 'unknown', message, mend });

export const OFFLINE = [unknown('GitHub could not be asked.', 'Mend the token first.')];

/** The faults among these, or else the good news. */
export function faultsOr(good: string, faults: (Result | false | undefined)[]): Result[] {
  const found = faults.filter((fault) => fault !== false && fault !== undefined);
  return found.length > 0 ? found : [pass(good)];
}
