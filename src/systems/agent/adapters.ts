import type { AgentName } from '../../domain/config/agents.js';
import type { Config } from '../../domain/config/config.js';
import type { PackagedAdapter } from './adapter.js';
import { claudeOn } from './adapters/claude-providers.js';
import { claude } from './adapters/claude.js';
import { codex } from './adapters/codex.js';
import { copilot } from './adapters/copilot.js';
import { gemini } from './adapters/gemini.js';
import { opencode } from './adapters/opencode.js';

/** The agents that the config can name. Each name is also that of the program. */
export const ADAPTERS: Record<AgentName, PackagedAdapter> = { claude, codex, gemini, copilot, opencode };

export function adapterOf(name: AgentName, { 'claude-provider': provider }: Config): PackagedAdapter {
  return name === 'claude' && provider ? claudeOn(provider) : ADAPTERS[name];
}
