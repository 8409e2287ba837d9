// Turns the stages of an Epic and its Stories into moves. It reads and writes nothing: `apply.ts` carries them out.
import { HaltError, type Halt } from '../../domain/halt.js';
import { MAX_TRIES, sameWork, type Attempt, type Work } from '../../domain/state/attempt.js';
import { needsHold } from '../../domain/state/closing-progress.js';
import { isToldToBuild, wasAskedAbout } from '../../domain/state/commands.js';
import type { EpicProgress } from '../../domain/state/epic-progress.js';
import { requestedWork } from '../../domain/state/epic-requests.js';
import { isPaused, metLimit } from '../../domain/state/pause.js';
import { chooseToStart, type Scheduling } from '../../domain/state/schedule.js';
import { mergeTarget, type Pull, type Snapshot } from '../../domain/state/snapshot.js';
import type { StoryProgress } from '../../domain/state/story-progress.js';
import {
  failedSyncPaths,
  isSyncCommit,
  syncStage,
  waitsForSync,
  type SyncStage,
} from '../../domain/state/sync.js';
import { ADVICE_STORY, isFixStory } from '../../domain/tickets/names.js';
import { entriesFor, type Ticket } from '../../domain/tickets/ticket.js';

export type Move =
  /** Create `epic/N`. */
  | { move: 'branch' }
  | { move: 'start'; ticket: Ticket; work: Work; tries: number }
  | { move: 'cancel'; attempts: Attempt[] }
  /** Fast-forward `epic/N` to a commit that has passed its gate. */
  | { move: 'land'; commit: string }
  | { move: 'ask-approval'; task: Ticket }
  | { move: 'halt'; ticket: Ticket; halt: Halt }
  /** Open the release pull request. */
  | { move: 'propose'; version: string }
  /** Mark the release pull request as waiting for more work. */
  | { move: 'hold' }
  /** Close the Story that was to mend the advice. */
  | { move: 'give-up'; story: Ticket }
  /** Merge the release pull request, or publish its release. A Story merges by `start` (gate 2) and then `land`. */
  | { move: 'merge' | 'release'; version: string; pull: Pull };

/** All that a decision may depend on. */
export interface Situation {
  snapshot: Snapshot;
  progress: EpicProgress;
  /** The ids of the attempts whose runs are known to be over. */
  ended: ReadonlySet<string>;
  /** The one among them whose run could not upload an artifact. */
  failedUpload?: string;
  /** Asked for only while Stories are built, so that a broken config keeps nobody from stopping the Epic. */
  scheduling: () => Scheduling;
}

function attemptAt({ snapshot }: Situation, work: Work) {
  return snapshot.ledger.attempts.find((attempt) => sameWork(attempt, work));
}

function running({ snapshot, ended }: Situation): Attempt[] {
  return snapshot.ledger.attempts.filter(({ id }) => !ended.has(id));
}

function outOfTries({ failedUpload }: Situation, { id, step, local }: Attempt): HaltError {
  if (id === failedUpload) {
    return new HaltError(
      'upload-failed',
      `The workflow run named \`${id}\` could not upload an artifact, and an agent's work travels in one. Most likely the account's storage quota is full.`,
      'Delete old artifacts or raise the storage budget. GitHub counts the storage anew every 6 to 12 hours. `epicline run` needs no artifacts.',
    );
  }
  return new HaltError(
    'attempts-exhausted',
    `The \`${step}\` step ended without a result ${MAX_TRIES} times.`,
    local
      ? 'Mend the fault that the command printed.'
      : `Open the workflow run named \`${id}\`, and mend what failed there.`,
  );
}

/** Starts the work unless it is under way. Work whose run died starts again, a few times. */
function startWork(situation: Situation, ticket: Ticket, work: Work): Move[] {
  const previous = attemptAt(situation, work);
  if (previous && !situation.ended.has(previous.id)) return [];
  if (isPaused(situation.snapshot, ticket, work)) return [];
  if (!previous) return [{ move: 'start', ticket, work, tries: 1 }];
  if (metLimit(ticket, previous.id)) return [{ move: 'start', ticket, work, tries: previous.tries }];
  const madeProgress = entriesFor(ticket, 'build').some(({ attempt }) => attempt === previous.id);
  const tries = previous.epoch === work.epoch && !madeProgress ? previous.tries + 1 : 1;
  if (tries <= MAX_TRIES) return [{ move: 'start', ticket, work, tries }];
  return [{ move: 'halt', ticket, halt: outOfTries(situation, previous).at('advance') }];
}

