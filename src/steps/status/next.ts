import { code } from '../../base/markdown/escape.js';
import { clockTime, nextMinute } from '../../base/time.js';
import type { Halt } from '../../domain/halt.js';
import { isToldToBuild } from '../../domain/state/commands.js';
import type { EpicProgress } from '../../domain/state/epic-progress.js';
import { subjectOf } from '../../domain/state/halted.js';
import type { Snapshot } from '../../domain/state/snapshot.js';
import { releaseName } from '../../domain/state/release.js';
import { isSettled, type StoryProgress } from '../../domain/state/story-progress.js';
import { referenceTo, type Ticket } from '../../domain/tickets/ticket.js';

function afterHalt(halt: Halt, where = ''): string {
  if (subjectOf(halt) === 'findings')
    return `Decide on each finding with \`/sprint-triage ID fix|wontfix\`, or mend the cause and comment \`/sprint-resume\`${where}.`;
  if (halt.reason_code === 'merge-refused')
    return 'Mend the cause, then merge the pull request or comment `/sprint-approve` again.';
  return `Mend the cause, then comment \`/sprint-resume\`${where}.`;
}

function whileExecuting(epic: Ticket, stories: StoryProgress[]): string {
  const halted = stories.find((each) => each.stage === 'halted');
  if (halted)
    return `#${halted.story.number} has stopped (\`${halted.halt.reason_code}\`). ${afterHalt(halted.halt, ' there')}`;
  const approval = stories.find((each) => each.stage === 'approval');
  if (approval)
    return `Read ${referenceTo(approval.task)}, and comment \`/sprint-approve\` there to let it be built.`;
  const open = stories.filter((each) => !isSettled(each));
  const free = open.filter(({ stage }) => stage !== 'waiting');
  if (free.some(({ story }) => isToldToBuild(epic, story))) return 'Nothing: the Stories are being built.';
  if (free.length > 0)
    return 'The Stories that were asked for wait for their blockers. Comment `/sprint-execute` on those, or on the Epic.';
  return `#${open[0]?.story.number} and every other open Story wait for a blocker. Close or unlink the blockers that will not merge.`;
}

/** The one thing that a person should do next, with the command to type. */
export function nextStep(epic: Ticket, progress: EpicProgress): string {
  switch (progress.stage) {
    case 'new':
      return progress.exported
        ? 'The plan is in Notion. To build it here, run `plan` with the destination `github`.'
        : 'Comment `/sprint-plan` to have this Epic planned.';
    case 'planning':
      return 'Nothing: the plan is being made.';
    case 'pending':
      return progress.next;
    case 'planned':
      return progress.stories.some(({ stage }) => stage === 'done')
        ? 'Comment `/sprint-execute` to build the other Stories.'
        : 'Read the plan, edit its tickets as you like, then comment `/sprint-execute`.';
    case 'executing':
      return whileExecuting(epic, progress.stories);
    case 'built':
      return 'No Story is open. Comment `/sprint-close` to prepare the release.';
    case 'closing':
    case 'landing':
    case 'proposing':
    case 'releasing':
      return 'Nothing: the release is being prepared.';
    case 'sign-off':
      if (progress.queued)
        return `Nothing: #${progress.pull.number} is in the merge queue. If the queue drops it, comment \`/sprint-approve\` again.`;
      return `Review #${progress.pull.number}, and approve its waiting workflow runs if it has any. Merge it, or comment \`/sprint-approve\`, to release ${releaseName(epic, progress.version)}.`;
    case 'approved':
      return `Nothing: #${progress.pull.number} is signed off, and merges once the branch rules allow.`;
    case 'released':
      return `Nothing: ${releaseName(epic, progress.version)} is released.`;
    case 'stopped':
      return 'The Epic is on hold. Comment `/sprint-resume` to go on.';
    case 'halted':
      return `The Epic has stopped (\`${progress.halt.reason_code}\`). ${afterHalt(progress.halt)}`;
    default:
      return 'Nothing: the Epic was closed without a release. Reopen it to go on.';
  }
}

/** What a person has to do anyway comes first. */
export function whilePaused(next: string, until: string): string {
  const pause = `model is at a limit, so the work is paused until ${clockTime(nextMinute(until))}. The first sweep or \`epicline run\` after that goes on with it.`;
  return next.startsWith('Nothing:') ? `Nothing: the ${pause}` : `${next} The ${pause}`;
}

function whileBuildingIssue(story: StoryProgress, base: string): string {
  switch (story.stage) {
    case 'waiting':
      return 'Close the issues that block this one, then comment `/sprint-resume`.';
    case 'approval':
      return 'Read this issue, and comment `/sprint-approve` to let it be built.';
    case 'awaiting-merge':
      return story.testedOnBase
        ? `Review #${story.pull}, approve its waiting workflow runs if it has any, and merge it. To have it changed, comment \`/sprint-fix\` there.`
        : `Review #${story.pull} and merge it. ${base} has moved since it was tested: comment \`/sprint-resume\` to test it again.`;
    case 'verifying':
      return `Nothing: #${story.pull} is in gate 1 and the review.`;
    case 'merging':
      return `Nothing: gate 2 is testing #${story.pull} together with ${base}.`;
    default:
      return 'Nothing: the issue is being built.';
  }
}

/** The same for a single issue. */
export function nextForIssue({ baseBranch }: Snapshot, progress: EpicProgress, story: StoryProgress): string {
  switch (progress.stage) {
    case 'new':
      return 'Comment `/sprint-execute` to have this issue built.';
    case 'merged':
      return 'Nothing: the pull request has merged.';
    case 'stopped':
      return 'The issue is on hold. Comment `/sprint-resume` to go on.';
    case 'halted':
      return `The work has stopped (\`${progress.halt.reason_code}\`). ${afterHalt(progress.halt)}`;
    case 'closed':
      return 'Nothing: the issue was closed. Reopen it and comment `/sprint-resume` to go on.';
    default:
      return whileBuildingIssue(story, code(baseBranch.name));
  }
}
