import { parseJson } from '../../base/text/json.js';
import { agentFor, agentsInUse, kindOf } from '../../domain/config/agent-choice.js';
import { AGENT_NAMES } from '../../domain/config/agents.js';
import type { Config } from '../../domain/config/config.js';
import { namesOf, ROLES } from '../../domain/config/roles.js';
import { HaltError } from '../../domain/halt.js';

const OWNERS = [...AGENT_NAMES, 'command', ...ROLES];
/** `claude=key`, or `claude:Header-Name=value`. */
const NAMED = /^([\w-]+)(:[\w-]+)?\s*=\s*(.*)$/;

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
    const [, , header = '', value = ''] = NAMED.exec(line) ?? [];
    if (name && (!header || AGENT_NAMES.some((agent) => agent === name))) return [[name + header, value]];
    throw new HaltError(
      'bad-input',
      `Line ${index + 1} of \`agent-key\` does not start with the name of an agent or a role.`,
      `Write each line as NAME=key, where NAME is one of ${OWNERS.join(', ')}. For a header, write AGENT:Header-Name=value.`,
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

export function secretHeadersFor(secret: string | undefined, agent: string): Record<string, string> {
  const prefix = `${agent}:`;
  const lines = [...parseKeys(secret).named].filter(([name]) => name.startsWith(prefix));
  return Object.fromEntries(lines.map(([name, value]) => [name.slice(prefix.length), value]));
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
  const values = [plain, ...named.values()].flatMap((value) => value?.replace(/^Bearer /, '') || []);
  return values.flatMap((value) => [value, ...tokensIn(parseJson(value))]);
}
