// Why a Story goes back to its agent: a failed verdict of a gate or the review, or a maintainer's request.
import { decisionsOn, fixRequestsOn, waiverOf, type FixRequest } from '../findings/decisions.js';
import type { EntryOf } from '../markers/marker.js';
import { criteriaDigest, entriesFor, entriesOf, type Note, type Ticket } from '../tickets/ticket.js';
import { commandsOn } from './commands.js';
import { branchOf, pullsFrom, type Snapshot } from './snapshot.js';

type Verdict = EntryOf<'verdict'>;

/**
 * Whether maintainers have waived every finding of a failed verdict, so that the check is run again. If it then
 * fails in the same way, it has refused the waiver, and that verdict counts.
 */
function isWaived(story: Ticket, verdict: Verdict, others: Verdict[]): boolean {
  const [first] = verdict.findings;
  if (verdict.verdict !== 'fail' || !first) return false;
  if (others.some((other) => other !== verdict && other.findings[0]?.id === first.id)) return false;
  const decisions = decisionsOn(story);
  return verdict.findings.every(({ id }) => id && waiverOf({ id }, decisions));
}

/**
 * The latest verdict of each check on this head. Verdicts from before the last finished build no longer count, and
 * nor does a review of criteria that have been edited since.
 */
export function currentVerdicts(story: Ticket, head: string | undefined): Verdict[] {
  const entries = entriesOf(story);
  const lastBuild = entries.findLastIndex((entry) => entry.step === 'build' && entry.pull !== undefined);
  const verdicts = entries
    .slice(lastBuild + 1)
    .filter((entry) => entry.step === 'verdict')
    .filter((entry) => entry.head === head);
  const latest = new Map(verdicts.map((verdict) => [verdict.check, verdict]));
  return [...latest.values()]
    .filter(({ criteria }) => criteria === undefined || criteria === criteriaDigest(story))
    .filter((verdict) => !isWaived(story, verdict, verdicts));
}

/** A maintainer's "request changes" review, `/sprint-triage … fix` or `/sprint-fix`. */
export type Request = { id: string } & (
  { pull: number; review: number } | { fix: FixRequest } | { command: Note<'receipt'> }
);

/** How the commit that answers a `/sprint-fix` names it. */
export function fixRequestId({ source }: Note<'receipt'>): string {
  return `fix-${source}`;
}

/** What maintainers have asked for on a Story, answered or not. */
export function requestsOn(snapshot: Snapshot, story: Ticket): Request[] {
  const reviews = pullsFrom(snapshot, branchOf(snapshot, story))
    .filter(({ state }) => state === 'OPEN')
    .flatMap(({ number: pull, changeRequests = [] }) =>
      changeRequests.map(({ id }) => ({ id: `review-${id}`, pull, review: id })),
    );
  return [
    ...reviews,
    ...fixRequestsOn(story).map((fix) => ({ id: `triage-${fix.id}`, fix })),
    ...commandsOn([story], 'fix').map((command) => ({ id: fixRequestId(command), command })),
  ];
}

/** The requests that no commit has answered. GitHub itself keeps showing a review until its author changes it. */
export function openRequests(snapshot: Snapshot, story: Ticket): Request[] {
  const answered = entriesFor(story, 'build').flatMap(({ answers = [] }) => answers);
  return requestsOn(snapshot, story).filter(({ id }) => !answered.includes(id));
}

export function isConflict({ findings }: Verdict): boolean {
  return findings.some(({ rule }) => rule === 'merge-conflict');
}

/** The rounds of rework since a go-ahead. Those for a merge conflict are not the Story's fault, and do not count. */
export function reworkRounds(story: Ticket, goAhead: number): number {
  const rebuilds = entriesFor(story, 'build')
    .filter(({ pull }) => pull !== undefined)
    .slice(1);
  const countSince = (entries: { epoch: number }[]) =>
    entries.filter((entry) => entry.epoch === goAhead).length;
  return countSince(rebuilds) - countSince(entriesFor(story, 'verdict').filter(isConflict));
}
