import { decisionsOn, fixRequestsOn, waiverOf, type FixRequest } from '../findings/decisions.js';
import type { EntryOf } from '../markers/marker.js';
import { entriesFor, entriesOf, type Ticket } from '../tickets/ticket.js';
import { branchOf, pullsFrom, type Snapshot } from './snapshot.js';

type Verdict = EntryOf<'verdict'>;

/** Whether maintainers have waived every finding. It holds once, or a gate that disagrees would run for ever. */
function isWaived(story: Ticket, verdict: Verdict, others: Verdict[]): boolean {
  const [first] = verdict.findings;
  if (verdict.verdict !== 'fail' || !first) return false;
  if (others.some((other) => other !== verdict && other.findings[0]?.id === first.id)) return false;
  const decisions = decisionsOn(story);
  return verdict.findings.every(({ id }) => id && waiverOf({ id }, decisions));
}

/** The latest verdict of each check on this head since the Story was last handed in. All others have lapsed. */
export function currentVerdicts(story: Ticket, head: string | undefined): Verdict[] {
  const entries = entriesOf(story);
  const verdicts = entries
    .slice(entries.findLastIndex((entry) => entry.step === 'build' && entry.pull !== undefined) + 1)
    .filter((entry) => entry.step === 'verdict')
    .filter((entry) => entry.head === head);
  const latest = new Map(verdicts.map((verdict) => [verdict.check, verdict]));
  return [...latest.values()].filter((verdict) => !isWaived(story, verdict, verdicts));
}

/** A maintainer's "request changes" review, or `/sprint-triage … fix`. */
export type Request = { id: string } & ({ pull: number; review: number } | { fix: FixRequest });

/** What maintainers have asked for on a Story, answered or not. */
export function requestsOn(snapshot: Snapshot, story: Ticket): Request[] {
  const reviews = pullsFrom(snapshot, branchOf(snapshot, story))
    .filter(({ state }) => state === 'OPEN')
    .flatMap(({ number: pull, changeRequests = [] }) =>
      changeRequests.map(({ id }) => ({ id: `review-${id}`, pull, review: id })),
    );
  return [...reviews, ...fixRequestsOn(story).map((fix) => ({ id: `triage-${fix.id}`, fix }))];
}

/** A review stands on GitHub until its author lifts it, so it counts as answered once a commit names it. */
export function openRequests(snapshot: Snapshot, story: Ticket): Request[] {
  const answered = entriesFor(story, 'build').flatMap(({ answers = [] }) => answers);
  return requestsOn(snapshot, story).filter(({ id }) => !answered.includes(id));
}

export function isConflict({ findings }: Verdict): boolean {
  return findings.some(({ rule }) => rule === 'merge-conflict');
}

/** How often the Story was handed in again since the go-ahead. A conflict is no fault of its own, and is not counted. */
export function roundsIn(story: Ticket, epoch: number): number {
  const again = entriesFor(story, 'build')
    .filter(({ pull }) => pull !== undefined)
    .slice(1);
  const inEpoch = (entries: { epoch: number }[]) => entries.filter((entry) => entry.epoch === epoch).length;
  return inEpoch(again) - inEpoch(entriesFor(story, 'verdict').filter(isConflict));
}
