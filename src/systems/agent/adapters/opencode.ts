import { join } from 'node:path';
import { z } from 'zod';
import { CONFIG_PATH } from '../../../domain/config/config.js';
import { HaltError } from '../../../domain/halt.js';
import { totalUsage } from '../../../domain/usage.js';
import type { AgentCall, PackagedAdapter } from '../adapter.js';
import { isLoginFile } from '../credentials.js';
import { limitIn } from '../limit.js';
import { eventsIn, lastJsonIn } from '../output.js';

const READING = { '*': 'deny', read: 'allow', grep: 'allow', glob: 'allow' };
const PERMISSIONS = {
  read: READING,
  edit: { ...READING, edit: 'allow', bash: 'allow', external_directory: 'allow' },
};

const SWITCHED_OFF = [
  'AUTOUPDATE',
  'MODELS_FETCH',
  'LSP_DOWNLOAD',
  'PROJECT_CONFIG',
  'CLAUDE_CODE',
  'EXTERNAL_SKILLS',
];

/** The providers whose key the broker can hold. */
const PROVIDERS = new Map([
  ['opencode', { variable: 'OPENCODE_API_KEY', api: 'https://opencode.ai/zen/v1' }],
  ['anthropic', { variable: 'ANTHROPIC_API_KEY', api: 'https://api.anthropic.com/v1' }],
  ['openai', { variable: 'OPENAI_API_KEY', api: 'https://api.openai.com/v1' }],
  ['openrouter', { variable: 'OPENROUTER_API_KEY', api: 'https://openrouter.ai/api/v1' }],
  [
    'google',
    { variable: 'GOOGLE_GENERATIVE_AI_API_KEY', api: 'https://generativelanguage.googleapis.com/v1beta' },
  ],
]);

const count = z.number().default(0);
const tokens = z.object({
  total: z.number().optional(),
  input: count,
  output: count,
  reasoning: count,
  cache: z.object({ read: count, write: count }).prefault({}),
});

const textEvent = z.object({ type: z.literal('text'), part: z.object({ text: z.string() }) });
const stepEvent = z.object({
  type: z.literal('step_finish'),
  part: z.object({ cost: z.number(), tokens }),
});
const errorEvent = z.object({
  type: z.literal('error'),
  error: z.object({
    name: z.string(),
    data: z
      .object({
        message: z.string().optional(),
        statusCode: z.number().optional(),
        responseHeaders: z.record(z.string(), z.string()).optional(),
      })
      .optional(),
  }),
});

/** Without a model, opencode would pick a provider by itself, and send it the repository. */
function provider({ model = '', role, tier, key, baseUrl, hasGateway }: AgentCall) {
  const [, name, id] = /^([^/]+)\/(.+)$/.exec(hasGateway ? `gateway/${model}` : model) ?? [];
  if (!name || !id) {
    throw new HaltError(
      'bad-config',
      `opencode has no model for the ${role} on the tier \`${tier}\`${hasGateway ? '' : ', in the form provider/model'}.`,
      `Name one under \`models\` or \`roles\` in ${CONFIG_PATH}.`,
    );
  }
  const apiKey = key && !isLoginFile(key) ? key : undefined;
  const entry = {
    npm: hasGateway ? '@ai-sdk/openai-compatible' : undefined,
    options: { baseURL: baseUrl, apiKey },
    models: { [id]: {} },
  };
  return { model: `${name}/${id}`, enabled_providers: [name], provider: { [name]: entry } };
}

export const opencode: PackagedAdapter = {
  title: 'opencode',
  package: { name: 'opencode-ai', version: '1.19.5' },
  keyVariables: [...PROVIDERS.values()].map(({ variable }) => variable),
  login: '.local/share/opencode/auth.json',
  loginHosts: ['opencode.ai', 'chatgpt.com', 'auth.openai.com', '*.githubcopilot.com'],
  // Its plugins run in spite of `--pure` and of every switch.
  hazards: ['.opencode', 'opencode.json', 'opencode.jsonc'],
  // Those of a subfolder load when it reads a file there.
  instructionFiles: ['AGENTS.md', 'CONTEXT.md'],

  api({ key, inherited, baseUrl, model = '' }) {
    if (baseUrl) return key && baseUrl;
    const known = PROVIDERS.get(model.split('/')[0] ?? '');
    return known && (key || known.variable in inherited) ? known.api : undefined;
  },

  launch(call) {
    const { key, mode, effort, scratch } = call;
    const settings = { share: 'disabled', snapshot: false, formatter: false, lsp: false };
    return {
      program: 'opencode',
      args: [
        'run',
        '--format',
        'json',
        '--title',
        call.role,
        ...(call.images?.paths ?? []).flatMap((path) => ['--file', path]),
        '--pure',
        ...(effort ? ['--variant', effort] : []),
      ],
      env: {
        ...Object.fromEntries(SWITCHED_OFF.map((name) => [`OPENCODE_DISABLE_${name}`, '1'])),
        OPENCODE_CONFIG: join(scratch, 'opencode.json'),
        // Calls that run side by side would otherwise lock each other out of one database.
        OPENCODE_DB: join(scratch, 'opencode.db'),
        ...(key && isLoginFile(key) && { OPENCODE_AUTH_CONTENT: key }),
      },
      files: {
        'opencode.json': JSON.stringify({ ...settings, ...provider(call), permission: PERMISSIONS[mode] }),
      },
    };
  },

  read({ stdout }) {
    const error = eventsIn(stdout, errorEvent).at(-1)?.error;
    const { message = error?.name ?? '', statusCode: status, responseHeaders: headers } = error?.data ?? {};
    const steps = eventsIn(stdout, stepEvent).map(({ part }) => part);
    const unpriced = steps
      .filter(({ cost }) => cost === 0)
      .map(({ tokens: { input, output, reasoning, cache } }) => ({
        input_tokens: input + cache.read + cache.write,
        cache_read_tokens: cache.read,
        output_tokens: output + reasoning,
      }));
    return {
      answer: lastJsonIn(eventsIn(stdout, textEvent).at(-1)?.part.text ?? ''),
      spent: totalUsage(steps.map((step) => ({ cost: step.cost, tokens: step.tokens.total }))),
      unpriced,
      error: error && {
        message,
        unauthorised: status === 401 || error.name === 'ProviderAuthError',
        limit: limitIn({ message, status, headers }),
      },
    };
  },
};