function ticketMoves(
  situation: Situation,
  ticket: Ticket,
  stage: EpicProgress | StoryProgress | SyncStage,
): Move[] {
  if ('work' in stage) return startWork(situation, ticket, stage.work);
  if (stage.stage === 'landing') return [{ move: 'land', commit: stage.commit }];
  return stage.stage === 'halted' && !stage.posted ? [{ move: 'halt', ticket, halt: stage.halt }] : [];
}

/** One merge at a time: a second would be tested against a base that is about to move. */
function mergeMoves(situation: Situation, stories: StoryProgress[], sync: SyncStage | undefined): Move[] {
  const waiting = stories.filter((each) => each.stage === 'merging');
  const underWay =
    stories.find(({ stage }) => stage === 'landing') ??
    waiting.find((each) => 'work' in each && attemptAt(situation, each.work));
  if (sync && !underWay) return ticketMoves(situation, situation.snapshot.epic, sync);
  const next = underWay ?? waiting[0];
  return next ? ticketMoves(situation, next.story, next) : [];
}

function storyMoves(situation: Situation, head: string): Move[] {
  const { snapshot, progress } = situation;
  const stories = progress.stories.filter(({ story }) => isToldToBuild(snapshot.epic, story));
  const unsynced = failedSyncPaths(snapshot);
  const startable = stories.filter(
    (each) => (each.stage === 'ready' || each.stage === 'building') && !attemptAt(situation, each.work),
  );
  const inFlight = stories.filter(
    (each) => ('work' in each || each.stage === 'landing') && !startable.includes(each),
  );
  const free = startable.filter((each) => !unsynced || !waitsForSync(each, unsynced));
  const starting = chooseToStart(stories, inFlight, free, situation.scheduling());
  // A Story starts from the base branch as it is now. It is merged in only once, or on a busy branch no Story would ever start.
  // A fix Story mends the Epic's branch as it is.
  const needsBase = ({ stage, story }: StoryProgress) => stage === 'ready' && !isFixStory(story);
  const isSyncDue = snapshot.behind && !unsynced && !isSyncCommit(snapshot, head) && starting.some(needsBase);

  const forPeople = stories.flatMap((each): Move[] => {
    if (each.stage === 'halted' && each.posted && each.story.key === ADVICE_STORY)
      return [{ move: 'give-up', story: each.story }];
    if (each.stage === 'halted') return ticketMoves(situation, each.story, each);
    return each.stage === 'approval' && !wasAskedAbout(each.task)
      ? [{ move: 'ask-approval', task: each.task }]
      : [];
  });
  const working = [
    ...inFlight.filter(({ stage }) => stage !== 'merging' && stage !== 'landing'),
    ...starting.filter(({ stage }) => !isSyncDue || stage !== 'ready'),
  ];
  return [
    ...forPeople,
    ...working.flatMap((each) => ticketMoves(situation, each.story, each)),
    ...mergeMoves(situation, stories, isSyncDue ? syncStage(snapshot, head) : undefined),
  ];
}

function stageMoves(situation: Situation): Move[] {
  const { snapshot, progress } = situation;
  switch (progress.stage) {
    case 'executing': {
      const { head } = mergeTarget(snapshot);
      return head ? storyMoves(situation, head) : [{ move: 'branch' }];
    }
    case 'proposing':
      return [{ move: 'propose', version: progress.version }];
    case 'approved':
      return [{ move: 'merge', version: progress.version, pull: progress.pull }];
    case 'releasing':
      return [{ move: 'release', version: progress.version, pull: progress.pull }];
    case 'merged':
    case 'stopped':
    case 'closed': {
      const attempts = running(situation).filter(({ local }) => !local);
      return attempts.length > 0 ? [{ move: 'cancel', attempts }] : [];
    }
    default:
      return ticketMoves(situation, snapshot.epic, progress);
  }
}

/** A ticket has one attempt at a time, so what a command asked for waits for the Epic's other work. */
function requestedMoves(situation: Situation): Move[] {
  const { snapshot, progress } = situation;
  const isBusy = running(situation).some(({ ticket }) => ticket === snapshot.epic.number);
  const work = !isBusy && !['stopped', 'closed'].includes(progress.stage) && requestedWork(snapshot);
  return work ? startWork(situation, snapshot.epic, work) : [];
}

/** What should happen next, from the state alone. It gives no moves once all that can happen is under way. */
export function decide(situation: Situation): Move[] {
  const { snapshot, progress } = situation;
  const isMoving = progress.stage === 'executing' || progress.stage === 'closing';
  if (isMoving && needsHold(snapshot, progress.stories)) return [{ move: 'hold' }];
  const moves = stageMoves(situation);
  return moves.length > 0 ? moves : requestedMoves(situation);
}
