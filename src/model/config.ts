import { z } from 'zod';
import { listFaults, parseYaml } from './document.js';
import { FAIL_ON } from './finding.js';
import { HaltError } from './halt.js';

export const CONFIG_PATH = '.github/epicline.yml';

export const TIERS = ['fast', 'standard', 'high'] as const;
export type Tier = (typeof TIERS)[number];

const command = z.string({ error: 'must be a shell command, as text' }).min(1).optional();
const model = z.string().min(1).optional();

function only<const T extends string | boolean>(value: T) {
  return z
    .literal(value, { error: `this version supports only \`${value}\`` })
    .default(value as z.util.NoUndefined<T>);
}

export const configSchema = z.strictObject({
  version: z.literal(1).default(1).describe('The format of this file.'),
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
  plan: z.strictObject({ preview: only(false), tasks: only('issues') }).prefault({}),
  execute: z
    .strictObject({
      parallel: z.int().min(1).max(100).default(4).describe('How many Stories are in flight at once.'),
      schedule: only('ready'),
      checkpoint: only('story'),
    })
    .prefault({}),
  gates: z
    .strictObject({
      'fail-on': z.enum(FAIL_ON).default('high').describe('The lowest severity that blocks a change.'),
    })
    .prefault({}),
});

export type Config = z.infer<typeof configSchema>;

export function parseConfig(file: Uint8Array | undefined): Config {
  const parsed = parseYaml(file ?? new Uint8Array(), configSchema);
  if (!parsed.faults) return parsed.value;
  throw new HaltError(
    'bad-config',
    `${CONFIG_PATH} is not valid: ${listFaults(parsed.faults)}.`,
    `Correct ${CONFIG_PATH} on the default branch.`,
  );
}

export function requireAgent({ agent }: Config): Exclude<Config['agent'], 'none'> {
  if (agent !== 'none') return agent;
  throw new HaltError(
    'missing-agent',
    `This step needs an agent, and ${CONFIG_PATH} says \`agent: none\`.`,
    `Name an agent in ${CONFIG_PATH} on the default branch.`,
  );
}
