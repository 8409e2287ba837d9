import type { z } from 'zod';
import type { Agent } from '../agent/agent.js';
import { buildPrompt, instructionsFor, type Material } from '../agent/prompt.js';
import type { Git } from '../git/git.js';
import { agentFor, kindOf } from '../model/casting.js';
import type { Config, Tier } from '../model/config.js';
import { HaltError } from '../model/halt.js';

/** Where the planning roles work. They all only read. */
export interface Desk {
  agent: Agent;
  config: Config;
  git: Git;
  /** The commit that prompts come from. */
  trusted: string;
  folder: string;
  /** What people should know about how the plan came about. */
  warnings: string[];
}

export interface Role<T> {
  role: string;
  prompt: URL;
  tier: Tier;
  answer: z.ZodType<T>;
}

/** Each question starts a new agent, which has seen no earlier answer. */
export async function ask<T>(
  { agent, git, trusted, folder }: Desk,
  { role, prompt: shipped, tier, answer }: Role<T>,
  material: Material,
  check?: (answer: T) => string[],
): Promise<T> {
  const prompt = buildPrompt(await instructionsFor(role, shipped, git, trusted), answer, material);
  return agent.ask({ role, mode: 'read', tier, folder, prompt, answer, check });
}

/** For `.catch()`. A `command` agent may know only the planner's role, and must still be able to plan. */
export function unlessUnknownRole(
  desk: Desk,
  role: string,
  consequence: string,
): (error: unknown) => undefined {
  return (error) => {
    const isUnanswered = error instanceof HaltError && ['bad-answer', 'agent-failed'].includes(error.code);
    if (!isUnanswered || kindOf(agentFor(desk.config, role)) !== 'command') throw error;
    desk.warnings.push(`${consequence}, because the agent gave no usable answer as \`${role}\``);
    return undefined;
  };
}
