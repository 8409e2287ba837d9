import { sameWork, type Work } from '../model/attempt.js';
import { epicErrand } from '../model/closing-progress.js';
import type { EpicProgress } from '../model/epic-progress.js';
import { HaltError, type Halt } from '../model/halt.js';
import { wasAskedAbout } from '../model/orders.js';
import { epicHead, type Pull, type Snapshot } from '../model/snapshot.js';
import type { StoryProgress } from '../model/story-progress.js';
import { entriesFor, type Ticket } from '../model/ticket.js';

export type Move =
  | { move: 'branch' }
  | { move: 'start'; ticket: Ticket; work: Work; tries: number }
  | { move: 'land'; commit: string }
  | { move: 'ask-approval'; task: Ticket }
  | { move: 'halt'; ticket: Ticket; halt: Halt }
  | { move: 'propose'; version: string }
  | { move: 'merge' | 'release'; version: string; pull: Pull };

export interface Situation {
  snapshot: Snapshot;
  progress: EpicProgress;
  /** The ids of the attempts whose runs are known to be over. */
  ended: ReadonlySet<string>;
  parallel: number;
}

const MAX_TRIES = 3;

function attemptAt({ snapshot }: Situation, work: Work) {
  return snapshot.ledger.attempts.find((attempt) => sameWork(attempt, work));
}

/** Starts the work unless it is under way. Work whose run died starts again, a few times. */
function pursue(situation: Situation, ticket: Ticket, work: Work): Move[] {
  const previous = attemptAt(situation, work);
  if (previous && !situation.ended.has(previous.id)) return [];
  const madeProgress = entriesFor(ticket, 'build').some(({ attempt }) => attempt === previous?.id);
  const tries = previous?.epoch === work.epoch && !madeProgress ? previous.tries + 1 : 1;
  if (tries <= MAX_TRIES) return [{ move: 'start', ticket, work, tries }];
  const error = new HaltError(
    'attempts-exhausted',
    `The \`${work.step}\` step ended without a result ${MAX_TRIES} times.`,
    `Open the workflow run named \`${previous?.id}\`, and mend what failed there.`,
  );
  return [{ move: 'halt', ticket, halt: error.at('advance') }];
}

/** One merge at a time: a second would be tested against a base that is about to move. */
function mergeMoves(situation: Situation): Move[] {
  const { stories } = situation.progress;
  const landing = stories.find((each) => each.stage === 'landing');
  if (landing) return [{ move: 'land', commit: landing.commit }];
  const waiting = stories.flatMap((each) => (each.stage === 'merging' ? [each] : []));
  const next = waiting.find(({ work }) => attemptAt(situation, work)) ?? waiting[0];
  return next ? pursue(situation, next.story, next.work) : [];
}

function storyMoves(situation: Situation): Move[] {
  const { progress, parallel } = situation;
  const isInFlight = (each: StoryProgress) =>
    each.stage === 'ready'
      ? attemptAt(situation, each.work) !== undefined
      : ['building', 'verifying', 'merging', 'landing'].includes(each.stage);
  const free = Math.max(0, parallel - progress.stories.filter(isInFlight).length);
  const starting = progress.stories
    .filter((each) => each.stage === 'ready' && !isInFlight(each))
    .slice(0, free);

  const moves = progress.stories.flatMap((each): Move[] => {
    switch (each.stage) {
      case 'halted':
        return each.posted ? [] : [{ move: 'halt', ticket: each.story, halt: each.halt }];
      case 'approval':
        return wasAskedAbout(each.task) ? [] : [{ move: 'ask-approval', task: each.task }];
      case 'ready':
      case 'building':
      case 'verifying':
        return isInFlight(each) || starting.includes(each) ? pursue(situation, each.story, each.work) : [];
      default:
        return [];
    }
  });
  return [...moves, ...mergeMoves(situation)];
}

function stageMoves(situation: Situation): Move[] {
  const { snapshot, progress } = situation;
  switch (progress.stage) {
    case 'planning':
    case 'closing':
      return pursue(situation, snapshot.epic, progress.work);
    case 'executing':
      return epicHead(snapshot) ? storyMoves(situation) : [{ move: 'branch' }];
    case 'landing':
      return [{ move: 'land', commit: progress.commit }];
    case 'proposing':
      return [{ move: 'propose', version: progress.version }];
    case 'approved':
      return [{ move: 'merge', version: progress.version, pull: progress.pull }];
    case 'releasing':
      return [{ move: 'release', version: progress.version, pull: progress.pull }];
    case 'halted':
      return progress.posted ? [] : [{ move: 'halt', ticket: snapshot.epic, halt: progress.halt }];
    default:
      return [];
  }
}

/** A ticket has one attempt at a time, so an errand waits for the Epic's own work. */
function errandMoves(situation: Situation): Move[] {
  const { snapshot, progress } = situation;
  const isFree = !('work' in progress) && !['stopped', 'closed'].includes(progress.stage);
  const errand = isFree && epicErrand(snapshot);
  return errand ? pursue(situation, snapshot.epic, errand) : [];
}

/** What should happen next, from the state alone. It gives no moves once all that can happen is under way. */
export function decide(situation: Situation): Move[] {
  const moves = stageMoves(situation);
  return moves.length > 0 ? moves : errandMoves(situation);
}
