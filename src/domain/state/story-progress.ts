import { HaltError } from '../halt.js';
import type { EntryOf } from '../markers/marker.js';
import { storyBranch } from '../tickets/names.js';
import { entriesFor, referenceTo, tasksOf, ticketsOfKind, type Ticket } from '../tickets/ticket.js';
import type { Work } from './attempt.js';
import { awaitsApproval, latestGoAhead } from './commands.js';
import { newHalt, haltForClosedPull, postedHalt, type Halted } from './halted.js';
import { isConflict, openRequests, requestsOn, roundsIn, currentVerdicts } from './rework.js';
import { epicHead, hasLanded, pullsFrom, type Snapshot } from './snapshot.js';

export const MAX_REWORK_ROUNDS = 3;

export type StoryStage =
  | { stage: 'done' | 'dropped' }
  | { stage: 'waiting'; blockers: number }
  | Halted
  | { stage: 'approval'; task: Ticket }
  | { stage: 'ready' | 'building' | 'verifying' | 'merging'; work: Work }
  | { stage: 'landing'; commit: string };

export type StoryProgress = StoryStage & {
  story: Ticket;
  /** The numbers of the Tasks that have a commit. */
  built: number[];
  pull: number | undefined;
};

export function storyHead({ branches, epic }: Snapshot, story: Ticket): string | undefined {
  return branches.get(storyBranch(epic.number, story.key));
}

/** Closing the ticket is only a claim. Done takes a merge. */
function isMerged(snapshot: Snapshot, story: Ticket): boolean {
  return (
    entriesFor(story, 'verdict').some(
      ({ verdict, merge }) => verdict === 'pass' && hasLanded(snapshot, merge),
    ) ||
    pullsFrom(snapshot, storyBranch(snapshot.epic.number, story.key)).some(({ state }) => state === 'MERGED')
  );
}

/** The failed verdict that the Story must answer next. It stands until the Story is handed in again. */
export function failedVerdict(snapshot: Snapshot, story: Ticket): EntryOf<'verdict'> | undefined {
  return currentVerdicts(story, storyHead(snapshot, story)).find(({ verdict }) => verdict === 'fail');
}

/** A Task that a person closed before it was built has been taken out of the Story. */
export function tasksToBuild(story: Ticket, built: number[]): Ticket[] {
  return tasksOf(story).filter((task) => task.open && !built.includes(task.number));
}

function openBlockers(snapshot: Snapshot, story: Ticket): number {
  const stories = ticketsOfKind(snapshot.epic, 'story');
  return story.blockers.filter(({ id, open }) => {
    const blocker = stories.find((other) => other.id === id);
    return open && !(blocker && isMerged(snapshot, blocker));
  }).length;
}

/** A Task that was added after the merge would otherwise be closed over, unbuilt. */
function mergedStage({ epic }: Snapshot, story: Ticket, build: EntryOf<'build'> | undefined): StoryStage {
  const [late] = story.open && build ? tasksToBuild(story, build.tasks) : [];
  if (!late) return { stage: 'done' };
  const cause = `This Story has merged, so ${referenceTo(late)} cannot be built in it.`;
  return (
    postedHalt(epic, story) ??
    newHalt(new HaltError('already-merged', cause, 'Move that Task to a new Story, or close it.'))
  );
}

/** The stage of a Story that has been sent back, if it has. */
function reworkStage(snapshot: Snapshot, story: Ticket, work: Work): StoryStage | undefined {
  const failure = failedVerdict(snapshot, story);
  const requests = openRequests(snapshot, story);
  if (!failure && requests.length === 0) return undefined;
  // The cap hands the Story to a person, and `/sprint-triage … fix` is that person's answer.
  const isExempt = (failure && isConflict(failure)) || requests.some((request) => 'fix' in request);
  if (isExempt || roundsIn(story, work.epoch) < MAX_REWORK_ROUNDS) return { stage: 'building', work };
  const after = `after ${MAX_REWORK_ROUNDS} rounds of rework`;
  return newHalt(
    new HaltError(
      'rounds-exhausted',
      failure
        ? `The Story still fails ${failure.check} ${after}: ${failure.findings[0]?.summary ?? ''}`
        : `A maintainer requests changes ${after}.`,
      'Push a fix to its branch, or resume with guidance for the agent.',
    ),
  );
}

function stageOf(snapshot: Snapshot, story: Ticket, build: EntryOf<'build'> | undefined): StoryStage {
  const { epic } = snapshot;
  if (isMerged(snapshot, story)) return mergedStage(snapshot, story, build);
  if (!story.open) return { stage: 'dropped' };
  const halted = postedHalt(epic, story);
  if (halted) return halted;
  const blockers = openBlockers(snapshot, story);
  if (blockers > 0) return { stage: 'waiting', blockers };

  const [nextTask] = tasksToBuild(story, build?.tasks ?? []);
  if (nextTask && awaitsApproval(epic, nextTask)) return { stage: 'approval', task: nextTask };

  const epoch = latestGoAhead(epic, story);
  const on = { ticket: story.number, epoch };
  const handedIn = entriesFor(story, 'build').findLast(({ pull }) => pull !== undefined);
  const execute: Work = { ...on, step: 'execute', subject: handedIn?.attempt ?? 'first' };
  const head = storyHead(snapshot, story);
  const base = epicHead(snapshot);
  if (!build || !head || !base) return { stage: 'ready', work: execute };
  if (nextTask || build.pull === undefined) return { stage: 'building', work: execute };

  if (snapshot.pulls.some(({ number, state }) => number === build.pull && state === 'CLOSED')) {
    return haltForClosedPull(story, build.pull) ?? { stage: 'building', work: execute };
  }

  const rework = reworkStage(snapshot, story, execute);
  if (rework) return rework;

  const verdicts = currentVerdicts(story, head);
  const has = (check: string) => verdicts.some((entry) => entry.check === check);
  if (!has('gate-1') || !has('review')) {
    return { stage: 'verifying', work: { ...on, step: 'verify', gate: 1, base, head, subject: head } };
  }
  if (requestsOn(snapshot, story).some((request) => 'review' in request)) {
    return newHalt(
      new HaltError(
        'changes-requested',
        `The agent has answered the request for changes on #${build.pull}, and the Story has passed gate 1 and the review again. The request still stands.`,
        'Approve that pull request, dismiss the review, or request changes again.',
      ),
    );
  }
  const commit = verdicts.find((entry) => entry.check === 'gate-2' && entry.base === base)?.merge;
  if (commit) return { stage: 'landing', commit };
  return { stage: 'merging', work: { ...on, step: 'gate', gate: 2, base, head, subject: `${base}+${head}` } };
}

export function storyProgress(snapshot: Snapshot, story: Ticket): StoryProgress {
  const builds = entriesFor(story, 'build');
  // If someone deleted the branch, what was built on it is gone.
  const build = storyHead(snapshot, story) || isMerged(snapshot, story) ? builds.at(-1) : undefined;
  const pull = builds.findLast((entry) => entry.pull !== undefined)?.pull;
  return { ...stageOf(snapshot, story, build), story, built: build?.tasks ?? [], pull };
}

export function isSettled({ stage }: StoryProgress): boolean {
  return stage === 'done' || stage === 'dropped';
}

export function progressOfStories(snapshot: Snapshot): StoryProgress[] {
  return ticketsOfKind(snapshot.epic, 'story').map((story) => storyProgress(snapshot, story));
}
