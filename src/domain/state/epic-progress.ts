// The stage of a whole Epic, or of a single issue, worked out from a snapshot alone.
import { HaltError, type Halt } from '../halt.js';
import { epicBranch } from '../tickets/names.js';
import { isStarted } from '../tickets/single-issue.js';
import { isClosing } from './closing-commands.js';
import { closingStage, type ClosingStage } from './closing-progress.js';
import { isToldToBuild, isStopped } from './commands.js';
import { newHalt, postedHalt } from './halted.js';
import { planningStage, type PlanningStage } from './planning-progress.js';
import { signedOff } from './release.js';
import { epicHead, mergeTarget, type Pull, type Snapshot } from './snapshot.js';
import { isSettled, progressOfStories, type StoryProgress } from './story-progress.js';
import { failedSyncPaths, waitsForSync } from './sync.js';

export type EpicStage =
  | { stage: 'planned' | 'executing' | 'built' | 'stopped' | 'closed' }
  /** Only for a single issue, in place of the closing stages. */
  | { stage: 'awaiting-merge' | 'merged' }
  | PlanningStage
  | { stage: 'releasing' | 'released'; version: string; pull: Pull }
  | ClosingStage;

export type EpicProgress = EpicStage & { stories: StoryProgress[] };

/** Starting the branch afresh would release an Epic without the Stories that merged into it. */
export function lostBranch(snapshot: Snapshot, stories: StoryProgress[]): HaltError | undefined {
  if (mergeTarget(snapshot).head || !stories.some(({ stage }) => stage === 'done')) return undefined;
  const last =
    snapshot.ledger.landed.at(-1) ??
    snapshot.pulls.findLast(
      ({ mergeCommit, headBranch }) => mergeCommit && headBranch !== epicBranch(snapshot.epic.number),
    )?.mergeCommit;
  return new HaltError(
    'branch-missing',
    `The branch \`${epicBranch(snapshot.epic.number)}\` is gone, and Stories had merged into it.`,
    `Restore it at the last commit that Epicline saw on it: \`git fetch origin ${last} && git push origin ${last}:refs/heads/${epicBranch(snapshot.epic.number)}\`.`,
  );
}

/** The halts that `advance` can post before the release pull request has merged. */
const BEFORE_SIGN_OFF = [
  'pull-request-closed',
  'gate-failed',
  'merge-refused',
  'merge-conflict',
  'push-refused',
  'attempts-exhausted',
  'spend-cap',
];

/** Once a person has merged the release, only a halt that came from publishing it still counts. */
function blocksPublishing({ step_id, reason_code }: Halt): boolean {
  return step_id === 'advance' && !BEFORE_SIGN_OFF.includes(reason_code);
}

/** The stages in which nothing may start. */
function pausedStage({ epic, baseBranchFault }: Snapshot): EpicStage | undefined {
  if (!epic.open) return { stage: 'closed' };
  if (isStopped(epic)) return { stage: 'stopped' };
  return postedHalt(epic, epic) ?? (baseBranchFault && newHalt(baseBranchFault));
}

/** A single issue has no plan and no release, so its stage follows that of its one Story. */
function singleIssueStage(snapshot: Snapshot, story: StoryProgress): EpicStage {
  if (story.stage === 'done') return { stage: 'merged' };
  const paused = pausedStage(snapshot);
  if (paused) return paused;
  if (!isStarted(snapshot.epic)) return { stage: 'new' };
  if (story.stage === 'halted') return { stage: 'halted', halt: story.halt, posted: story.posted };
  return { stage: story.stage === 'awaiting-merge' ? 'awaiting-merge' : 'executing' };
}

/** After a failed sync, the Epic halts only once every Story that it does not touch has gone as far as it can. */
function goesOnWithoutSync(snapshot: Snapshot, stories: StoryProgress[]): boolean {
  const paths = failedSyncPaths(snapshot);
  if (!paths || snapshot.baseBranchFault) return false;
  const canMove = (each: StoryProgress) =>
    ('work' in each || each.stage === 'landing') && !waitsForSync(each, paths);
  return stories.some((each) => isToldToBuild(snapshot.epic, each.story) && canMove(each));
}

function stageOf(snapshot: Snapshot, stories: StoryProgress[]): EpicStage {
  const { epic } = snapshot;
  const halted = postedHalt(epic, epic);
  const merged = signedOff(snapshot);
  if (merged) {
    if (snapshot.ledger.released) return { stage: 'released', ...merged };
    return halted && blocksPublishing(halted.halt) ? halted : { stage: 'releasing', ...merged };
  }
  const paused = pausedStage(snapshot);
  if (paused?.stage === 'halted' && goesOnWithoutSync(snapshot, stories)) return { stage: 'executing' };
  if (paused) return paused;

  const planning = planningStage(snapshot);
  if (planning) return planning;
  const requested = stories.filter(({ story }) => isToldToBuild(epic, story));
  if (requested.length === 0) return { stage: 'planned' };
  const lost = lostBranch(snapshot, stories);
  if (lost) return newHalt(lost);
  if (!requested.every(isSettled)) return { stage: 'executing' };
  if (!stories.every(isSettled)) return { stage: 'planned' };
  const head = epicHead(snapshot);
  return head && isClosing(snapshot) ? closingStage(snapshot, head) : { stage: 'built' };
}

export function epicProgress(snapshot: Snapshot): EpicProgress {
  const stories = progressOfStories(snapshot);
  const single = stories.find(({ story }) => story.single);
  return { ...(single ? singleIssueStage(snapshot, single) : stageOf(snapshot, stories)), stories };
}
