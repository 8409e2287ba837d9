import { withCommit, withScratchCheckout } from '../git/checkout.js';
import type { Git } from '../git/git.js';
import { agentsInUse } from '../model/casting.js';
import type { Config } from '../model/config.js';
import { Agent } from './agent.js';

export interface Reading {
  git: Git;
  config: Config;
  key: string | undefined;
  /** The commit from which a command agent's own files are taken. */
  trusted: string;
  /** The commit to be read. */
  head: string;
}

/**
 * Lends an agent, and a throw-away checkout of `head` for its questions, which may run side by side. The change
 * is only there to be read: it cannot replace the script of a command agent.
 */
export function withTrustedAgent<T>(
  { git, config, key, trusted, head }: Reading,
  use: (agent: Agent, folder: string) => Promise<T>,
): Promise<T> {
  const lend = (home?: Git) =>
    withScratchCheckout(git, head, ({ folder }) => use(new Agent(config, key, home?.folder), folder));
  return agentsInUse(config).includes('command') ? withCommit(git, trusted, lend) : lend();
}
