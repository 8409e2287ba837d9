// Passes the product's REST calls from one test run to another, through the folder that EPICLINE_SANDBOX_CALLS names.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.env.EPICLINE_SANDBOX_CALLS;

export function productCalls({ calls }) {
  return calls.filter(
    ({ kind, status, headers }) => kind === 'rest' && status && headers['user-agent']?.startsWith('epicline'),
  );
}

/** Keeps one call of each shape. */
export function logCalls(server) {
  if (!folder) return;
  const shapeOf = ({ name, status, url, body, answer }) =>
    JSON.stringify([name, status, [...url.searchParams.keys()], Object.keys(body ?? {}), answer?.length > 0]);
  for (const [shape, call] of new Map(productCalls(server).map((each) => [shapeOf(each), each]))) {
    const { name, method, url, route, body, status, answer } = call;
    const file = join(folder, `${createHash('sha1').update(shape).digest('hex')}.json`);
    // Renamed into place, because test workers write the same shapes at the same time.
    writeFileSync(
      `${file}.${process.pid}`,
      JSON.stringify({ name, method, url, route, body, status, answer }),
    );
    renameSync(`${file}.${process.pid}`, file);
  }
}

export function loggedCalls() {
  if (!folder) return undefined;
  const calls = readdirSync(folder).map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')));
  return calls.map((call) => ({ ...call, url: new URL(call.url) }));
}
