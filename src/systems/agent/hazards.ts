import { lstatSync } from 'node:fs';
import { cp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { withScratchFolder } from '../child-process/scratch.js';
import { withScratchCheckout } from '../git/checkout.js';
import { commitTree } from '../git/commits.js';
import { filesNow } from '../git/files-now.js';
import { Git } from '../git/git.js';
import type { Adapter, AgentCall } from './adapter.js';

type Use<T> = (folder: string) => Promise<T>;

const exists = (path: string) => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** The files and folders that have one of these names, at any depth. */
async function pathsNamed(names: string[], folder: string): Promise<string[]> {
  if (names.length === 0) return [];
  const wanted = new Set(names.map((name) => name.toLowerCase()));
  const listed = await new Git(folder).query([
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ]);
  const paths = [...names, ...(listed?.split('\0') ?? [])].flatMap((path) => {
    const parts = path.split('/');
    const depth = parts.findIndex((part) => wanted.has(part.toLowerCase()));
    return depth < 0 ? [] : parts.slice(0, depth + 1).join('/');
  });
  return [...new Set(paths)].filter((path) => exists(join(folder, path)));
}

async function move(paths: string[], from: string, to: string): Promise<void> {
  for (const path of paths.filter((each) => exists(join(from, each)))) {
    // What the agent wrote at the same path stays, so that the publisher sees it and refuses it.
    await cp(join(from, path), join(to, path), { recursive: true, verbatimSymlinks: true, force: false });
    await rm(join(from, path), { recursive: true, force: true });
  }
}

function settingAside<T>(paths: string[], folder: string, use: Use<T>): Promise<T> {
  return withScratchFolder(async (aside) => {
    await move(paths, folder, aside);
    try {
      return await use(folder);
    } finally {
      await move(paths, aside, folder);
    }
  });
}

/**
 * Provides the checkout without the settings files that the CLI would load. An engineer keeps the instruction
 * files, since editing them may be its Task.
 */
export async function withoutHazards<T>(
  { hazards = [], instructionFiles = [] }: Adapter,
  { folder, mode }: Pick<AgentCall, 'folder' | 'mode'>,
  use: Use<T>,
): Promise<T> {
  const paths = await pathsNamed(mode === 'read' ? [...hazards, ...instructionFiles] : hazards, folder);
  if (paths.length === 0) return use(folder);
  // Readers run side by side, so each gets a copy of its own.
  const now = mode === 'read' ? await filesNow(folder) : undefined;
  if (!now) return settingAside(paths, folder, use);
  const commit = await commitTree(now.git, now.tree, [now.head], {
    subject: 'The files to read',
    trailers: {},
  });
  return withScratchCheckout(now.git, commit, (copy) => settingAside(paths, copy.folder, use));
}
