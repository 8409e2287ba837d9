// Stands for `undici` in dist/. The toolkit loads it for every action, which is a quarter of the start-up, yet needs
// more than Node's own `fetch` only behind a proxy.
import { createRequire } from 'node:module';

const undici = () => createRequire(import.meta.url)('./undici.cjs');

export function ProxyAgent(options) {
  return new (undici().ProxyAgent)(options);
}

export function fetch(url, options) {
  return (options?.dispatcher ? undici() : globalThis).fetch(url, options);
}
