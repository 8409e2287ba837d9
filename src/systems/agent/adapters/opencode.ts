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

const textEvent = z.object({ type: z.literal('text'), part: z.object({ text: z.string() }) });
const stepEvent = z.object({
  type: z.literal('step_finish'),
  part: z.object({ cost: z.number(), tokens: z.object({ total: z.number().optional() }) }),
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
function provider({ model = '', role, tier, key, baseUrl }: AgentCall) {
  const [, name, id] = /^([^/]+)\/(.+)$/.exec(baseUrl ? `gateway/${model}` : model) ?? [];
  if (!name || !id) {
    throw new HaltError(
      'bad-config',
      `opencode has no model for the ${role} on the tier \`${tier}\`${baseUrl ? '' : ', in the form provider/model'}.`,
      `Name one under \`models\` or \`roles\` in ${CONFIG_PATH}.`,
    );
  }
  const apiKey = key && !isLoginFile(key) ? key : undefined;
  const entry = {
    npm: baseUrl && '@ai-sdk/openai-compatible',
    options: { baseURL: baseUrl, apiKey },
    models: { [id]: {} },
  };
  return { model: `${name}/${id}`, enabled_providers: [name], provider: { [name]: entry } };
}

export const opencode: PackagedAdapter = {
  title: 'opencode',
  package: { name: 'opencode-ai', version: '1.19.5' },
  keyVariables: ['OPENCODE_API_KEY', 'ANTHROPIC_API_KEY', 'OPENAI_API_KEY', 'OPENROUTER_API_KEY'],
  login: '.local/share/opencode/auth.json',
  // Its plugins run in spite of `--pure` and of every switch.
  hazards: ['.opencode', 'opencode.json', 'opencode.jsonc'],
  // Those of a subfolder load when it reads a file there.
  instructionFiles: ['AGENTS.md', 'CONTEXT.md'],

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
    const steps = eventsIn(stdout, stepEvent).map(({ part }) => ({
      cost: part.cost,
      tokens: part.tokens.total,
    }));
    return {
      answer: lastJsonIn(eventsIn(stdout, textEvent).at(-1)?.part.text ?? ''),
      spent: totalUsage(steps),
      error: error && {
        message,
        unauthorised: status === 401 || error.name === 'ProviderAuthError',
        limit: limitIn({ message, status, headers }),
      },
    };
  },
};
