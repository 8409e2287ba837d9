import { blocks, count, table } from '../markdown/blocks.js';
import { inline } from '../markdown/escape.js';
import { graph, type GraphNode } from '../markdown/mermaid.js';
import { epicProgress, type EpicProgress } from '../model/epic-progress.js';
import type { Halt } from '../model/halt.js';
import { releaseTag } from '../model/names.js';
import type { Snapshot } from '../model/snapshot.js';
import type { StoryProgress } from '../model/story-progress.js';
import { entriesFor, tasksOf } from '../model/ticket.js';

/** An Epic's progress, as `epicline status --json` prints it. */
export interface Status {
  epic: number;
  title: string;
  stage: EpicProgress['stage'];
  /** The one thing that a person should do next. */
  next: string;
  stories: {
    number: number;
    key: string;
    title: string;
    stage: StoryProgress['stage'];
    tasks: number;
    tasks_built: number;
    pull_request: number | null;
    /** The Task that waits for `/sprint-approve`. */
    awaits_approval: number | null;
  }[];
  halts: (Halt & { ticket: number; story: string | null })[];
  version: string | null;
  pull_request: number | null;
  release_url: string | null;
}

function whileExecuting(stories: StoryProgress[]): string {
  const halted = stories.find((each) => each.stage === 'halted');
  if (halted)
    return `#${halted.story.number} has stopped (\`${halted.halt.reason_code}\`). Mend the cause, then comment \`/sprint-resume\` there.`;
  const approval = stories.find((each) => each.stage === 'approval');
  if (approval)
    return `Read #${approval.task.number}, and comment \`/sprint-approve\` there to let it be built.`;
  const open = stories.filter(({ stage }) => stage !== 'done' && stage !== 'dropped');
  if (open.some(({ stage }) => stage !== 'waiting')) return 'Nothing: the Stories are being built.';
  return `#${open[0]?.story.number} and every other open Story wait for a blocker. Close or unlink the blockers that will not merge.`;
}

function nextStep(progress: EpicProgress): string {
  switch (progress.stage) {
    case 'new':
      return 'Comment `/sprint-plan` to have this Epic planned.';
    case 'planning':
      return 'Nothing: the plan is being made.';
    case 'pending':
      return progress.next;
    case 'planned':
      return 'Read the plan, edit its tickets as you like, then comment `/sprint-execute`.';
    case 'executing':
      return whileExecuting(progress.stories);
    case 'built':
      return 'No Story is open. Comment `/sprint-close` to prepare the release.';
    case 'closing':
    case 'landing':
    case 'proposing':
    case 'approved':
    case 'releasing':
      return 'Nothing: the release is being prepared.';
    case 'sign-off':
      return `Review and merge #${progress.pull.number} to release ${releaseTag(progress.version)}. Approve its waiting workflow runs, if it has any.`;
    case 'released':
      return `Nothing: ${releaseTag(progress.version)} is released.`;
    case 'stopped':
      return 'The Epic is on hold. Comment `/sprint-resume` to go on.';
    case 'halted':
      return `The Epic has stopped (\`${progress.halt.reason_code}\`). Mend the cause, then comment \`/sprint-resume\`.`;
    case 'closed':
      return 'Nothing: the Epic was closed without a release. Reopen it to go on.';
  }
}

/** A Story that is being built has no commit on GitHub yet, so only the ledger tells it from a ready one. */
function shownStage({ ledger }: Snapshot, { story, stage }: StoryProgress): StoryProgress['stage'] {
  return stage === 'ready' && ledger.attempts.some(({ ticket }) => ticket === story.number)
    ? 'building'
    : stage;
}

export function statusOf(snapshot: Snapshot, progress = epicProgress(snapshot)): Status {
  const { epic, ledger } = snapshot;
  return {
    epic: epic.number,
    title: epic.title,
    stage: progress.stage,
    next: nextStep(progress),
    stories: progress.stories.map((each) => ({
      number: each.story.number,
      key: each.story.key,
      title: each.story.title,
      stage: shownStage(snapshot, each),
      tasks: tasksOf(each.story).length,
      tasks_built: each.built.length,
      pull_request: each.pull ?? null,
      awaits_approval: each.stage === 'approval' ? each.task.number : null,
    })),
    halts: [
      ...(progress.stage === 'halted' ? [{ ...progress.halt, ticket: epic.number, story: null }] : []),
      ...progress.stories.flatMap((each) =>
        each.stage === 'halted' ? [{ ...each.halt, ticket: each.story.number, story: each.story.key }] : [],
      ),
    ],
    version: entriesFor(epic, 'release').at(-1)?.version ?? null,
    pull_request: 'pull' in progress ? progress.pull.number : null,
    release_url: ledger.released ?? null,
  };
}

const LOOKS: Record<StoryProgress['stage'], [text: string, colour: GraphNode['colour']]> = {
  waiting: ['waits for its blockers', 'grey'],
  ready: ['ready', 'grey'],
  building: ['being built', 'blue'],
  verifying: ['in gate 1 and review', 'blue'],
  merging: ['in gate 2', 'blue'],
  landing: ['in gate 2', 'blue'],
  approval: ['**waits for approval**', 'red'],
  halted: ['**stopped**', 'red'],
  done: ['merged', 'green'],
  dropped: ['dropped', 'grey'],
};

const MAX_ROWS = 100;

/** Holds no time or other passing detail, so that an unchanged Epic costs no write. */
export function renderStatus(snapshot: Snapshot, progress = epicProgress(snapshot)): string {
  const { next, stories, release_url } = statusOf(snapshot, progress);
  const nodes = progress.stories.map((each) => ({
    id: String(each.story.id),
    label: each.story.title,
    after: each.story.blockers.map(({ id }) => String(id)),
    colour: LOOKS[shownStage(snapshot, each)][1],
  }));
  const rows = stories
    .slice(0, MAX_ROWS)
    .map((story) => [
      `#${story.number} ${inline(story.title)}`,
      LOOKS[story.stage][0],
      `${story.tasks_built}/${story.tasks}`,
      story.pull_request ? `#${story.pull_request}` : '',
    ]);
  const merged = stories.filter(({ stage }) => stage === 'done').length;
  return blocks(
    `## Status${stories.length > 0 ? `: ${merged} of ${count(stories.length, 'Story', 'Stories')} merged` : ''}`,
    `**Next:** ${next}${release_url ? ` [Release notes](${release_url})` : ''}`,
    graph(nodes),
    table(['Story', 'State', 'Tasks', 'Pull request'], rows),
    stories.length > MAX_ROWS && `\`epicline status\` lists the other ${stories.length - MAX_ROWS}.`,
  );
}
