import type { IncomingHttpHeaders } from 'node:http';
import { mask } from '../../child-process/environment.js';

type Headers = Record<string, string>;

const KEY_HEADERS = ['authorization', 'x-api-key', 'api-key', 'x-goog-api-key'];

/** These describe one connection, and are not passed on to the next. */
const OF_CONNECTION =
  /^(host|connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade|expect|content-length)$/;

function passedOn(headers: IncomingHttpHeaders): [string, string][] {
  return Object.entries(headers)
    .filter(([name]) => !OF_CONNECTION.test(name))
    .map(([name, value]) => [name, String(value)]);
}

/**
 * The headers for the vendor, with each token replaced by its key. Gives nothing if the request has no token.
 * Nothing else is searched for one: a key that reached a prompt could be repeated by the model.
 */
export function withRealKeys(headers: IncomingHttpHeaders, keys: Map<string, string>): Headers | undefined {
  const given = passedOn(headers);
  const real = given.flatMap(([name, value]): [string, string][] => {
    const [, scheme = '', token = ''] = /^(Bearer )?(.*)$/i.exec(value) ?? [];
    const key = KEY_HEADERS.includes(name) ? keys.get(token) : undefined;
    return key ? [[name, scheme + key]] : [];
  });
  if (real.length === 0) return undefined;
  const others = given.filter(([name]) => !KEY_HEADERS.includes(name));
  // A compressed stream would arrive in lumps.
  return Object.fromEntries([...others, ...real, ['accept-encoding', 'identity']] as [string, string][]);
}

export function headersForAgent(headers: IncomingHttpHeaders): Headers {
  return Object.fromEntries(passedOn(headers).map(([name, value]) => [name, mask(value)]));
}
