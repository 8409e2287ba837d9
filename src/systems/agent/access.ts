// How one call reaches its model: through a broker that holds the key, or else by itself.
import { randomBytes } from 'node:crypto';
import { CONFIG_PATH, type Config } from '../../domain/config/config.js';
import { HaltError } from '../../domain/halt.js';
import { keepSecret } from '../child-process/environment.js';
import type { Adapter, AgentCall } from './adapter.js';
import type { Broker, BrokerSettings } from './broker/broker.js';
import { isLoginFile, type Credentials } from './credentials.js';

export type Call = Omit<AgentCall, 'scratch' | 'isWalled'> & Credentials;

export interface Access {
  /** As the agent gets it. With a broker, it holds tokens in place of the keys. */
  call: Call;
  broker: Broker | undefined;
  /** What the walls must let it reach. */
  hosts: string[];
}

/** Claude Code tells the kind of a key by its start. */
const KIND_OF_KEY = /^sk-ant-(oat\d*-)?/;

function tokenFor(key: string): string {
  return `${KIND_OF_KEY.exec(key)?.[0] ?? ''}epicline-${randomBytes(16).toString('hex')}`;
}

function hostOf(address: string): string {
  const { hostname, port, protocol } = new URL(address);
  return `${hostname}:${port || (protocol === 'http:' ? 80 : 443)}`;
}

function withoutBroker(adapter: Adapter, call: Call, api: string | undefined): Access {
  if (Object.keys(call.headers).length > 0) {
    throw new HaltError(
      'bad-config',
      `${adapter.title} is given gateway headers, but only the broker can add them, and this call has none.`,
      `Give the agent an API key, and remove \`broker: off\` from ${CONFIG_PATH}.`,
    );
  }
  const address = api ?? call.baseUrl;
  return { call, broker: undefined, hosts: address ? [hostOf(address)] : (adapter.loginHosts ?? []) };
}

/** The caller closes the broker. */
export async function openAccess(
  adapter: Adapter,
  call: Call,
  settings: Pick<Config, 'broker' | 'prices'> & Pick<BrokerSettings, 'mayGoOn' | 'onRefusal'>,
): Promise<Access> {
  const secrets = [call.key, ...Object.values(call.inherited)].filter((key) => key !== undefined);
  const upstream = secrets.length > 0 && !secrets.some(isLoginFile) ? adapter.api?.(call) : undefined;
  if (!upstream || settings.broker === 'off') return withoutBroker(adapter, call, upstream);

  const keys = new Map<string, string>();
  const replace = (key: string) => {
    const token = tokenFor(key);
    keys.set(token, key);
    return token;
  };
  const key = call.key && replace(call.key);
  const variables = Object.entries(call.inherited).map(([name, value]) => [name, replace(value)] as const);
  keepSecret([...keys.keys()]);

  // The price list is large.
  const { Broker } = await import('./broker/broker.js');
  const broker = await Broker.start({ ...settings, upstream, keys, headers: call.headers });
  return {
    call: { ...call, key, inherited: Object.fromEntries(variables), baseUrl: broker.url },
    broker,
    hosts: [hostOf(broker.url)],
  };
}
