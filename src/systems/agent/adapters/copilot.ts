import { join } from 'node:path';
import { z } from 'zod';
import { parseJson } from '../../../base/text/json.js';
import type { AgentCall, PackagedAdapter } from '../adapter.js';
import { limitIn } from '../limit.js';
import { eventsIn, lastJsonIn, tokensIn } from '../output.js';

const KEY_VARIABLES = ['COPILOT_GITHUB_TOKEN', 'COPILOT_PROVIDER_API_KEY'];

const TOOLS = {
  read: ['--available-tools=view,grep,rg,glob'],
  edit: ['--allow-all-tools', '--allow-all-paths', '--excluded-tools=skill'],
};

const messageEvent = z.object({
  type: z.literal('assistant.message'),
  data: z.object({ content: z.string() }),
});
const errorEvent = z.object({
  type: z.literal('session.error'),
  data: z.object({ errorType: z.string().optional(), message: z.string(), statusCode: z.number().nullish() }),
});
const reportSchema = z.object({
  modelMetrics: z.record(
    z.string(),
    z.object({
      usage: z.object({
        inputTokens: z.number(),
        outputTokens: z.number(),
        cacheReadTokens: z.number().optional(),
      }),
    }),
  ),
});

/** With a gateway the key is the gateway's. Without one it is a GitHub token with a Copilot subscription. */
function provider({ key, baseUrl }: AgentCall) {
  return {
    ...(baseUrl && { COPILOT_PROVIDER_BASE_URL: baseUrl, COPILOT_OFFLINE: 'true' }),
    ...(key && { [baseUrl ? 'COPILOT_PROVIDER_API_KEY' : 'COPILOT_GITHUB_TOKEN']: key }),
  };
}

export const copilot: PackagedAdapter = {
  title: 'Copilot CLI',
  package: { name: '@github/copilot', version: '1.0.102' },
  keyVariables: KEY_VARIABLES,
  baseUrlVariable: 'COPILOT_PROVIDER_BASE_URL',
  loginHosts: ['api.github.com', '*.githubcopilot.com'],
  api: ({ key, inherited, baseUrl }) => (key || inherited.COPILOT_PROVIDER_API_KEY ? baseUrl : undefined),

  launch(call) {
    const report = join(call.scratch, 'usage.json');
    return {
      program: 'copilot',
      args: [
        ...['--output-format', 'json', '--usage-output-file', report, '--no-ask-user'],
        ...['--disable-builtin-mcps', '--no-custom-instructions', '--disable-client-telemetry'],
        ...(call.model ? ['--model', call.model] : []),
        ...(call.effort ? ['--reasoning-effort', call.effort] : []),
        `--secret-env-vars=${KEY_VARIABLES.join(',')}`,
        ...(call.images?.paths ?? []).flatMap((path) => ['--attachment', path]),
        ...TOOLS[call.mode],
      ],
      // In a new home no folder is trusted, so the checkout's hooks and servers stay off.
      env: { COPILOT_HOME: call.scratch, COPILOT_AUTO_UPDATE: 'false', ...provider(call) },
      report,
    };
  },

  read({ stdout, stderr, report }) {
    const said = eventsIn(stdout, errorEvent).at(-1)?.data;
    const signedOut = /No authentication information/.test(stderr)
      ? { message: stderr, unauthorised: true }
      : undefined;
    const models = Object.entries(reportSchema.safeParse(parseJson(report)).data?.modelMetrics ?? {});
    const unpriced = models.map(([model, { usage }]) => ({
      model,
      input_tokens: usage.inputTokens,
      cache_read_tokens: usage.cacheReadTokens,
      output_tokens: usage.outputTokens,
    }));
    return {
      answer: lastJsonIn(eventsIn(stdout, messageEvent).at(-1)?.data.content ?? ''),
      spent: { tokens: tokensIn(unpriced) },
      unpriced,
      error: said
        ? {
            message: said.message,
            unauthorised: said.errorType === 'authentication',
            limit: limitIn({ message: said.message, status: said.statusCode }),
          }
        : signedOut,
    };
  },
};
