import type { PackagedAdapter } from './adapter.js';
import { claude } from './claude.js';

/** The agents that the config can name. */
export const ADAPTERS = { claude } satisfies Record<string, PackagedAdapter>;
