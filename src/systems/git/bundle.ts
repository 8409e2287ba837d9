import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { HaltError } from '../../domain/halt.js';
import { withScratchFolder } from '../child-process/scratch.js';
import type { Git } from './git.js';

/** Packs the commits up to HEAD that are not reachable from `known`. */
export function packBundle(git: Git, known: string[]): Promise<Buffer> {
  return withScratchFolder(async (folder) => {
    const file = join(folder, 'commits.bundle');
    await git.run(['bundle', 'create', '--quiet', file, 'HEAD', '--not', ...known]);
    return readFile(file);
  });
}

/** Takes in the objects and moves no ref, whatever refs the bundle names. */
export function unpackBundle(git: Git, bundle: Uint8Array): Promise<void> {
  return withScratchFolder(async (folder) => {
    const file = join(folder, 'commits.bundle');
    await writeFile(file, bundle);
    const { code, stderr } = await git.attempt(['bundle', 'unbundle', file]);
    if (code !== 0) {
      throw new HaltError(
        'bad-hand-off',
        `The commits in the hand-off cannot be read: ${stderr}`,
        'Run the step again.',
      );
    }
  });
}
