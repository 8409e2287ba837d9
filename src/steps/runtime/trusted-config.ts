import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { CONFIG_PATH, parseConfig, type Config } from '../../domain/config/config.js';
import { isHalt } from '../../domain/halt.js';
import type { Git } from '../../systems/git/git.js';

/** Read from a commit that the change did not write, so that it cannot loosen its own gate. */
export async function configAt(git: Git, trusted: string): Promise<Config> {
  return parseConfig(await git.readFile(trusted, CONFIG_PATH));
}

/** For what runs in a folder that need not be a clone. */
export async function configIn(folder: string): Promise<Config> {
  return parseConfig(await readFile(join(folder, CONFIG_PATH)).catch(() => undefined));
}

/** `execute.planning`, for a command that must not stop at a faulty config. */
export async function planningFolderIn(folder: string): Promise<string> {
  const config = await configIn(folder).catch((error: unknown) => {
    if (!isHalt(error, 'bad-config')) throw error;
  });
  return config?.execute.planning ?? '.';
}
