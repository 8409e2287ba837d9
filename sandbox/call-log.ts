// Passes the product's REST calls from one test run to another, through the folder that EPICLINE_SANDBOX_CALLS names.
import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.env.EPICLINE_SANDBOX_CALLS;

export function productCalls({ calls }) {
  return calls.filter(
    ({ kind, status, headers }) => kind === 'rest' && status && headers['user-agent']?.startsWith('epicline'),
  );
}

/** Keeps one call of each shape from each sandbox. */
export function logCalls(server) {
  if (!folder) return;
  const shapeOf = ({ name, status, url, body, answer }) =>
    JSON.stringify([name, status, [...url.searchParams.keys()], Object.keys(body ?? {}), answer?.length > 0]);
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
  const calls = readdirSync(folder).flatMap((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')));
  return calls.map((call) => ({ ...call, url: new URL(call.url) }));
}
