import { entriesFor, type Ticket } from '../tickets/ticket.js';
import { latestGoAhead } from './commands.js';
import { currentVerdicts } from './rework.js';
import type { Snapshot } from './snapshot.js';

/** A busy base branch must not keep the runners busy while a pull request waits for a person. */
const MAX_MERGE_TESTS = 3;

function mergeTestsOf(issue: Ticket, head: string) {
  return entriesFor(issue, 'verdict').filter((entry) => entry.check === 'gate-2' && entry.head === head);
}

/** Whether this head of a single issue has been tested together with the base branch as it is now. */
export function isTestedOnBase({ epic: issue, baseBranch }: Snapshot, head: string): boolean {
  if (mergeTestsOf(issue, head).length > 0)
    return currentVerdicts(issue, head).some(
      ({ check, base }) => check === 'gate-2' && base === baseBranch.head,
    );
  // If the head contains the base, merging them gives the very tree that gate 1 tests.
  return entriesFor(issue, 'build').some((build) => build.head === head && build.base === baseBranch.head);
}

/** Whether gate 2 must run on a single issue. Each go-ahead allows a few runs for each head. */
export function needsMergeTest(snapshot: Snapshot, head: string): boolean {
  const { epic: issue } = snapshot;
  if (isTestedOnBase(snapshot, head)) return false;
  if (!currentVerdicts(issue, head).some(({ check }) => check === 'gate-2')) return true;
  const goAhead = latestGoAhead(issue, issue);
  return mergeTestsOf(issue, head).filter(({ epoch }) => epoch === goAhead).length < MAX_MERGE_TESTS;
}
