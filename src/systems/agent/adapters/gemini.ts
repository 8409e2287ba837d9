import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import type { AgentCall, PackagedAdapter } from '../adapter.js';
import { isLoginFile, loginFile } from '../credentials.js';
import { limitIn } from '../limit.js';
import { eventsIn, lastJsonIn, tokensIn } from '../output.js';

const MODELS = { fast: 'flash', standard: 'pro', high: 'pro' };

// No approval mode is read-only: the model can leave plan mode by itself. Only a short list of tools holds.
const READING = ['read_file', 'list_directory', 'glob', 'grep_search'];
const TOOLS = { read: READING, edit: [...READING, 'write_file', 'replace', 'run_shell_command'] };

/** The exit codes for a failed login: Gemini's own, and HTTP 401 cut to one byte. */
const UNAUTHORISED_CODES = [41, 401 % 256];
const OUT_OF_TURNS_CODE = 53;

const textEvent = z.object({ role: z.literal('assistant'), content: z.string() });
const recordedTurn = z.object({
  id: z.string(),
  model: z.string().optional(),
  tokens: z.object({ total: z.number(), input: z.number().default(0), cached: z.number().optional() }),
});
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
      // It would also take the address of the walls' proxy from the shell, since that holds a password.
      environmentVariableRedaction: { enabled: !call.isWalled },
    },
    tools: { core: TOOLS[call.mode] },
    model: { maxSessionTurns: call.turns },
    general: { enableAutoUpdate: false, enableAutoUpdateNotification: false, maxAttempts: 5 },
    privacy: { usageStatisticsEnabled: false },
    telemetry: { enabled: false },
    // Otherwise any `@word` in the prompt pulls in a file with a similar name.
    context: { fileFiltering: { enableRecursiveFileSearch: false } },
    // These keep out the checkout's hooks, `.env`, skills and subagents.
    hooksConfig: { enabled: false },
    advanced: { ignoreLocalEnv: true },
    skills: { enabled: false },
    experimental: { enableAgents: false },
  };
}

/** `@path` would pull that file or folder into the prompt, and no setting stops it. */
function withoutMentions({ prompt, folder }: AgentCall): string {
  return prompt.replace(/(?<!\\)@(?="?([^\s,;!?()[\]{}"'`]+))/g, (at, path: string) =>
    existsSync(join(folder, path.replace(/(?<=\w)\.$/, ''))) ? `\\${at}` : at,
  );
}

export const gemini: PackagedAdapter = {
  title: 'Gemini CLI',
  package: { name: '@google/gemini-cli', version: '0.72.0' },
  keyVariables: ['GEMINI_API_KEY'],
  baseUrlVariable: 'GOOGLE_GEMINI_BASE_URL',
  login: '.gemini/oauth_creds.json',
  loginHosts: ['cloudcode-pa.googleapis.com', 'oauth2.googleapis.com', 'www.googleapis.com'],
  api: ({ baseUrl }) => baseUrl ?? 'https://generativelanguage.googleapis.com',
  hazards: ['.gemini'],
  instructionFiles: ['GEMINI.md'],

  launch: (call) => ({
    program: 'gemini',
    args: [
      ...['--output-format', 'stream-json', '--model', call.model ?? MODELS[call.tier], '--skip-trust'],
      ...['--approval-mode', call.mode === 'edit' ? 'yolo' : 'default'],
      ...(call.images ? ['--include-directories', call.images.folder] : []),
      ...['--extensions', 'none', '--allowed-mcp-server-names', 'none'],
    ],
    env: {
      GEMINI_CLI_HOME: call.scratch,
      // Otherwise it starts itself a second time, only to have more memory.
      GEMINI_CLI_NO_RELAUNCH: 'true',
      ...(call.key && !isLoginFile(call.key) && { GEMINI_API_KEY: call.key }),
      ...(call.baseUrl && { GOOGLE_GEMINI_BASE_URL: call.baseUrl }),
    },
    input: withoutMentions(call),
    report: join(call.scratch, '.gemini/tmp'),
    files: {
      '.gemini/settings.json': JSON.stringify(settings(call)),
      '.gemini/oauth_creds.json': loginFile(call),
    },
  }),

  read({ code, stdout, stderr, report }) {
    const result = eventsIn(stdout, resultEvent).at(-1);
    // The text comes in pieces, and what came before the last tool call is not the answer.
    const lastTurn = stdout.slice(Math.max(0, stdout.lastIndexOf('\n{"type":"tool_result"')));
    const text = eventsIn(lastTurn, textEvent).map(({ content }) => content);
    const message = result?.error?.message ?? stderr;
    const unauthorised = UNAUTHORISED_CODES.includes(code ?? 0) || message.includes('API key not valid');
    // The exit code is the HTTP status, cut to one byte.
    const status = [429, 500, 503, 529].find((each) => each % 256 === code);
    const limit = limitIn({ message, status });
    const outOfTurns = code === OUT_OF_TURNS_CODE;
    // A run that was ended gives no total. Its record repeats a turn each time that the turn grows.
    const turns = new Map(eventsIn(report, recordedTurn).map((turn) => [turn.id, turn]));
    const unpriced = [...turns.values()].map(({ model, tokens }) => ({
      model,
      input_tokens: tokens.input,
      cache_read_tokens: tokens.cached,
      output_tokens: tokens.total - tokens.input,
    }));
    return {
      answer: lastJsonIn(text.join('')),
      spent: { tokens: result?.stats?.total_tokens ?? tokensIn(unpriced) },
      unpriced,
      error: result?.status === 'success' ? undefined : { message, unauthorised, limit, outOfTurns },
    };
  },
};
