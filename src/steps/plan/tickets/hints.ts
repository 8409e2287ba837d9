import { code } from '../../../base/markdown/escape.js';
import type { Hints } from '../../../domain/plan/plan.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { LABELS } from '../../../domain/tickets/names.js';
import type { GitHub } from '../../../systems/github/client/client.js';
import { assignableLogins, openMilestones, placementOf } from '../../../systems/github/issues/hints.js';
import type { NewIssue } from '../../../systems/github/issues/issues.js';

/** Epicline's labels give a ticket's kind and status, so a plan's hints may not set them. */
export function isOwnLabel(name: string): boolean {
  return Object.hasOwn(LABELS, name.toLowerCase());
}

const bare = (name: string) => name.toLowerCase().replace(/[^\p{L}\p{N}+#]/gu, '');
const lastPart = (name: string) => bare(name.split(/[:/]/).at(-1) ?? '');

/** By its name, else without case and punctuation, else by what follows a prefix such as `area:`. Never a guess between two. */
export function matchLabel(hint: string, existing: string[]): string | undefined {
  const labels = existing.filter((name) => !isOwnLabel(name));
  const matches = [
    labels.filter((name) => name.toLowerCase() === hint.toLowerCase()),
    labels.filter((name) => bare(hint) && bare(name) === bare(hint)),
    labels.filter((name) => bare(hint) && lastPart(name) === bare(hint)),
  ].find((found) => found.length > 0);
  return matches?.length === 1 ? matches[0] : undefined;
}

export interface HintMatcher {
  place: (hints: Hints) => Pick<NewIssue, 'labels' | 'assignees' | 'milestone'>;
  /** The hints that matched nothing so far. */
  unmatched: Set<string>;
}

/** GitHub allows 100 labels on an issue, and Epicline needs a few. */
const MAX_LABELS = 90;

/** Without a hint that matches, a ticket gets the Epic's assignees and milestone. */
export async function loadHintMatcher(
  github: GitHub,
  snapshot: Snapshot,
  all: Hints[],
): Promise<HintMatcher> {
  const inherited = await placementOf(github, snapshot.epic.number);
  const logins = all.some(({ assignee }) => assignee) ? await assignableLogins(github) : [];
  const milestones = all.some(({ milestone }) => milestone !== undefined) ? await openMilestones(github) : [];
  const unmatched = new Set<string>();
  const match = <T>(
    what: string,
    hint: string | number | undefined,
    find: (hint: string) => T | undefined,
  ) => {
    const found = hint === undefined ? undefined : find(String(hint));
    if (hint !== undefined && found === undefined)
      unmatched.add(`the repository has no ${what} ${code(String(hint))}`);
    return found;
  };
  const place: HintMatcher['place'] = ({ labels = [], assignee, milestone }) => {
    const names = labels.flatMap(
      (label) => match('label', label, (hint) => matchLabel(hint, snapshot.repositoryLabels)) ?? [],
    );
    const login = match('assignee', assignee, (hint) =>
      logins.find((each) => each.toLowerCase() === hint.replace(/^@/, '').toLowerCase()),
    );
    const named = match('open milestone', milestone, (hint) =>
      milestones.find(({ title }) => title.toLowerCase() === hint.toLowerCase()),
    );
    const assignees = login ? [login] : inherited.assignees;
    return {
      labels: [...new Set(names)].slice(0, MAX_LABELS),
      ...(assignees.length > 0 && { assignees }),
      milestone: named?.number ?? inherited.milestone,
    };
  };
  return { place, unmatched };
}
