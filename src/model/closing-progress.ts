import type { Work } from './attempt.js';
import { HaltError } from './halt.js';
import { dueHalt, haltForClosedPull, type Halted } from './halted.js';
import type { Check, EntryOf } from './marker.js';
import { epicBranch } from './names.js';
import { epochOf } from './orders.js';
import { hasLanded, pullsFrom, type Pull, type Snapshot } from './snapshot.js';
import { entriesFor } from './ticket.js';

export type ClosingStage =
  | Halted
  | { stage: 'closing'; work: Work }
  | { stage: 'landing'; commit: string }
  | { stage: 'proposing'; version: string }
  | { stage: 'sign-off' | 'approved'; version: string; pull: Pull };

/** What is left to do for a gate or review: nothing if it passed, a halt if it failed, else `work`. */
function pending(verdict: EntryOf<'verdict'> | undefined, work: Work): ClosingStage | undefined {
  if (verdict && verdict.verdict !== 'fail') return undefined;
  if (verdict?.epoch !== work.epoch) return { stage: 'closing', work };
  const reasons = verdict.findings
    .slice(0, 5)
    .map(({ summary, suggested_fix }) => `${summary} ${suggested_fix}`);
  return dueHalt(
    new HaltError(
      'gate-failed',
      `The Epic failed ${verdict.check}: ${reasons.join(' ')}`,
      `Add a Story that mends this, or push a fix to \`${epicBranch(work.ticket)}\`.`,
    ),
  );
}

/** In order: take in the default branch, gate 3 and the review, the release commit, gate 4, the pull request. */
export function closingStage(snapshot: Snapshot, head: string): ClosingStage {
  const { epic, defaultBranch } = snapshot;
  const on = { ticket: epic.number, epoch: epochOf(epic, epic) };
  const verdicts = entriesFor(epic, 'verdict');
  const verdictOn = (check: Check, commit: string) =>
    verdicts.findLast((entry) => entry.check === check && entry.head === commit);
  const workOn = (commit: string) => ({ ...on, base: defaultBranch.head, head: commit, subject: commit });
  const verify = (commit: string) => {
    const work: Work = { ...workOn(commit), step: 'verify', gate: 3 };
    return pending(verdictOn('gate-3', commit), work) ?? pending(verdictOn('review', commit), work);
  };
  const gate4 = (commit: string) =>
    pending(verdictOn('gate-4', commit), { ...workOn(commit), step: 'gate', gate: 4 });

  const release = entriesFor(epic, 'release').at(-1);
  if (release && hasLanded(snapshot, release.head)) {
    // Whatever was pushed on top of the release commit has to pass the gates too.
    const rechecked = head === release.head ? undefined : (verify(head) ?? gate4(head));
    return rechecked ?? signOffStage(snapshot, release.version);
  }

  // Once for each go-ahead, or a busy default branch would keep the Epic from ever closing.
  const synced = verdicts.some(
    (entry) => entry.epoch === on.epoch && (entry.check !== 'gate-2' || hasLanded(snapshot, entry.merge)),
  );
  if (snapshot.behind && !synced) {
    const sync = verdicts.findLast((entry) => entry.check === 'gate-2' && entry.base === head);
    if (sync?.verdict === 'pass' && sync.merge) return { stage: 'landing', commit: sync.merge };
    const work: Work = {
      ...on,
      step: 'gate',
      gate: 2,
      base: head,
      head: defaultBranch.head,
      subject: `sync+${head}`,
    };
    return pending(sync, work) ?? { stage: 'closing', work };
  }

  const unverified = verify(head);
  if (unverified) return unverified;
  // After a go-ahead the release commit is made anew, because the next free version may have changed.
  if (release?.base !== head || release.epoch !== on.epoch) {
    return { stage: 'closing', work: { ...on, step: 'close', head, subject: `${head}+${on.epoch}` } };
  }
  return gate4(release.head) ?? { stage: 'landing', commit: release.head };
}

function signOffStage(snapshot: Snapshot, version: string): ClosingStage {
  const pulls = pullsFrom(snapshot, epicBranch(snapshot.epic.number));
  const open = pulls.find(({ state }) => state === 'OPEN');
  if (open) return { stage: 'sign-off', version, pull: open };
  const refused = pulls.find(({ number }) => number === snapshot.ledger.proposed);
  return (refused && haltForClosedPull(snapshot.epic, refused.number)) ?? { stage: 'proposing', version };
}

/** The release that a person has signed off. A pull request that merged the Epic's branch earlier is not that. */
export function signedOff(snapshot: Snapshot): { version: string; pull: Pull } | undefined {
  const { epic, ledger } = snapshot;
  const release = entriesFor(epic, 'release').at(-1);
  const gated = entriesFor(epic, 'verdict').flatMap(({ check, head }) => (check === 'gate-4' ? [head] : []));
  const pull = pullsFrom(snapshot, epicBranch(epic.number)).findLast(
    ({ state, number, head }) => state === 'MERGED' && (number === ledger.proposed || gated.includes(head)),
  );
  return release && pull && { version: release.version, pull };
}

/** What `/sprint-code-review` or `/sprint-retro` asked for on the Epic, and is not done yet. */
export const epicErrand: (snapshot: Snapshot) => Work | undefined = () => undefined;
