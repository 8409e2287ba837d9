import type { Work } from './attempt.js';
import { HaltError, type Halt } from './halt.js';
import type { Check, EntryOf } from './marker.js';
import { epicBranch } from './names.js';
import { activeHalt, epochOf, isStopped, ordersOn } from './orders.js';
import { epicHead, hasLanded, pullsFrom, type Pull, type Snapshot } from './snapshot.js';
import { isSettled, storyProgress, type StoryProgress } from './story-progress.js';
import { entriesFor, notesOf, ticketsOfKind, type Ticket } from './ticket.js';

export type EpicStage =
  | { stage: 'new' | 'planned' | 'executing' | 'built' | 'stopped' | 'closed' }
  | { stage: 'halted'; halt: Halt; posted: boolean }
  | { stage: 'planning' | 'closing'; work: Work }
  | { stage: 'landing'; commit: string }
  | { stage: 'proposing'; version: string }
  | { stage: 'sign-off' | 'releasing' | 'released'; version: string; pull: Pull };

export type EpicProgress = EpicStage & { stories: StoryProgress[] };

/** A stored plan counts once all its tickets exist. A tree that people made by hand counts as it is. */
export function isPlanned(epic: Ticket): boolean {
  if (entriesFor(epic, 'plan').length > 0) return true;
  return notesOf(epic, 'plan').length === 0 && ticketsOfKind(epic, 'story').length > 0;
}

function newHalt(error: HaltError): EpicStage {
  return { stage: 'halted', halt: error.at('close-epic'), posted: false };
}

/** What is left to do for a gate or review: nothing if it passed, a halt if it failed, else `work`. */
function pending(verdict: EntryOf<'verdict'> | undefined, work: Work): EpicStage | undefined {
  if (verdict && verdict.verdict !== 'fail') return undefined;
  if (verdict?.epoch !== work.epoch) return { stage: 'closing', work };
  const reasons = verdict.findings.slice(0, 5).map(({ summary }) => summary);
  return newHalt(
    new HaltError(
      'gate-failed',
      `The Epic failed ${verdict.check}: ${reasons.join(' ')}`,
      `Add a Story that mends this, or push a fix to \`${epicBranch(work.ticket)}\`.`,
    ),
  );
}

/** In order: take in the default branch, gate 3 and the review, the release commit, gate 4, the pull request. */
function closingStage(snapshot: Snapshot, head: string): EpicStage {
  const { epic, defaultBranch } = snapshot;
  const on = { ticket: epic.number, epoch: epochOf(epic, epic) };
  const verdicts = entriesFor(epic, 'verdict');
  const verdictOn = (check: Check, commit: string) =>
    verdicts.findLast((entry) => entry.check === check && entry.head === commit);
  const verify = (commit: string) => {
    const work: Work = {
      ...on,
      step: 'verify',
      gate: 3,
      base: defaultBranch.head,
      head: commit,
      subject: commit,
    };
    return pending(verdictOn('gate-3', commit), work) ?? pending(verdictOn('review', commit), work);
  };
  const gate4 = (commit: string) =>
    pending(verdictOn('gate-4', commit), {
      ...on,
      step: 'gate',
      gate: 4,
      base: defaultBranch.head,
      head: commit,
      subject: commit,
    });

  const release = entriesFor(epic, 'release').at(-1);
  if (release && hasLanded(snapshot, release.head)) {
    // Whatever was pushed on top of the release commit has to pass the gates too.
    const rechecked = head === release.head ? undefined : (verify(head) ?? gate4(head));
    return rechecked ?? signOffStage(snapshot, release.version, on.epoch);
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

function signOffStage(snapshot: Snapshot, version: string, epoch: number): EpicStage {
  const pulls = pullsFrom(snapshot, epicBranch(snapshot.epic.number));
  const open = pulls.find(({ state }) => state === 'OPEN');
  if (open) return { stage: 'sign-off', version, pull: open };
  const { proposed } = snapshot.ledger;
  const refused = pulls.find(({ number }) => number === proposed?.pull && proposed.epoch === epoch);
  if (!refused) return { stage: 'proposing', version };
  return newHalt(
    new HaltError(
      'pull-request-closed',
      `Pull request #${refused.number} was closed without being merged, so nothing was released.`,
      'Close this Epic to give it up, or resume to get a new pull request.',
    ),
  );
}

function stageOf(snapshot: Snapshot, stories: StoryProgress[]): EpicStage {
  const { epic } = snapshot;
  const release = entriesFor(epic, 'release').at(-1);
  const pull = pullsFrom(snapshot, epicBranch(epic.number)).findLast(
    ({ state, head }) =>
      state === 'MERGED' && release && (head === release.head || hasLanded(snapshot, release.head)),
  );
  const merged = release && pull && { version: release.version, pull };
  if (merged && snapshot.ledger.released) return { stage: 'released', ...merged };
  if (!epic.open && !merged) return { stage: 'closed' };
  const halt = activeHalt(epic, epic);
  if (halt) return { stage: 'halted', halt, posted: true };
  if (merged) return { stage: 'releasing', ...merged };
  if (isStopped(epic)) return { stage: 'stopped' };

  if (!isPlanned(epic)) {
    if (ordersOn([epic], 'plan').length === 0 && notesOf(epic, 'plan').length === 0) return { stage: 'new' };
    return {
      stage: 'planning',
      work: { step: 'plan', ticket: epic.number, epoch: epochOf(epic, epic), subject: '' },
    };
  }
  if (ordersOn([epic], 'execute', 'close').length === 0) return { stage: 'planned' };
  if (!stories.every(isSettled)) return { stage: 'executing' };
  const head = epicHead(snapshot);
  return head && ordersOn([epic], 'close').length > 0 ? closingStage(snapshot, head) : { stage: 'built' };
}

export function epicProgress(snapshot: Snapshot): EpicProgress {
  const stories = ticketsOfKind(snapshot.epic, 'story').map((story) => storyProgress(snapshot, story));
  return { ...stageOf(snapshot, stories), stories };
}
