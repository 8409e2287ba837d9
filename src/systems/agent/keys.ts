import { parseJson } from '../../base/text/json.js';
import { agentFor, agentsInUse, kindOf } from '../../domain/config/agent-choice.js';
import { AGENT_NAMES } from '../../domain/config/agents.js';
import type { Config } from '../../domain/config/config.js';
import { namesOf, ROLES } from '../../domain/config/roles.js';
import { HaltError } from '../../domain/halt.js';

const OWNERS = [...AGENT_NAMES, 'command', ...ROLES];
const NAMED = /^([\w-]+)\s*=\s*(.*)$/;

interface Keys {
  /** A key with no name before it. */
  plain: string | undefined;
  named: Map<string, string>;
}

/** `agent-key` is one key, or `NAME=key` lines. An error names only the line, because the line is a secret. */
function parseKeys(secret = ''): Keys {
  const lines = secret.split(/\r?\n/).map((line) => line.trim());
  const owner = (line: string) => OWNERS.find((name) => name === NAMED.exec(line)?.[1]?.toLowerCase());
  // A key may hold `=` itself, and a login file may have many lines.
  if (!lines.some(owner)) return { plain: secret.trim() || undefined, named: new Map() };

  const named = lines.flatMap((line, index): [string, string][] => {
    if (/^(#|$)/.test(line)) return [];
    const name = owner(line);
    if (name) return [[name, NAMED.exec(line)?.[2] ?? '']];
    throw new HaltError(
      'bad-input',
      `Line ${index + 1} of \`agent-key\` does not start with the name of an agent or a role.`,
      `Write each line as NAME=key, where NAME is one of ${OWNERS.join(', ')}.`,
    );
  });
  return { plain: undefined, named: new Map(named) };
}

/** A key only reaches the agent that it was meant for. Any other would send it to another vendor. */
export function keyFor(config: Config, secret: string | undefined, role: string): string | undefined {
  const { plain, named } = parseKeys(secret);
  const kind = kindOf(agentFor(config, role));
  const roles = namesOf(role).filter((name) => kindOf(agentFor(config, name)) === kind);
  const own = [...roles, kind].map((name) => named.get(name)).find(Boolean);
  return own ?? (kind === agentsInUse(config)[0] ? plain : undefined);
}

function tokensIn(login: unknown): string[] {
  if (typeof login !== 'object' || login === null) return [];
  return Object.entries(login).flatMap(([name, value]: [string, unknown]) =>
    typeof value === 'string' && /(token|key|secret|access|refresh)$/i.test(name) ? [value] : tokensIn(value),
  );
}

/** Every value in `agent-key` that must not be shown: each key, and each token inside a login file. */
export function secretsIn(secret: string | undefined): string[] {
  const { plain, named } = parseKeys(secret);
  return [plain, ...named.values()].flatMap((key) => (key ? [key, ...tokensIn(parseJson(key))] : []));
}
