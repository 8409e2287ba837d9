/**
 * Every job that an agent is asked to do, each named after its prompt file. What the config or `agent-key` says
 * of a leading role holds for the roles listed with it, unless they have an entry of their own.
 */
const FAMILIES: Record<string, string[]> = {
  planner: [
    'epic-checker',
    'decomposer',
    'prd-writer',
    'issue-reader',
    'plan-reviewer',
    'story-writer',
    'sequencer',
    'epic-writer',
    'story-refiner',
    'coverage-mender',
    'investigator',
    'documenter',
  ],
  engineer: [],
  reviewer: [
    'blind-reviewer',
    'acceptance-auditor',
    'security-reviewer',
    'architecture-reviewer',
    'testing-reviewer',
    'performance-reviewer',
    'domain-reviewer',
    'prompt-reviewer',
    'epic-architect',
    'refuter',
    'walkthrough',
    'audit-clean-code',
    'audit-security',
    'audit-privacy',
    'audit-accessibility',
    'audit-architecture',
    'audit-performance',
    'audit-sre',
    'audit-own',
    'claim-checker',
  ],
  retro: ['docs-writer'],
};

export const ROLES = Object.entries(FAMILIES).flatMap(([leader, members]) => [leader, ...members]);

/** The names under which a role's settings are looked for, its own first. */
export function namesOf(role: string): string[] {
  return [role, ...Object.keys(FAMILIES).filter((leader) => FAMILIES[leader]?.includes(role))];
}
