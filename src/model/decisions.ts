import type { Finding } from './finding.js';

export const DECISIONS = ['fix', 'wontfix', 'dismiss', 'reject', 'skip', 'defer'] as const;

/** What a maintainer decided about one finding, with `/sprint-triage`. */
export interface Decision {
  /** The finding's `id`. It follows from the code that the finding quotes, so a decision lapses with that code. */
  id: string;
  decision: (typeof DECISIONS)[number];
  reason: string;
  by: string;
}

/** The decision that keeps a finding from blocking, if its latest decision is one. */
export function waiverOf({ id }: Pick<Finding, 'id'>, decisions: Decision[]): Decision | undefined {
  const latest = decisions.findLast((each) => each.id === id);
  return latest && !['fix', 'skip'].includes(latest.decision) ? latest : undefined;
}
