// Runs a child inside walls: without a view of other processes, and with only named folders and hosts.
import { existsSync } from 'node:fs';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf } from '../../base/errors.js';
import { code, truncate } from '../../base/markdown/escape.js';
import { CONFIG_PATH, type Config } from '../../domain/config/config.js';
import { HaltError } from '../../domain/halt.js';
import { runChild, type ChildOptions, type ChildResult } from '../child-process/child.js';
import { isOnPath, mask } from '../child-process/environment.js';
import { invocation, notice } from '../child-process/invocation.js';
import { withScratchFolder } from '../child-process/scratch.js';
import { filesystemRules, gitFolders, type FileAccess } from './filesystem.js';
import { privateFolderFor } from './home.js';
import { networkRules } from './network.js';
import { entryScript } from './script.js';

export interface Walls extends FileAccess {
  /** Hosts that can be reached, beside the package registries. */
  allow: string[];
}

export interface WalledResult extends ChildResult {
  /** The hosts that the child asked for in vain. */
  refused: string[];
}

/** The Debian package of each program that the walls need on Linux. */
const PACKAGES = { bwrap: 'bubblewrap', socat: 'socat', rg: 'ripgrep' };
export const USER_NAMESPACES = 'kernel.apparmor_restrict_unprivileged_userns';
const MAX_REFUSED = 10;

export function missingPackages(): string[] {
  const needed = process.platform === 'linux' ? Object.entries(PACKAGES) : [];
  return needed.filter(([program]) => !isOnPath(program)).map(([, name]) => name);
}

/** The walls that the config asks for, if it does. */
export function wallsFor(config: Config, inside: 'agent' | 'checks'): Walls | undefined {
  const { unwalled } = invocation();
  if (config.isolation !== 'on' || unwalled === 'everything' || unwalled === inside) return undefined;
  return { allow: config.network.allow, writable: config.writable };
}

function wallsFail(cause: string): HaltError {
  return new HaltError(
    'missing-isolation',
    `${CONFIG_PATH} says \`isolation: on\`, but the walls do not stand here: ${cause}`,
    `In a workflow, run the \`setup-agent\` action first. On Linux, install ${Object.values(PACKAGES).join(', ')}, and allow user namespaces (on Ubuntu 24.04: \`sudo sysctl -w ${USER_NAMESPACES}=0\`). To run without walls, pass \`--no-isolation\` on the command line, or set \`isolation: off\`.`,
  );
}

export function describeRefused(host: string): string {
  return `The walls refused ${code(host)}. If the work needs it, add it to \`network.allow\` in ${CONFIG_PATH}.`;
}

/** Sentences on what the walls kept from a command that failed, since that may be the cause. */
export function describeObstacles({ refused, stdout }: WalledResult): string[] {
  const readOnly = `Inside the walls, a folder beside the checkout can be written only if \`writable\` in ${CONFIG_PATH} names it.`;
  return [
    ...refused.map(describeRefused),
    ...(/Read-only file system|EROFS/i.test(stdout) ? [readOnly] : []),
  ];
}

/** Throws if the program was never started, because the walls did not stand. */
function tryInside(walls: Walls, command: string[], options: ChildOptions): Promise<WalledResult> {
  return withScratchFolder(async (control) => {
    const { withSandbox } = await import('./sandbox-runtime.js');
    const own = privateFolderFor(options.cwd);
    const outbox = join(control, 'outbox');
    const sealed = join(control, 'sealed');
    const files = { state: join(outbox, 'state'), forbidden: join(sealed, 'forbidden') };
    const script = join(sealed, 'enter.sh');
    const { hosts, forwarded } = networkRules(walls.allow);
    await Promise.all([mkdir(outbox), mkdir(sealed)]);
    await writeFile(
      script,
      entryScript({ command, env: options.env, own, forwarded, files, login: walls.login }),
    );

    const filesystem = await filesystemRules(options.cwd, {
      ...walls,
      writable: [...walls.writable, own.root, outbox],
    });
    // `writable` may name the whole temporary folder.
    filesystem.denyWrite.push(sealed);
    // Without SHLVL, bash reads the user's `.bashrc`: it takes Node's pipes for a remote shell's connection.
    const env = { ...options.env, SHLVL: '2' };
    const { result, refused } = await withSandbox({ script, hosts, filesystem }, (wrapped) =>
      runChild('bash', ['--norc', '-c', wrapped], { ...options, env }),
    );
    const wasEnded = result.exceeded !== undefined || options.signal?.aborted;
    if (!existsSync(files.state) && !wasEnded)
      throw new Error(result.stderr.trim() || 'the sandbox ended before the command began');

    const missing = result.code === 127 && (await readFile(files.state, 'utf8')) === 'missing';
    const failure = missing ? `could not be started (${command[0]} was not found)` : result.failure;
    const hostsShown = refused.slice(0, MAX_REFUSED).map((host) => truncate(mask(host), 200));
    return { ...result, missing, failure, refused: hostsShown };
  });
}

/** As `runChild`, but inside the walls if there are any. It halts if they do not stand, and never does without. */
export async function runInside(
  walls: Walls | undefined,
  command: [string, ...string[]],
  options: ChildOptions,
): Promise<WalledResult> {
  const [program, ...args] = command;
  if (!walls) return { ...(await runChild(program, args, options)), refused: [] };
  if (process.platform === 'win32') throw wallsFail('they need Linux or macOS.');
  const missing = missingPackages();
  if (missing.length > 0) throw wallsFail(`these are not installed: ${missing.join(', ')}.`);

  const repositories = await gitFolders(options.cwd);
  const result = await tryInside(walls, command, options)
    // A busy machine can fail a first try, as can a socket that vanishes while it is being hidden.
    .catch(() => tryInside(walls, command, options))
    .catch((error: unknown) => {
      throw wallsFail(truncate(messageOf(error), 1000));
    });
  const planted = (await gitFolders(options.cwd)).filter((path) => !repositories.includes(path));
  for (const path of planted) await rm(path, { recursive: true, force: true });
  result.refused.map(describeRefused).forEach(notice);
  return result;
}
