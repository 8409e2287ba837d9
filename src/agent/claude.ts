import { z } from 'zod';
import { HaltError } from '../model/halt.js';
import { parseJson } from '../model/json.js';
import type { PackagedAdapter } from './adapter.js';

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

const MAX_TURNS = '100';

const resultSchema = z.object({
  is_error: z.boolean(),
  subtype: z.string(),
  result: z.string().optional(),
  errors: z.array(z.string()).default([]),
  api_error_status: z.number().nullish(),
  structured_output: z.unknown().optional(),
  total_cost_usd: z.number().default(0),
});

function keyVariable(key: string): string {
  return key.startsWith('sk-ant-oat') ? 'CLAUDE_CODE_OAUTH_TOKEN' : 'ANTHROPIC_API_KEY';
}

export const claude: PackagedAdapter = {
  package: { name: '@anthropic-ai/claude-code', version: '2.1.353' },
  keyVariables: ['ANTHROPIC_API_KEY', 'CLAUDE_CODE_OAUTH_TOKEN'],
  logins: ['.claude/.credentials.json'],

  launch: ({ mode, tier, model, key, schema }) => ({
    program: 'claude',
    args: [
      ...['-p', '--output-format', 'json', '--no-session-persistence', '--max-turns', MAX_TURNS],
      ...['--model', model ?? MODELS[tier], '--json-schema', schema.json],
      ...IGNORE_CHECKOUT,
      ...TOOLS[mode],
    ],
    env: {
      CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1',
      DISABLE_AUTOUPDATER: '1',
      DISABLE_TELEMETRY: '1',
      // By default even a wrong key is retried for three minutes.
      CLAUDE_CODE_MAX_RETRIES: '4',
      ...(key && { [keyVariable(key)]: key }),
    },
    inherits: ['ANTHROPIC_BASE_URL', ...(key ? [] : ['ANTHROPIC_API_KEY', 'CLAUDE_CODE_OAUTH_TOKEN'])],
  }),

  read({ failure, stdout, stderr }) {
    const result = resultSchema.safeParse(parseJson(stdout)).data;
    // An API error keeps the subtype "success".
    if (result && !result.is_error && !failure)
      return { answer: result.structured_output, cost: result.total_cost_usd };
    const said = result
      ? (result.result ?? (result.errors.join(' ') || result.subtype))
      : stderr.trim().slice(-1000);
    if (result?.api_error_status === 401 || /not logged in|invalid api key/i.test(said)) {
      throw new HaltError(
        'missing-agent',
        `Claude Code has no valid key: ${said}`,
        'Pass an Anthropic API key as `agent-key`. On the command line, set ANTHROPIC_API_KEY.',
      );
    }
    throw new HaltError(
      'agent-failed',
      `Claude Code ${failure ?? 'gave no result'}: ${said}`,
      'Mend the cause that it names.',
    );
  },
};
