import { z } from 'zod';
import { AGENT_NAMES, optionalKeys } from './agents.js';
import { onOrOff } from './isolation.js';

const HEADER_NAME = /^[A-Za-z][\w-]*$/;

const dollars = z.number().nonnegative();
const price = z.strictObject({
  input: dollars.describe('For a million tokens in.'),
  output: dollars.describe('For a million tokens out.'),
  'cached-input': dollars.optional().describe('For a million tokens read from a cache. By default, `input`.'),
});
export type Price = z.infer<typeof price>;

const hostPart = (example: string) => z.string().regex(/^[a-z\d-]+$/i, `must be a name such as ${example}`);

const claudeProvider = z.union(
  [
    z.strictObject({ bedrock: hostPart('us-east-1').describe('The AWS region.') }),
    z.strictObject({ foundry: hostPart('my-resource').describe('The name of the Foundry resource.') }),
  ],
  { error: 'must be `{ bedrock: REGION }` or `{ foundry: RESOURCE }`' },
);
export type ClaudeProvider = z.infer<typeof claudeProvider>;

const headerValue = z.union([z.string().regex(/^[ -~]*$/), z.number(), z.boolean()], {
  error: 'must be one line of ASCII text',
});
const headers = z.record(z.string().regex(HEADER_NAME, "must be a header's name"), headerValue);

export const modelAccessKeys = {
  broker: onOrOff
    .default('on')
    .describe('Whether a proxy in Epicline holds the model key, and stops a call at the spend cap.'),
  prices: z
    .record(z.string(), price)
    .default({})
    .describe("Prices in US dollars, by the model's name. They replace the list prices."),
  'claude-provider': claudeProvider
    .optional()
    .describe('Reaches Claude on Amazon Bedrock or Microsoft Foundry, with an API key of theirs.'),
  'gateway-headers': optionalKeys(AGENT_NAMES, headers.describe("Headers for this agent's requests."))
    .prefault({})
    .describe('Further headers, which the broker adds. Secret ones belong in `agent-key`.'),
  transcripts: onOrOff
    .default('on')
    .describe(
      "Whether each call's transcript is kept and its steps are logged. In a public repository, anyone can read both.",
    ),
};
