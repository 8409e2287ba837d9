import { truncate } from '../../base/markdown/escape.js';
import type { Config } from '../../domain/config/config.js';
import { HaltError, ModelLimit } from '../../domain/halt.js';
import { totalUsage, type Usage } from '../../domain/usage.js';
import type { Agent } from '../../systems/agent/agent.js';
import { agentAvailability } from '../../systems/agent/availability.js';
import { withTrustedAgent } from '../../systems/agent/trusted-agent.js';
import type { Material } from '../../systems/agent/prompt.js';
import { askRole, type Role } from '../../systems/agent/role.js';
import type { Git } from '../../systems/git/git.js';
import type { Job } from '../runtime/job.js';

/** What the agents of the closing step work from. */
export interface ClosingContext {
  job: Job;
  git: Git;
  config: Config;
  /** The commit that they see. */
  head: string;
}

export interface OptionalAnswer<T> {
  value?: T;
  /** Why there is no value. */
  failure?: string;
  usage: Usage;
}

export const MAX_FAILURE = 400;

/**
 * Asks one role in a throw-away checkout, which `collect` may read. The release does not depend on these answers,
 * so an agent that is missing or fails is reported and halts nothing. A limit of the model is waited out.
 */
export async function askIfPossible<Answer, T>(
  { job, git, config, head }: ClosingContext,
  role: Role<Answer>,
  material: () => Promise<Material>,
  collect: (answer: Answer, folder: string) => T | Promise<T>,
): Promise<OptionalAnswer<T>> {
  const key = job.context.agentKey;
  const unavailable = agentAvailability(config, key, role.role);
  if (unavailable) return { failure: unavailable, usage: totalUsage([]) };

  const trusted = job.snapshot.defaultBranch.head;

  const gathered = await material();
  const ask = async (agent: Agent, folder: string): Promise<OptionalAnswer<T>> => {
    try {
      const given = await askRole({ agent, git, trusted, folder }, role, gathered);
      return { value: await collect(given, folder), usage: agent.usage };
    } catch (error) {
      if (!(error instanceof HaltError) || error instanceof ModelLimit) throw error;
      job.context.log(error.message);
      return { failure: truncate(error.message.replace(/\.$/, ''), MAX_FAILURE), usage: agent.usage };
    }
  };
  return withTrustedAgent({ git, config, key, trusted, head }, ask);
}
