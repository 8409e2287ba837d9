// Passes the product's REST calls from one test run to another, through the folder that EPICLINE_SANDBOX_CALLS names.
import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { RestCall } from './github/call.js';
import type { Server } from './github/server.js';

const folder = process.env.EPICLINE_SANDBOX_CALLS;

export function productCalls({ calls }: Server) {
  return calls
    .filter((call) => call.kind === 'rest')
    .filter(({ status, headers }) => status && headers['user-agent']?.startsWith('epicline'));
}

/** Keeps one call of each shape from each sandbox. */
export function logCalls(server: Server) {
  if (!folder) return;
  const shapeOf = ({ name, status, url, body, answer }: RestCall) =>
    JSON.stringify([
      name,
      status,
      [...url.searchParams.keys()],
      Object.keys(body ?? {}),
      Array.isArray(answer) && answer.length > 0,
    ]);
  const calls = [...new Map(productCalls(server).map((call) => [shapeOf(call), call])).values()];
  const kept = calls.map(({ name, method, url, route, body, status, answer }) => ({
    name,
    method,
    url,
    route,
    body,
    status,
    answer,
  }));
  writeFileSync(join(folder, `${randomUUID()}.json`), JSON.stringify(kept));
}

export function loggedCalls() {
  if (!folder) return undefined;
  const calls = readdirSync(folder).flatMap(
    (name) => JSON.parse(readFileSync(join(folder, name), 'utf8')) as RestCall[],
  );
  return calls.map((call) => ({ ...call, url: new URL(call.url) }));
}
