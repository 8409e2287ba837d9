import { existsSync } from 'node:fs';
import { cp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { withScratchCheckout } from '../git/checkout.js';
import { commitTree } from '../git/commits.js';
import { filesNow } from '../git/files-now.js';
import { withScratchFolder } from '../process/scratch.js';
import type { AgentCall } from './adapter.js';

type Use<T> = (folder: string) => Promise<T>;

async function move(names: string[], from: string, to: string): Promise<void> {
  for (const name of names) {
    // What the agent wrote at the same path stays, so that the publisher sees it and refuses it.
    await cp(join(from, name), join(to, name), { recursive: true, verbatimSymlinks: true, force: false });
    await rm(join(from, name), { recursive: true, force: true });
  }
}

function settingAside<T>(hazards: string[], folder: string, use: Use<T>): Promise<T> {
  const present = hazards.filter((name) => existsSync(join(folder, name)));
  return withScratchFolder(async (aside) => {
    await move(present, folder, aside);
    try {
      return await use(folder);
    } finally {
      await move(present, aside, folder);
    }
  });
}

/** Lends the checkout without these entries of its top folder, which a CLI would load or run. */
export async function withoutHazards<T>(
  hazards: string[],
  { folder, mode }: { folder: string; mode: AgentCall['mode'] },
  use: Use<T>,
): Promise<T> {
  if (!hazards.some((name) => existsSync(join(folder, name)))) return use(folder);
  // Readers run side by side, so each gets a copy of its own.
  const now = mode === 'read' ? await filesNow(folder) : undefined;
  if (!now) return settingAside(hazards, folder, use);
  const commit = await commitTree(now.git, now.tree, [now.head], {
    subject: 'The files to read',
    trailers: {},
  });
  return withScratchCheckout(now.git, commit, (copy) => settingAside(hazards, copy.folder, use));
}
