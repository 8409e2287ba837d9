import type { Config } from '../../../domain/config/config.js';
import { isUnanswered } from '../../../systems/agent/agent.js';
import type { Seat } from '../../../systems/agent/role.js';

/** Where the planning roles work. They all only read. */
export interface Desk extends Seat {
  config: Config;
  /** What people should know about how the plan came about. */
  warnings: string[];
}

/** For `.catch()`. A `command` agent may know only the planner's role, and must still be able to plan. */
export function unlessUnknownRole(
  desk: Desk,
  role: string,
  consequence: string,
): (error: unknown) => undefined {
  return (error) => {
    if (!isUnanswered(desk.config, role, error)) throw error;
    desk.warnings.push(`${consequence}, because the agent gave no usable answer as \`${role}\``);
    return undefined;
  };
}
