import type { Config } from '../../../domain/config/config.js';
import { isUnanswered } from '../../../systems/agent/agent.js';
import type { AgentContext } from '../../../systems/agent/role.js';

export const PLANNER = {
  role: 'planner',
  prompt: new URL('../prompts/planner.md', import.meta.url),
  tier: 'high',
} as const;

/** Where the planning roles work. They all only read. */
export interface PlannerContext extends AgentContext {
  config: Config;
  /** What people should know about how the plan came about. */
  warnings: string[];
}

/** For `.catch()`. A `command` agent may know only the planner's role, and must still be able to plan. */
export function unlessUnknownRole(
  plannerContext: PlannerContext,
  role: string,
  consequence: string,
): (error: unknown) => undefined {
  return (error) => {
    if (!isUnanswered(plannerContext.config, role, error)) throw error;
    plannerContext.warnings.push(`${consequence}, because the agent gave no usable answer as \`${role}\``);
    return undefined;
  };
}
