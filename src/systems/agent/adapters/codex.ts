import { join } from 'node:path';
import { stringify } from 'smol-toml';
import { z } from 'zod';
import type { AgentCall, PackagedAdapter } from '../adapter.js';
import { isLoginFile, loginFile } from '../credentials.js';
import { limitIn } from '../limit.js';
import { eventsIn, lastJsonIn, tokensIn } from '../output.js';
import { strictSchema } from '../strict-schema.js';

/**
 * `workspace-write` would keep the checks from the network and from their toolchains' caches. Inside the walls
 * Codex's own sandbox cannot start, and a reader's checkout is read-only already.
 */
function sandboxFor({ mode, isWalled }: AgentCall): string {
  return mode === 'read' && !isWalled ? 'read-only' : 'danger-full-access';
}

const SETTINGS = {
  approval_policy: 'never',
  check_for_update_on_startup: false,
  cli_auth_credentials_store: 'file',
  web_search: 'disabled',
  // Drops the checkout's AGENTS.md.
  project_doc_max_bytes: 0,
  analytics: { enabled: false },
  feedback: { enabled: false },
  features: {
    plugins: false,
    remote_plugin: false,
    apps: false,
    daemon_auto_start: false,
    daemon_updates: false,
  },
  // Otherwise shell commands see the key.
  shell_environment_policy: { ignore_default_excludes: false },
};

const messageEvent = z.object({ item: z.object({ type: z.literal('agent_message'), text: z.string() }) });
// From the session's record, because the output of a run that failed or was ended has no usage.
const usageEvent = z.object({
  type: z.literal('token_usage_record'),
  payload: z.object({
    usage: z.object({
      input_tokens: z.number(),
      cached_input_tokens: z.number().optional(),
      output_tokens: z.number(),
    }),
  }),
});
// An event of the type "error" only announces a retry.
const failureEvent = z.object({ type: z.literal('turn.failed'), error: z.object({ message: z.string() }) });

const commandRan = z.object({
  item: z.object({ type: z.literal('command_execution'), exit_code: z.literal(0) }),
});
const toolOutput = z.union([
  z
    .object({ item: z.object({ aggregated_output: z.string() }) })
    .transform(({ item }) => item.aggregated_output),
  z.object({ payload: z.object({ output: z.string() }) }).transform(({ payload }) => payload.output),
]);

const SANDBOX_FAULT =
  /^bwrap: .*|^.*(error building bubblewrap command|bubblewrap is unavailable|LandlockRestrict|sandbox_apply: ).*/m;

/** Where its sandbox cannot start, as on Ubuntu 24.04, Codex reads no file and still answers as if all were well. */
function sandboxFault(events: string): string | undefined {
  const [said] = SANDBOX_FAULT.exec(eventsIn(events, toolOutput).join('\n')) ?? [];
  if (!said || eventsIn(events, commandRan).length > 0) return undefined;
  return `its read-only sandbox cannot start here (${said}). Allow user namespaces, as \`setup-agent\` does on GitHub's runners: \`sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0\`.`;
}

function gateway({ baseUrl }: AgentCall) {
  const provider = { name: 'gateway', base_url: baseUrl, wire_api: 'responses', requires_openai_auth: true };
  return baseUrl && { model_provider: 'gateway', model_providers: { gateway: provider } };
}

function keyEnvironment({ key }: AgentCall) {
  if (!key || isLoginFile(key)) return undefined;
  return { [key.startsWith('at-') ? 'CODEX_ACCESS_TOKEN' : 'CODEX_API_KEY']: key };
}

export const codex: PackagedAdapter = {
  title: 'Codex',
  package: { name: '@openai/codex', version: '0.177.3' },
  keyVariables: ['CODEX_API_KEY', 'CODEX_ACCESS_TOKEN'],
  baseUrlVariable: 'OPENAI_BASE_URL',
  login: '.codex/auth.json',
  loginHosts: ['chatgpt.com', 'auth.openai.com', 'api.openai.com'],
  hazards: ['.codex', '.agents'],

  api({ key, inherited, baseUrl }) {
    const isSubscription = key?.startsWith('at-') || 'CODEX_ACCESS_TOKEN' in inherited;
    return isSubscription ? undefined : (baseUrl ?? 'https://api.openai.com/v1');
  },

  launch(call) {
    const { model, scratch } = call;
    const effort = call.effort === 'max' ? 'xhigh' : call.effort;
    const schema = strictSchema(call.schema);
    return {
      program: 'codex',
      args: [
        'exec',
        ...(call.images?.paths ?? []).flatMap((path) => ['--image', path]),
        ...['--json', '--skip-git-repo-check', '--ignore-rules', '--disable', 'hooks'],
        ...['--sandbox', sandboxFor(call), ...(model ? ['--model', model] : [])],
        ...(schema ? ['--output-schema', join(scratch, 'schema.json')] : []),
        '-',
      ],
      // With its home inside TMPDIR, it does not make the helper that its sandbox needs with an older bubblewrap.
      env: { CODEX_HOME: scratch, TMPDIR: join(scratch, 'temporary'), ...keyEnvironment(call) },
      report: join(scratch, 'sessions'),
      files: {
        'config.toml': stringify({ ...SETTINGS, model_reasoning_effort: effort, ...gateway(call) }),
        'schema.json': schema && JSON.stringify(schema),
        'auth.json': loginFile(call),
        'temporary/.keep': '',
      },
    };
  },

  read({ stdout, report }) {
    const message =
      eventsIn(stdout, failureEvent).at(-1)?.error.message ?? sandboxFault(`${stdout}\n${report}`);
    const unpriced = eventsIn(report, usageEvent).map(({ payload: { usage } }) => ({
      input_tokens: usage.input_tokens,
      cache_read_tokens: usage.cached_input_tokens,
      output_tokens: usage.output_tokens,
    }));
    return {
      answer: lastJsonIn(eventsIn(stdout, messageEvent).at(-1)?.item.text ?? ''),
      spent: { tokens: tokensIn(unpriced) },
      unpriced,
      error:
        message === undefined
          ? undefined
          : { message, unauthorised: /\b401\b|sign in again/.test(message), limit: limitIn({ message }) },
    };
  },
};
