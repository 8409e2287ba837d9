import type { Tier } from '../../domain/config/config.js';
import type { OwnAudit } from '../../domain/config/gates.js';
import type { Gate } from '../../domain/state/attempt.js';
import type { ChangedFile } from '../../systems/git/diff.js';
import { TOPICS, type Trigger } from '../runtime/diff-reading/topics.js';

/** An audit in which a model reads the change with one question in mind. */
export interface ModelAudit {
  name: string;
  gates: Gate[];
  when?: Trigger;
  role: string;
  tier: Tier;
  prompt: URL;
  /** For a team's own audit: the file that says what to look for. */
  standard?: string;
  /** What it reads of the change at hand. Without this, all of it. */
  files?: ChangedFile[];
}

const SHIPPED: Omit<ModelAudit, 'role'>[] = [
  {
    name: 'clean-code',
    gates: [1, 3],
    tier: 'standard',
    prompt: new URL('./prompts/audit-clean-code.md', import.meta.url),
  },
  {
    name: 'security',
    gates: [1, 3],
    when: TOPICS.security,
    tier: 'high',
    prompt: new URL('./prompts/audit-security.md', import.meta.url),
  },
  {
    name: 'privacy',
    gates: [1, 3],
    when: TOPICS.privacy,
    tier: 'standard',
    prompt: new URL('./prompts/audit-privacy.md', import.meta.url),
  },
  {
    name: 'accessibility',
    gates: [1, 3],
    when: TOPICS.accessibility,
    tier: 'standard',
    prompt: new URL('./prompts/audit-accessibility.md', import.meta.url),
  },
  {
    name: 'architecture',
    gates: [1, 3],
    when: TOPICS.architecture,
    tier: 'high',
    prompt: new URL('./prompts/audit-architecture.md', import.meta.url),
  },
  {
    name: 'performance',
    gates: [3],
    when: TOPICS.performance,
    tier: 'standard',
    prompt: new URL('./prompts/audit-performance.md', import.meta.url),
  },
  { name: 'sre', gates: [4], tier: 'standard', prompt: new URL('./prompts/audit-sre.md', import.meta.url) },
];

export const MODEL_AUDITS: ModelAudit[] = SHIPPED.map((modelAudit) => ({
  ...modelAudit,
  role: `audit-${modelAudit.name}`,
}));

export function ownModelAudit({ name, gates, prompt: standard }: OwnAudit): ModelAudit {
  const prompt = new URL('./prompts/audit-own.md', import.meta.url);
  return { name, gates, role: 'audit-own', tier: 'standard', prompt, standard };
}
