import { agentFor } from '../../domain/config/agent-choice.js';
import type { Config } from '../../domain/config/config.js';
import { isOnPath } from '../child-process/environment.js';
import { ADAPTERS } from './adapters.js';
import { credentialsFor } from './credentials.js';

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
  const { key, inherited, login } = credentialsFor(config, secret, role, ADAPTERS[agent]);
  const usable = key ?? Object.values(inherited)[0] ?? login;
  return usable ? undefined : `\`${agent}\` has no key`;
}
