// Prepares a runner for the walls, and for Codex's own sandbox.
import { tmpdir } from 'node:os';
import { HaltError } from '../../domain/halt.js';
import { runChild } from '../child-process/child.js';
import { childEnvironment } from '../child-process/environment.js';
import { missingPackages, USER_NAMESPACES } from './walls.js';

async function runAsRoot(command: string[], mend: string): Promise<void> {
  // `-n`, or sudo would wait for a password.
  const [program = '', ...args] = process.getuid?.() === 0 ? command : ['sudo', '-n', ...command];
  const options = { cwd: tmpdir(), env: childEnvironment(), timeoutMinutes: 10 };
  const { failure, stderr } = await runChild(program, args, options);
  if (!failure) return;
  throw new HaltError(
    'missing-isolation',
    `\`${command.join(' ')}\` ${failure}. ${stderr.trim().slice(-600)}`,
    mend,
  );
}

/** Gives the packages that it installed. */
export async function installWalls(): Promise<string[]> {
  const packages = missingPackages();
  if (packages.length === 0) return [];
  const mend = `Install ${packages.join(', ')} on the runner, or set \`isolation: off\`.`;
  const install = () =>
    runAsRoot(['apt-get', 'install', '--yes', '--no-install-recommends', ...packages], mend);
  // The image's package lists usually do, and updating them takes longer than the install.
  await install().catch(() => runAsRoot(['apt-get', 'update'], mend).then(install));
  return packages;
}

/** Ubuntu 24.04 forbids them. The setting holds for the whole machine, so only GitHub's throw-away ones are changed. */
export async function allowUserNamespaces(): Promise<boolean> {
  if (process.env.RUNNER_ENVIRONMENT !== 'github-hosted' || process.env.RUNNER_OS !== 'Linux') return false;
  const mend = 'Run the job on a virtual machine, not in a container, or set `isolation: off`.';
  // `--ignore`: a kernel without the setting has no such restriction.
  await runAsRoot(['sysctl', '--ignore', '-w', `${USER_NAMESPACES}=0`], mend);
  return true;
}
