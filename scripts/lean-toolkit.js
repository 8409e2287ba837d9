// In dist/, this stands for two packages that GitHub's toolkit loads for every action, at a third of its start-up.
import { createRequire } from 'node:module';

/** More than Node's own `fetch` is needed only behind a proxy. */
const undici = () => createRequire(import.meta.url)('./undici.cjs');

export function ProxyAgent(options) {
  return new (undici().ProxyAgent)(options);
}

export function fetch(url, options) {
  return (options?.dispatcher ? undici() : globalThis).fetch(url, options);
}

/** Epicline names its routes, and never uses the thousand methods under `octokit.rest`. */
export const restEndpointMethods = () => ({});
