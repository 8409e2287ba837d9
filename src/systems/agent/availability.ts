import { agentFor } from '../../domain/config/agent-choice.js';
import type { Config } from '../../domain/config/config.js';
import { isOnPath } from '../child-process/environment.js';
import { invocation } from '../child-process/invocation.js';
import { adapterOf, ADAPTERS } from './adapters.js';
import { credentialsFor } from './credentials.js';

const OTHER_KEYS = ['EPICLINE_AGENT_KEY', 'AWS_BEARER_TOKEN_BEDROCK', 'ANTHROPIC_FOUNDRY_API_KEY'];

/** Gives nothing if the role's agent can be used, else the reason why not. It starts no process. */
export function agentAvailability(
  config: Config,
  secret: string | undefined,
  role: string,
): string | undefined {
  const agent = agentFor(config, role);
  if (agent === 'none') return 'the config says `agent: none`';
  if (typeof agent !== 'string') {
    const [program = ''] = agent.command;
    // A path is looked up in a checkout, which does not exist yet.
    return program.includes('/') || isOnPath(program) ? undefined : `\`${program}\` is not installed`;
  }
  if (!isOnPath(agent)) return `\`${agent}\` is not installed`;
  const { key, inherited, login } = credentialsFor(config, secret, role, adapterOf(agent, config));
  const usable = key ?? Object.values(inherited)[0] ?? login;
  return usable ? undefined : `\`${agent}\` has no key`;
}

/**
 * For a gate, whose agents only read. Its checks need walls only if this process holds a key that they could find.
 * The workflows give none to the job that runs them.
 */
export function wallChecksOnlyBesideKey(secret: string | undefined): void {
  const variables = [...Object.values(ADAPTERS).flatMap(({ keyVariables }) => keyVariables), ...OTHER_KEYS];
  const holdsKey = secret !== undefined || variables.some((name) => process.env[name]);
  if (!holdsKey) invocation().unwalled ??= 'checks';
}
