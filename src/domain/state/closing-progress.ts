// The stages of an Epic from `/sprint-close` to the sign-off.
import type { Check } from '../markers/marker.js';
import { epicBranch } from '../tickets/names.js';
import { entriesFor, notesOf, type Ticket } from '../tickets/ticket.js';
import type { Work } from './attempt.js';
import { stageForCheck, verdictOn, type CheckStage } from './closing-checks.js';
import { latestClosingTrigger, latestCommand, setsVersion } from './closing-commands.js';
import { latestGoAhead, commandsOn, position } from './commands.js';
import { adviceWork, fixWork } from './epic-requests.js';
import { haltForClosedPull } from './halted.js';
import { isOutdated, landedRelease, type Release } from './release.js';
import { hasLanded, pullsFrom, type Pull, type Snapshot } from './snapshot.js';
import { isSettled, type StoryProgress } from './story-progress.js';
import { syncStage } from './sync.js';

export type ClosingStage =
  | CheckStage
  | { stage: 'landing'; commit: string }
  | { stage: 'proposing'; version: string }
  | { stage: 'sign-off' | 'approved'; version: string; pull: Pull; queued?: boolean };

/**
 * Whether to merge the base branch in. Each merge restarts the gates and the sign-off, so a busy branch is not
 * followed. It is merged once for each go-ahead, and after the release commit only for a new `/sprint-close`. It is
 * always merged if it has a newer release, since the version depends on that.
 */
function needsSync(snapshot: Snapshot, head: string): boolean {
  const { epic, baseBranch } = snapshot;
  if (!snapshot.behind) return false;
  const verdicts = entriesFor(epic, 'verdict');
  // The snapshot is older than a sync that this run of `advance` has landed.
  if (verdicts.some((sync) => sync.head === baseBranch.head && hasLanded(snapshot, sync.merge))) return false;
  if (snapshot.releases?.missed && setsVersion(snapshot)) return true;

  const since = landedRelease(snapshot) ? latestCommand(epic, 'close') : latestGoAhead(epic, epic);
  const pastSyncing = [
    ...verdicts.filter((entry) => (entry.merge ?? entry.head) === head),
    ...entriesFor(epic, 'release'),
  ];
  return pastSyncing.every(({ epoch }) => epoch < since);
}

/** The position of the sign-off that covers this head. Closing the pull request takes earlier ones back. */
export function approvalOf(epic: Ticket, head: string): number | undefined {
  const refusal = notesOf(epic, 'halt').findLast(({ halt }) => halt.reason_code === 'pull-request-closed');
  return commandsOn([epic], 'approve')
    .filter((receipt) => receipt.head === head)
    .map(position)
    .findLast((given) => given > (refusal?.comment.id ?? 0));
}

function signOffStage(snapshot: Snapshot, release: Release, head: string): ClosingStage {
  const { version } = release;
  const { epic, ledger } = snapshot;
  const pulls = pullsFrom(snapshot, epicBranch(epic.number));
  const pull = pulls.find(({ state }) => state === 'OPEN');
  if (!pull) {
    const refused = pulls.find(({ number }) => number === ledger.proposed);
    return (refused && haltForClosedPull(epic, refused.number)) ?? { stage: 'proposing', version };
  }
  // A release that names no Stories was stored before the ledger said what its pull request describes.
  const described = ledger.described?.head ?? (release.stories === undefined ? release.head : undefined);
  if (described !== head || ledger.described?.isHeld) return { stage: 'proposing', version };
  const approval = approvalOf(epic, head);
  const queued = approval !== undefined && approval === ledger.queued;
  return { stage: approval === undefined || queued ? 'sign-off' : 'approved', version, pull, queued };
}

/** Whether the release pull request still shows as ready, though more work is to go into it. */
export function needsHold(snapshot: Snapshot, stories: StoryProgress[]): boolean {
  const { epic, ledger } = snapshot;
  if (!ledger.described || ledger.described.isHeld) return false;
  if (!pullsFrom(snapshot, epicBranch(epic.number)).some(({ state }) => state === 'OPEN')) return false;
  return !stories.every(isSettled) || fixWork(snapshot) !== undefined;
}

/** In order: merge the base branch in, gate 3 and the review, the advice, the release commit, gate 4, the pull request. */
export function closingStage(snapshot: Snapshot, head: string): ClosingStage {
  const { epic, baseBranch } = snapshot;
  const fix = fixWork(snapshot);
  if (fix) return { stage: 'closing', work: fix };
  if (needsSync(snapshot, head)) {
    const sync = syncStage(snapshot, head);
    return sync.stage === 'syncing' ? { stage: 'closing', work: sync.work } : sync;
  }

  const common = { ticket: epic.number, epoch: latestClosingTrigger(epic) };
  const workOn = (commit: string) => ({ ...common, base: baseBranch.head, head: commit, subject: commit });
  const gate4 = (commit: string) =>
    stageForCheck(epic, verdictOn(epic, 'gate-4', commit), { ...workOn(commit), step: 'gate', gate: 4 });
  const verify = (check: Check) => {
    const verdict = verdictOn(epic, check, head);
    // The release commit is Epicline's own, on top of a verified one. Anything pushed after it is not.
    if (!verdict && head === landedRelease(snapshot)?.head) return undefined;
    return stageForCheck(epic, verdict, { ...workOn(head), step: 'verify', gate: 3 });
  };
  const unverified = verify('gate-3') ?? verify('review');
  if (unverified) return unverified;
  const advice = adviceWork(snapshot);
  if (advice) return { stage: 'closing', work: advice };

  const release = entriesFor(epic, 'release').at(-1);
  const goAhead = latestGoAhead(epic, epic);
  if (release && !isOutdated(snapshot, release)) {
    if (hasLanded(snapshot, release.head)) return gate4(head) ?? signOffStage(snapshot, release, head);
    // After a go-ahead it is made anew, so that the agent can answer what gate 4 found in the docs.
    if (release.base === head && release.epoch >= goAhead)
      return gate4(release.head) ?? { stage: 'landing', commit: release.head };
  }
  const work: Work = { ...common, step: 'close', head, subject: `${head}+${goAhead}` };
  return { stage: 'closing', work };
}
