import { quote } from '../check.js';
import type { SetupStep } from './actions.js';
import { isResolved } from './expressions.js';
import type { Service } from './workflow.js';

const HEALTH_TRIES = 60;

/** A composite action cannot declare a service, so Docker starts it as the runner would. */
export function serviceStep(name: string, { image, env, ports = [], options = '' }: Service): SetupStep {
  const container = quote(`epicline-${name}`);
  const variables = Object.entries(env).filter(([, value]) => isResolved(value));
  const published = ports.map((port) => (port.includes(':') ? port : `${parseInt(port)}:${port}`));
  const start = [
    `docker run --detach --name ${container}`,
    ...variables.map(([key, value]) => `--env ${quote(`${key}=${value}`)}`),
    ...published.map((port) => `--publish ${quote(port)}`),
    ...(options && isResolved(options) ? [options.replace(/\s+/g, ' ').trim()] : []),
    quote(image),
  ];
  const health = `docker inspect --format '{{.State.Health.Status}}' ${container}`;
  const wait = [
    `for _ in {1..${HEALTH_TRIES}}; do [ "$(${health})" = starting ] || break; sleep 2; done`,
    `[ "$(${health})" = healthy ]`,
  ];
  const lines = [start.join(' \\\n  '), ...(options.includes('--health-cmd') ? wait : [])];
  return { name: `Start ${name}`, run: lines.join('\n') };
}
