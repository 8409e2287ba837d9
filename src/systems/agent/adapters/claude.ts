import { z } from 'zod';
import { MINUTE } from '../../../base/time.js';
import type { Environment } from '../../child-process/environment.js';
import type { AgentCall, PackagedAdapter } from '../adapter.js';
import { limitIn, type Limit, type Refusal } from '../limit.js';
import { eventsIn, lastJsonIn, tokensIn } from '../output.js';

const MODELS = { fast: 'haiku', standard: 'sonnet', high: 'opus' };

const TOOLS = {
  read: ['--permission-mode', 'dontAsk', '--tools', 'Read,Grep,Glob'],
  edit: [
    '--permission-mode',
    'acceptEdits',
    '--tools',
    'Read,Grep,Glob,Edit,Write,Bash',
    '--allowedTools',
    'Bash',
  ],
};

// Without these, the CLI runs the hooks and servers that a checkout declares, and applies its environment.
const IGNORE_CHECKOUT = ['--setting-sources', '', '--strict-mcp-config', '--disable-slash-commands'];

const count = z.number().catch(0);
const tokens = z
  .object({
    input_tokens: count,
    output_tokens: count,
    cache_creation_input_tokens: count,
    cache_read_input_tokens: count,
  })
  .transform((usage) => ({
    input_tokens: usage.input_tokens + usage.cache_creation_input_tokens + usage.cache_read_input_tokens,
    output_tokens: usage.output_tokens,
    cache_write_tokens: usage.cache_creation_input_tokens,
    cache_read_tokens: usage.cache_read_input_tokens,
  }));

const turnEvent = z.object({
  message: z.object({ id: z.string(), model: z.string().optional(), usage: tokens }),
});
const resultEvent = z.object({
  is_error: z.boolean(),
  subtype: z.string(),
  result: z.string().optional(),
  errors: z.array(z.string()).default([]),
  api_error_status: z.number().nullish(),
  structured_output: z.unknown().optional(),
  total_cost_usd: count,
  usage: tokens.optional(),
});
const subscriptionLimitEvent = z.object({
  rate_limit_info: z.object({ status: z.literal('rejected'), resetsAt: z.number() }),
});

/** A subscription's reset time comes in an event of its own. The message gives it only to the minute. */
function limitOf(stdout: string, refusal: Refusal): Limit | undefined {
  const seconds = eventsIn(stdout, subscriptionLimitEvent).at(-1)?.rate_limit_info.resetsAt;
  return seconds && refusal.status === 429 ? { resetsAt: seconds * 1000 } : limitIn(refusal);
}

function keyEnvironment({ key, hasGateway }: AgentCall): Environment {
  if (!key) return {};
  if (key.startsWith('sk-ant-oat')) return { CLAUDE_CODE_OAUTH_TOKEN: key };
  // Gateways differ in the header from which they take a key of their own.
  const bearer = hasGateway && !key.startsWith('sk-ant-');
  return { ANTHROPIC_API_KEY: key, ...(bearer && { ANTHROPIC_AUTH_TOKEN: key }) };
}

export const claude: PackagedAdapter = {
  title: 'Claude Code',
  package: { name: '@anthropic-ai/claude-code', version: '2.1.353' },
  keyVariables: ['ANTHROPIC_API_KEY', 'CLAUDE_CODE_OAUTH_TOKEN', 'ANTHROPIC_AUTH_TOKEN'],
  baseUrlVariable: 'ANTHROPIC_BASE_URL',
  // On macOS the login itself is in the keychain.
  login: process.platform === 'darwin' ? '.claude.json' : '.claude/.credentials.json',
  loginHosts: ['api.anthropic.com', 'platform.claude.com'],
  api: ({ baseUrl }) => baseUrl ?? 'https://api.anthropic.com',

  launch: (call) => ({
    program: 'claude',
    args: [
      ...['-p', '--output-format', 'stream-json', '--verbose', '--no-session-persistence'],
      ...['--model', call.model ?? MODELS[call.tier], '--max-turns', String(call.turns)],
      ...(call.effort ? ['--effort', call.effort] : []),
      // The schema becomes a tool's input, which must be an object.
      ...(call.schema.type === 'object' ? ['--json-schema', JSON.stringify(call.schema)] : []),
      ...(call.images ? ['--add-dir', call.images.folder] : []),
      ...IGNORE_CHECKOUT,
      ...TOOLS[call.mode],
    ],
    env: {
      CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1',
      DISABLE_AUTOUPDATER: '1',
      DISABLE_TELEMETRY: '1',
      // Otherwise `@/any/path` in a ticket or a diff pulls that file into the prompt.
      CLAUDE_CODE_DISABLE_ATTACHMENTS: '1',
      // By default even a wrong key is retried for three minutes.
      CLAUDE_CODE_MAX_RETRIES: '4',
      // By default a command gets two minutes, and never more than ten.
      BASH_DEFAULT_TIMEOUT_MS: String(Math.ceil(call.shellMinutes * MINUTE)),
      BASH_MAX_TIMEOUT_MS: String(Math.ceil(call.shellMinutes * MINUTE)),
      ...(call.baseUrl && { ANTHROPIC_BASE_URL: call.baseUrl }),
      ...keyEnvironment(call),
    },
  }),

  read({ stdout }) {
    const result = eventsIn(stdout, resultEvent).at(-1);
    if (!result) {
      // A run that was ended gives no total. Each part of a turn repeats that turn's usage.
      const turns = new Map(eventsIn(stdout, turnEvent).map(({ message }) => [message.id, message]));
      const unpriced = [...turns.values()].map(({ model, usage }) => ({ model, ...usage }));
      return { answer: undefined, spent: { tokens: tokensIn(unpriced) }, unpriced };
    }
    const message = result.result ?? (result.errors.join(' ') || result.subtype);
    const unauthorised = result.api_error_status === 401 || /not logged in|invalid api key/i.test(message);
    const limit = limitOf(stdout, { message, status: result.api_error_status });
    const outOfTurns = result.subtype === 'error_max_turns';
    return {
      answer: result.structured_output ?? lastJsonIn(message),
      spent: { cost: result.total_cost_usd, tokens: result.usage && tokensIn([result.usage]) },
      // An API error keeps the subtype "success".
      error: result.is_error ? { message, unauthorised, limit, outOfTurns } : undefined,
    };
  },
};
