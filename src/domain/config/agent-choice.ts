import { HaltError } from '../halt.js';
import type { AgentChoice, AgentName, Effort, RoleEntry, Tier } from './agents.js';
import { CONFIG_PATH, type Config } from './config.js';
import { namesOf, ROLES } from './roles.js';

export type AgentKind = AgentName | 'command' | 'none';

export function kindOf(agent: AgentChoice): AgentKind {
  return typeof agent === 'string' ? agent : 'command';
}

/** What the config says about a role, from the most particular entry to the most general. */
function entriesFor(config: Config, role: string): RoleEntry[] {
  const general: RoleEntry = { agent: config.agent, model: config.models, effort: config.effort };
  return [...namesOf(role).flatMap((name) => config.roles[name] ?? []), general];
}

export function agentFor(config: Config, role: string): AgentChoice {
  return entriesFor(config, role).find(({ agent }) => agent)?.agent ?? config.agent;
}

/** A model that was named for one agent is never given to another, which would not know it. */
export function modelFor(config: Config, role: string, tier: Tier): string | undefined {
  const entries = entriesFor(config, role);
  const agentAt = (index: number) => JSON.stringify(entries.slice(index).find(({ agent }) => agent)?.agent);
  return entries
    .filter((_, index) => agentAt(index) === agentAt(0))
    .map(({ model }) => (typeof model === 'string' ? model : model?.[tier]))
    .find(Boolean);
}

export function minutesFor(config: Config, role: string): number {
  const own = entriesFor(config, role).find((entry) => entry['timeout-minutes']);
  return own?.['timeout-minutes'] ?? config['agent-limits']['timeout-minutes'];
}

export function turnsFor(config: Config, role: string): number {
  return entriesFor(config, role).find(({ turns }) => turns)?.turns ?? config['agent-limits'].turns;
}

export function effortFor(config: Config, role: string): Effort | undefined {
  return entriesFor(config, role).find(({ effort }) => effort)?.effort;
}

/** Each kind of agent that some role uses, that of `agent` first. */
export function agentsInUse(config: Config): Exclude<AgentKind, 'none'>[] {
  const choices = [config.agent, ...Object.values(config.roles).flatMap((entry) => entry?.agent ?? [])];
  return [...new Set(choices.map(kindOf))].filter((kind) => kind !== 'none');
}

/** Returns the agent of a role, or halts if it is `none`. Without a role, the agent of any role will do. */
export function requireAgent(config: Config, role?: string): Exclude<AgentChoice, 'none'> {
  const agent = (role ? [role] : ROLES).map((each) => agentFor(config, each)).find((each) => each !== 'none');
  if (agent) return agent;
  throw new HaltError(
    'missing-agent',
    `This step needs an agent, and ${CONFIG_PATH} says \`agent: none\`${role ? ` for the ${role}` : ''}.`,
    `Name an agent in ${CONFIG_PATH} on the default branch.`,
  );
}
