import { z } from 'zod';

export const TIERS = ['fast', 'standard', 'high'] as const;
export type Tier = (typeof TIERS)[number];

const command = z.string({ error: 'must be a shell command, as text' }).min(1).optional();
const model = z.string().min(1).optional();

export const agentKeys = {
  agent: z
    .union([z.enum(['claude', 'none']), z.strictObject({ command: z.array(z.string().min(1)).min(1) })], {
      error: 'this version supports `claude`, `none` and `{ command: [program, argument, …] }`',
    })
    .default('claude')
    .describe('The coding agent that plans, builds and reviews.'),
  models: z
    .strictObject({ fast: model, standard: model, high: model })
    .prefault({})
    .describe('The model for each tier.'),
  checks: z
    .strictObject({
      setup: command,
      lint: command,
      typecheck: command,
      test: command,
      env: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])).default({}),
    })
    .prefault({})
    .describe('The commands that prove a change. Detected from the repository when absent.'),
};
