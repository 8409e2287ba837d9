// The stage of one Story, worked out from a snapshot alone. Start at `storyProgress`, at the end.
import { findingsForHalt } from '../findings/halt-text.js';
import { HaltError } from '../halt.js';
import type { EntryOf } from '../markers/marker.js';
import { needsReading } from '../tickets/single-issue.js';
import { entriesFor, referenceTo, tasksOf, ticketsOfKind, type Ticket } from '../tickets/ticket.js';
import type { Work } from './attempt.js';
import { awaitsApproval, hasUnapprovedText, latestGoAhead } from './commands.js';
import { newHalt, haltForClosedPull, isShown, postedHalt, type Halted } from './halted.js';
import { isTestedOnBase, needsMergeTest } from './moved-base.js';
import { isConflict, openRequests, requestsOn, reworkRounds, currentVerdicts } from './rework.js';
import { branchOf, hasLanded, mergeTarget, pullsFrom, type Snapshot } from './snapshot.js';

export const MAX_REWORK_ROUNDS = 3;

/** In the order in which a Story goes through them. A stage with `work` makes `advance` start an attempt. */
export type StoryStage =
  | { stage: 'waiting'; blockers: number }
  | { stage: 'approval'; task: Ticket }
  /** `verifying` is gate 1 and the review. `merging` is gate 2, which tests the merged tree. */
  | { stage: 'ready' | 'building' | 'verifying' | 'merging'; work: Work }
  /** Gate 2 has passed, and `epic/N` is to move to the commit that it tested. */
  | { stage: 'landing'; commit: string }
  /** In place of `landing` for a single issue, which a person merges. */
  | { stage: 'awaiting-merge'; testedOnBase: boolean }
  | { stage: 'done' | 'dropped' }
  | Halted;

type Build = EntryOf<'build'>;

export type StoryProgress = StoryStage & {
  story: Ticket;
  /** The numbers of the Tasks that have a commit. */
  built: number[];
  pull: number | undefined;
};

export function storyHead(snapshot: Snapshot, story: Ticket): string | undefined {
  return snapshot.branches.get(branchOf(snapshot, story));
}

/** A closed ticket does not show this, since anyone can close one. */
function isMerged(snapshot: Snapshot, story: Ticket): boolean {
  return (
    entriesFor(story, 'verdict').some(
      ({ verdict, merge }) => verdict === 'pass' && hasLanded(snapshot, merge),
    ) || pullsFrom(snapshot, branchOf(snapshot, story)).some(({ state }) => state === 'MERGED')
  );
}

/** The failed verdict that the next rework must answer. It counts until a build has finished. */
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

/** A merged Story is done. But if a Task was added since, it halts, or that Task would be closed without being built. */
function mergedStage({ epic }: Snapshot, story: Ticket, build: Build | undefined): StoryStage {
  const [late] = story.open && build && !story.single ? tasksToBuild(story, build.tasks) : [];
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
  // The limit is there to bring in a person. With a command to fix, a person has already decided.
  const isExempt = (failure && isConflict(failure)) || requests.some((request) => !('review' in request));
  if (isExempt || reworkRounds(story, work.epoch) < MAX_REWORK_ROUNDS) return { stage: 'building', work };
  const after = `after ${MAX_REWORK_ROUNDS} rounds of rework`;
  return newHalt(
    new HaltError(
      'rounds-exhausted',
      failure
        ? `The Story still fails ${failure.check} ${after}:\n\n${findingsForHalt(failure.findings)}`
        : `A maintainer requests changes ${after}.`,
      'Tell the agent what to try with `/sprint-resume <guidance>`, waive a wrong finding with `/sprint-triage <id> wontfix <reason>`, or push a fix to its branch.',
    ),
  );
}

/** The stage of a Story whose pull request is open, and has not been sent back. */
function checkingStage(snapshot: Snapshot, story: Ticket, base: string, head: string): StoryStage {
  const common = { ticket: story.number, epoch: latestGoAhead(snapshot.epic, story), base, head };
  const verdicts = currentVerdicts(story, head);
  const has = (check: string) => verdicts.some((entry) => entry.check === check);
  if (!has('gate-1') || !has('review'))
    return { stage: 'verifying', work: { ...common, step: 'verify', gate: 1, subject: head } };

  const merging: StoryStage = {
    stage: 'merging',
    work: { ...common, step: 'gate', gate: 2, subject: `${base}+${head}` },
  };
  if (story.single) {
    if (needsMergeTest(snapshot, head)) return merging;
    return { stage: 'awaiting-merge', testedOnBase: isTestedOnBase(snapshot, head) };
  }
  const review = requestsOn(snapshot, story).find((request) => 'review' in request);
  if (review) {
    const halted = newHalt(
      new HaltError(
        'changes-requested',
        `The agent has answered the request for changes on #${review.pull}, and the Story has passed gate 1 and the review again. The request still stands.`,
        'Approve that pull request or dismiss the review, and the Story merges. Or request changes again.',
        review.id,
      ),
    );
    return { ...halted, posted: isShown(snapshot.epic, story, halted.halt) };
  }
  const commit = verdicts.find((entry) => entry.check === 'gate-2' && entry.base === base)?.merge;
  return commit ? { stage: 'landing', commit } : merging;
}

/** The stage of a Story that is open, not halted and not blocked. */
function workingStage(snapshot: Snapshot, story: Ticket, build: Build | undefined): StoryStage {
  const { epic } = snapshot;
  const [nextTask] = tasksToBuild(story, build?.tasks ?? []);
  if (nextTask && awaitsApproval(epic, nextTask)) return { stage: 'approval', task: nextTask };

  const finished = entriesFor(story, 'build').findLast(({ pull }) => pull !== undefined);
  const execute: Work = {
    step: 'execute',
    ticket: story.number,
    epoch: latestGoAhead(epic, story),
    subject: finished?.attempt ?? 'first',
  };
  const closed = snapshot.pulls.find(({ number, state }) => number === finished?.pull && state === 'CLOSED');
  const rejection = closed && haltForClosedPull(story, closed.number);
  // People often delete the branch of a pull request that they reject. That is no call to build it again.
  if (rejection && story.single) return rejection;

  const head = storyHead(snapshot, story);
  const base = mergeTarget(snapshot).head;
  if (!build || !head || !base) return { stage: 'ready', work: execute };
  if (nextTask || build.pull === undefined) return { stage: 'building', work: execute };
  if (closed) return rejection ?? { stage: 'building', work: execute };
  // The criteria were drawn from a text that has been edited since.
  if (story.drawnCriteria && needsReading(story)) return { stage: 'building', work: execute };
  return reworkStage(snapshot, story, execute) ?? checkingStage(snapshot, story, base, head);
}

function stageOf(snapshot: Snapshot, story: Ticket, build: Build | undefined): StoryStage {
  if (isMerged(snapshot, story)) return mergedStage(snapshot, story, build);
  if (!story.open) return { stage: 'dropped' };
  const halted = postedHalt(snapshot.epic, story);
  // That halt lasts only as long as its review stands, which `checkingStage` sees for itself.
  if (halted && halted.halt.reason_code !== 'changes-requested') return halted;
  const blockers = openBlockers(snapshot, story);
  if (blockers > 0) return { stage: 'waiting', blockers };
  const stage = workingStage(snapshot, story, build);
  return 'work' in stage && hasUnapprovedText(snapshot.epic, story)
    ? { stage: 'approval', task: story }
    : stage;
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
