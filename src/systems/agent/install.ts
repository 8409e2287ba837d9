import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { AgentName } from '../../domain/config/agents.js';
import { HaltError } from '../../domain/halt.js';
import { runChild } from '../child-process/child.js';
import { childEnvironment } from '../child-process/environment.js';
import { ADAPTERS } from './adapters.js';

export interface Installed {
  description: string;
  /** The folder to add to PATH. */
  bin: string;
}

/** Installs outside the checkout, so that no `.npmrc` of the repository decides where the CLI comes from. */
export async function installAgent(name: AgentName, version: string, folder: string): Promise<Installed> {
  const pinned = ADAPTERS[name].package;
  const wanted = version || pinned.version;
  if (!/^\d+\.\d+\.\d+(-[\w.]+)?$/.test(wanted)) {
    throw new HaltError(
      'bad-input',
      `The agent version \`${wanted}\` is not exact.`,
      `Give one like ${pinned.version}.`,
    );
  }
  const description = `${pinned.name}@${wanted}`;
  await mkdir(folder, { recursive: true });
  const npm = async (prefix: string, ...args: string[]) => {
    const options = { cwd: folder, env: childEnvironment({}, ['NPM_CONFIG_REGISTRY']), timeoutMinutes: 10 };
    const { failure, stderr } = await runChild('npm', [...args, '--prefix', prefix], options);
    if (!failure) return;
    throw new HaltError(
      'missing-agent',
      `${description} could not be installed: npm ${failure}. ${stderr.trim().slice(-600)}`,
      'Check that the runner has npm and can reach its registry.',
    );
  };
  await npm(folder, 'install', '--no-audit', '--no-fund', '--ignore-scripts', description);
  // Only the CLI's own install script runs. It links the native binary into place.
  await npm(join(folder, 'node_modules', pinned.name), 'run', '--if-present', 'postinstall');
  return { description, bin: join(folder, 'node_modules', '.bin') };
}
