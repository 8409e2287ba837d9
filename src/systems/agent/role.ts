import type { z } from 'zod';
import { blocks } from '../../base/markdown/blocks.js';
import type { Tier } from '../../domain/config/config.js';
import type { Git } from '../git/git.js';
import type { AgentCall } from './adapter.js';
import type { Agent } from './agent.js';
import type { Image } from './images.js';
import { withTrustedAgent, type Reading } from './trusted-agent.js';
import { buildPrompt, instructionsFor, type Material } from './prompt.js';

export interface Role<T> {
  role: string;
  /** The instructions that ship. */
  prompt: URL;
  /** Further instructions, which also follow those that a repository has put in their place. */
  addendum?: string;
  tier: Tier;
  answer: z.ZodType<T>;
  /** `read` unless given. */
  mode?: AgentCall['mode'];
}

/** An agent, and where it works. */
export interface AgentContext {
  agent: Agent;
  git: Git;
  /** The commit that prompts come from. */
  trusted: string;
  folder: string;
  /** Those of the tickets that the questions are about. */
  images?: Image[];
}

/** Each question starts a new agent, which has seen no earlier answer. */
export async function askRole<T>(
  { agent, git, trusted, folder, images }: AgentContext,
  { role, prompt: shipped, addendum, tier, answer, mode = 'read' }: Role<T>,
  material: Material,
  check?: (answer: T) => string[],
): Promise<T> {
  const instructions = await instructionsFor(role, shipped, git, trusted);
  const prompt = buildPrompt(blocks(instructions, addendum), answer, material);
  return agent.ask({ role, mode, tier, folder, prompt, images, answer, check });
}

/** One question about a commit, in a checkout that is made for it. */
export function askAbout<T>(
  reading: Reading & Pick<AgentContext, 'images'>,
  role: Role<T>,
  material: Material,
  check?: (answer: T) => string[],
): Promise<T> {
  return withTrustedAgent(reading, (agent, folder) =>
    askRole({ ...reading, agent, folder }, role, material, check),
  );
}
