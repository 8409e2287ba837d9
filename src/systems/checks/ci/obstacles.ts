// Why a command of the CI cannot be a check. Each reason completes "It was left out, because …".
import type { Call } from '../commands/meaning.js';
import { isLeftOut, LEFT_OUT } from '../commands/roles.js';
import { variablesRead, type Statement } from '../commands/shell.js';
import type { Files } from '../files.js';
import type { CiCommand } from './ci-command.js';
import { isResolved } from './expressions.js';
import type { JobStep } from './jobs.js';
import { secretsIn } from './variables.js';

export const NEEDS_SECRET = 'it needs a secret';
export const NEEDS_RUN = 'it uses a value that only a run of the CI has';
export const TRIES_PRODUCT = 'it only tries out the built product, after the tests';

const OTHER_TARGET = /\bcargo\b.* --target[= ]"?(?!x86_64-unknown-linux-gnu)\w+-/;
/** The set-up action runs in a job too, and has these. */
const OF_ANY_JOB = /^(GITHUB_(PATH|ENV|WORKSPACE)|RUNNER_\w+)$/;

const PACKED_FILE = /\.(tgz|whl|nupkg|gem)\b/;

const OTHER_COMMIT = /\borigin\/|\bHEAD[~^]/;

/** In the CI's own commands, the option that picks by history is removed. Inside a script it cannot be. */
function picksByHistory({ depth, args }: Call): boolean {
  return depth > 0 && args.some((arg) => /^(--)?affected$/.test(arg));
}

export interface Circumstances {
  statement: Statement;
  step: JobStep;
  files: Files;
  /** An earlier command of the job started something in the background. */
  hasServer: boolean;
  /** The folders that earlier commands of the job created. */
  madeFolders: Set<string>;
}

export function obstacleTo(command: CiCommand, circumstances: Circumstances): string | undefined {
  const { role, run, folder, env, calls } = command;
  const { statement, step, files, hasServer, madeFolders } = circumstances;
  // An install may work without its registry's token, and nothing works without the install.
  const variables = role === 'setup' || role === 'machine' ? [] : Object.values(step.ownEnv);
  const isSet = (name: string) => name in env || (role === 'machine' && OF_ANY_JOB.test(name));

  if (isLeftOut(role)) return LEFT_OUT[role];
  if (statement.inBackground && role !== 'machine') return LEFT_OUT.serves;
  if (statement.mayFail || step.mayFail) return 'the CI ignores its result';
  if (secretsIn([run, ...variables]).length > 0) return NEEDS_SECRET;
  if (!isResolved(run) || !variablesRead(run).every(isSet)) return NEEDS_RUN;
  // Unlike the set-up action, the checks also run on people's own machines.
  if (role !== 'machine' && /\bsudo\b/.test(run)) return 'it needs root';
  if (calls.some(picksByHistory) || OTHER_COMMIT.test(run)) return LEFT_OUT.history;
  const mayBeDownload = role === 'machine' && /https?:|\btar\b/.test(run);
  if (PACKED_FILE.test(run) && !mayBeDownload) return 'it needs a package that the CI packs first';
  const hasFolder = files.folders.has(folder) || madeFolders.has(folder) || folder.includes('node_modules/');
  if (!hasFolder) return 'its folder is not in the repository';
  if (hasServer && role.endsWith('test')) return 'it needs a server that the job starts in the background';
  if (OTHER_TARGET.test(run)) return 'it builds for another platform';
  if (/\.(ps1|bat|cmd)\b/.test(run.split(' ', 2).join(' '))) return 'it is a script for another shell';
  return undefined;
}
