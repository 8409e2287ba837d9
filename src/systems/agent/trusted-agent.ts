import { readlink, realpath, rm, writeFile } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { agentsInUse } from '../../domain/config/agent-choice.js';
import type { Config } from '../../domain/config/config.js';
import { withCommit, withScratchCheckout } from '../git/checkout.js';
import type { Git } from '../git/git.js';
import { Agent } from './agent.js';

const LINK_MODE = '120000';

export interface Reading {
  git: Git;
  config: Config;
  key: string | undefined;
  /** The commit from which a command agent's own files are taken. */
  trusted: string;
  /** The commit to be read. */
  head: string;
}

/** A link to `/proc/self/environ` would show the reader its key. Such a link becomes a file that names its target. */
async function cutLinksOut(checkout: Git): Promise<void> {
  const root = await realpath(checkout.folder);
  for (const entry of await checkout.list(['ls-files', '-z', '--stage'])) {
    if (!entry.startsWith(LINK_MODE)) continue;
    const link = join(root, entry.slice(entry.indexOf('\t') + 1));
    if ((await realpath(link).catch(() => '')).startsWith(root + sep)) continue;
    const target = await readlink(link);
    await rm(link);
    await writeFile(link, target);
  }
}

/**
 * Calls `use` with an agent and a temporary checkout of `head`. Questions may run in parallel. A command
 * agent's own files come from the trusted commit, so the change cannot replace them. `use` may be called
 * twice.
 */
export function withTrustedAgent<T>(
  { git, config, key, trusted, head }: Reading,
  use: (agent: Agent, folder: string) => Promise<T>,
): Promise<T> {
  const run = (home?: Git) =>
    withScratchCheckout(git, head, async (checkout) => {
      await cutLinksOut(checkout);
      const agent = new Agent(config, key, { home: home?.folder });
      const result = await use(agent, checkout.folder);
      return agent.fallBackOnReviewer() ? use(agent, checkout.folder) : result;
    });
  return agentsInUse(config).includes('command') ? withCommit(git, trusted, run) : run();
}
