import { z } from 'zod';
import { ROLES } from './roles.js';

export const TIERS = ['fast', 'standard', 'high'] as const;
export type Tier = (typeof TIERS)[number];

/** The tier that is `steps` higher, or the highest. */
export function tierAbove(tier: Tier, steps: number): Tier {
  return TIERS[TIERS.indexOf(tier) + steps] ?? 'high';
}

/** The agents that Epicline can install and drive by itself. */
export const AGENT_NAMES = ['claude', 'codex', 'gemini', 'copilot', 'opencode'] as const;
export type AgentName = (typeof AGENT_NAMES)[number];

const agent = z.union(
  [z.enum([...AGENT_NAMES, 'none']), z.strictObject({ command: z.array(z.string().min(1)).min(1) })],
  { error: `must be one of ${AGENT_NAMES.join(', ')} and none, or \`{ command: [program, argument, …] }\`` },
);
export type AgentChoice = z.infer<typeof agent>;

// A name that began with a dash would be read as one of the CLI's flags.
const model = z.string().regex(/^[^\s-]/, "must be a model's name");
const models = z.strictObject({
  fast: model.optional().describe('For small, mechanical work.'),
  standard: model.optional().describe('For most Tasks.'),
  high: model.optional().describe('For planning, review and hard Tasks.'),
});

const minutes = z.number().positive().max(1440);
const turns = z.int().positive();
const effort = z.enum(['low', 'medium', 'high', 'xhigh', 'max']);
export type Effort = z.infer<typeof effort>;

const role = z.strictObject({
  agent: agent.optional().describe('The agent for this role.'),
  model: z.union([model, models]).optional().describe('One model for this role, or one for each tier.'),
  'timeout-minutes': minutes.optional().describe('How long one call in this role may take.'),
  turns: turns.optional().describe('How many turns one call in this role may take.'),
  effort: effort.optional().describe('How hard the model thinks in this role.'),
});
export type RoleEntry = z.infer<typeof role>;

/** An object with these keys and no other, so that a misspelt one is told its nearest. */
export function optionalKeys<Name extends string, Value extends z.ZodType>(
  names: readonly Name[],
  value: Value,
) {
  const shape = Object.fromEntries(names.map((name) => [name, value.optional()]));
  return z.strictObject(shape as Record<Name, z.ZodOptional<Value>>);
}

export const agentKeys = {
  agent: agent.default('claude').describe('The coding agent that plans, builds and reviews.'),
  models: models.prefault({}).describe('The model of `agent` for each tier.'),
  effort: effort
    .optional()
    .describe('How hard the model thinks. By default, the agent decides. Gemini CLI has no such setting.'),
  roles: optionalKeys(ROLES, role.describe('What differs for this role.'))
    .prefault({})
    .describe('Another agent, model, effort or limit for a role.'),
  'base-urls': optionalKeys(
    AGENT_NAMES,
    z
      .url({ protocol: /^https?$/, error: 'must be an http or https address' })
      .describe("The gateway that receives this agent's requests, and its key."),
  )
    .prefault({})
    .describe("A gateway for each agent, in place of its vendor's API."),
  'agent-limits': z
    .strictObject({
      'timeout-minutes': minutes.default(30).describe('How long one call of an agent may take.'),
      turns: turns
        .default(100)
        .describe('How many turns one call may take. Codex, Copilot CLI and opencode have no such limit.'),
      'output-megabytes': z
        .number()
        .positive()
        .max(256)
        .default(64)
        .describe('How much one call of an agent may print.'),
    })
    .prefault({})
    .describe('Past a limit, the agent and every process that it started are ended.'),
};
