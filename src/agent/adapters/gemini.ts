import { z } from 'zod';
import type { AgentCall, PackagedAdapter } from '../adapter.js';
import { isLoginFile, loginFile } from '../credentials.js';
import { eventsIn, lastJsonIn } from '../output.js';

const MODELS = { fast: 'flash', standard: 'pro', high: 'pro' };

// No approval mode is read-only: the model can leave plan mode by itself. Only a short list of tools holds.
const READING = ['read_file', 'list_directory', 'glob', 'grep_search'];
const TOOLS = { read: READING, edit: [...READING, 'write_file', 'replace', 'run_shell_command'] };

const textEvent = z.object({ role: z.literal('assistant'), content: z.string() });
const resultEvent = z.object({
  type: z.literal('result'),
  status: z.string(),
  error: z.object({ message: z.string() }).optional(),
  stats: z.object({ total_tokens: z.number() }).optional(),
});

function settings(call: AgentCall) {
  return {
    security: {
      auth: { selectedType: loginFile(call) ? 'oauth-personal' : 'gemini-api-key' },
      environmentVariableRedaction: { enabled: true },
    },
    tools: { core: TOOLS[call.mode] },
    model: { maxSessionTurns: 100 },
    general: { enableAutoUpdate: false, enableAutoUpdateNotification: false, maxAttempts: 5 },
    privacy: { usageStatisticsEnabled: false },
    telemetry: { enabled: false },
    // These keep out the checkout's hooks, `.env`, GEMINI.md, skills and subagents.
    hooksConfig: { enabled: false },
    advanced: { ignoreLocalEnv: true },
    context: { fileName: `${crypto.randomUUID()}.md` },
    skills: { enabled: false },
    experimental: { enableAgents: false },
  };
}

export const gemini: PackagedAdapter = {
  title: 'Gemini CLI',
  package: { name: '@google/gemini-cli', version: '0.72.0' },
  keyVariables: ['GEMINI_API_KEY'],
  baseUrlVariable: 'GOOGLE_GEMINI_BASE_URL',
  login: '.gemini/oauth_creds.json',
  hazards: ['.gemini'],

  launch: (call) => ({
    program: 'gemini',
    args: [
      ...['--output-format', 'stream-json', '--model', call.model ?? MODELS[call.tier], '--skip-trust'],
      ...['--approval-mode', call.mode === 'edit' ? 'yolo' : 'default'],
      ...['--extensions', 'none', '--allowed-mcp-server-names', 'none'],
    ],
    env: {
      GEMINI_CLI_HOME: call.scratch,
      // Otherwise it starts itself a second time, only to have more memory.
      GEMINI_CLI_NO_RELAUNCH: 'true',
      ...(call.key && !isLoginFile(call.key) && { GEMINI_API_KEY: call.key }),
      ...(call.baseUrl && { GOOGLE_GEMINI_BASE_URL: call.baseUrl }),
    },
    files: {
      '.gemini/settings.json': JSON.stringify(settings(call)),
      '.gemini/oauth_creds.json': loginFile(call),
    },
  }),

  read({ stdout, stderr }) {
    const result = eventsIn(stdout, resultEvent).at(-1);
    // The text comes in pieces, and what came before the last tool call is not the answer.
    const lastTurn = stdout.slice(Math.max(0, stdout.lastIndexOf('\n{"type":"tool_result"')));
    const text = eventsIn(lastTurn, textEvent).map(({ content }) => content);
    const message = result?.error?.message ?? stderr;
    const unauthorised = /\b401\b|API key not valid|must specify the GEMINI_API_KEY/.test(message);
    return {
      answer: lastJsonIn(text.join('')),
      spent: { tokens: result?.stats?.total_tokens },
      error: result?.status === 'success' ? undefined : { message, unauthorised },
    };
  },
};
