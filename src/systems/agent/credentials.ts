import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { agentFor } from '../../domain/config/agent-choice.js';
import type { Config } from '../../domain/config/config.js';
import type { Environment } from '../child-process/environment.js';
import type { Adapter, AgentCall } from './adapter.js';
import { keyFor, secretHeadersFor } from './keys.js';

export interface Credentials extends Pick<AgentCall, 'key' | 'login' | 'baseUrl' | 'hasGateway'> {
  /** Where there is no key: the agent's own key variables, as far as they are set. */
  inherited: Environment;
  /** For the gateway, with names in lower case. */
  headers: Record<string, string>;
}

/** `agent-key` and the config come first. Without them, an agent works as it does when a person starts it. */
export function credentialsFor(
  config: Config,
  secret: string | undefined,
  role: string,
  adapter: Adapter,
): Credentials {
  const key = keyFor(config, secret, role);
  const variables = (key ? [] : adapter.keyVariables).flatMap((name): [string, string][] => {
    const value = process.env[name];
    return value ? [[name, value]] : [];
  });
  const login =
    key || variables.length > 0 || !adapter.login
      ? undefined
      : join(process.env.HOME ?? homedir(), adapter.login);
  const agent = agentFor(config, role);
  const name = typeof agent === 'string' && agent !== 'none' ? agent : undefined;
  const baseUrl =
    (name && config['base-urls'][name]) ?? (process.env[adapter.baseUrlVariable ?? ''] || undefined);
  const headers = name ? { ...config['gateway-headers'][name], ...secretHeadersFor(secret, name) } : {};
  return {
    key,
    inherited: Object.fromEntries(variables),
    login: login && existsSync(login) ? login : undefined,
    baseUrl,
    hasGateway: baseUrl !== undefined,
    headers: Object.fromEntries(
      Object.entries(headers).map(([header, value]) => [header.toLowerCase(), String(value)]),
    ),
  };
}

/** Whether a key is the text of the CLI's login file, as it is for subscriptions that have no single token. */
export function isLoginFile(key: string): boolean {
  return key.startsWith('{');
}

/** A person's own file is linked, not copied, because the CLI renews the tokens in it. */
export function loginFile({ key, login }: AgentCall): string | { link: string } | undefined {
  if (key) return isLoginFile(key) ? key : undefined;
  return login && { link: login };
}
