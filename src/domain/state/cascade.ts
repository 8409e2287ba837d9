// The `agent::` label and the ticked boxes that each ticket should have. They mirror the state, and
// `agent::done` also closes its ticket.
import { checklistOf, standInNumber } from '../tickets/checklist.js';
import { hasLabel, isAgentLabel, type AgentLabel } from '../tickets/names.js';
import { HEADINGS, itemsUnder, withTicks } from '../tickets/ticket-text.js';
import { ticketsOfKind, withDescendants, type Ticket } from '../tickets/ticket.js';
import { awaitsApproval } from './commands.js';
import type { EpicProgress } from './epic-progress.js';
import { isSettled, tasksToBuild, type StoryProgress } from './story-progress.js';

/** How a ticket should look. `agent::done` also closes it. */
export interface WantedLabel {
  ticket: Ticket;
  label: AgentLabel | undefined;
  /** For a Story: its Tasks that have a commit. */
  built?: number[];
}

const STORY_LABELS: Record<StoryProgress['stage'], AgentLabel | undefined> = {
  waiting: undefined,
  dropped: undefined,
  ready: 'agent::ready',
  building: 'agent::executing',
  approval: 'agent::blocked',
  halted: 'agent::blocked',
  verifying: 'agent::review',
  merging: 'agent::review',
  landing: 'agent::review',
  'awaiting-merge': 'agent::review',
  done: 'agent::done',
};

const EPIC_LABELS: Record<EpicProgress['stage'], AgentLabel | undefined> = {
  new: undefined,
  closed: undefined,
  planning: 'agent::executing',
  pending: 'agent::blocked',
  planned: 'agent::ready',
  executing: 'agent::executing',
  built: 'agent::review',
  closing: 'agent::review',
  landing: 'agent::review',
  proposing: 'agent::review',
  'sign-off': 'agent::review',
  approved: 'agent::review',
  releasing: 'agent::review',
  stopped: 'agent::blocked',
  halted: 'agent::blocked',
  released: 'agent::done',
  'awaiting-merge': 'agent::review',
  merged: 'agent::done',
};

/** The labels that a Task is to get, in order. `isRunning`: an agent is at work on its Story. */
function taskLabels(
  epic: Ticket,
  progress: StoryProgress,
  task: Ticket,
  isRunning: boolean,
): WantedLabel['label'][] {
  const { story, stage, built } = progress;
  if (built.includes(task.number)) return [stage === 'done' ? 'agent::done' : 'agent::review'];
  if (stage === 'approval' && progress.task === task) return ['agent::blocked'];
  if (!task.open || stage === 'waiting' || isSettled(progress)) return [undefined];
  // A run stops before the first Task that awaits approval.
  const left = tasksToBuild(story, built);
  const isHeld = left.slice(0, left.indexOf(task) + 1).some((each) => awaitsApproval(epic, each));
  if (!isRunning || isHeld || (stage !== 'ready' && stage !== 'building')) return ['agent::ready'];
  // A Story may start the moment that its last blocker merges. Whatever follows the labels still sees every state.
  return task.labels.some(isAgentLabel) ? ['agent::executing'] : ['agent::ready', 'agent::executing'];
}

/** The Tasks come before their Story, so that nothing reads as done while a part of it does not. */
export function storyLabels(epic: Ticket, progress: StoryProgress, running: boolean): WantedLabel[] {
  const { story, stage, built } = progress;
  return [
    ...ticketsOfKind(story, 'task').flatMap((ticket) =>
      taskLabels(epic, progress, ticket, running).map((label) => ({ ticket, label })),
    ),
    { ticket: story, label: stage === 'ready' && running ? 'agent::executing' : STORY_LABELS[stage], built },
  ];
}

function singleIssueLabels(issue: Ticket, { stage, stories }: EpicProgress, running: boolean): WantedLabel[] {
  // A person who reopens a finished issue wants it open.
  if (stage === 'merged' && hasLabel(issue.labels, 'agent::done')) return [];
  if (stage !== 'executing') return [{ ticket: issue, label: EPIC_LABELS[stage] }];
  // The sweep finds a single issue by its label, so it has one while it waits for a blocker too.
  return stories
    .flatMap((story) => storyLabels(issue, story, running))
    .map((each) => ({ ...each, label: each.label ?? 'agent::blocked' }));
}

/** Status flows up from Task to Story to Feature to Epic. `running` holds the tickets with an attempt under way. */
export function cascade(epic: Ticket, progress: EpicProgress, running: number[]): WantedLabel[] {
  if (epic.single) return singleIssueLabels(epic, progress, running.length > 0);
  const isRunning = ({ story }: StoryProgress) => running.includes(story.number);
  const featureLabel = (ticket: Ticket): WantedLabel => {
    const stories = progress.stories.filter(({ story }) => withDescendants(ticket).includes(story));
    const anyDone = stories.some(({ stage }) => stage === 'done');
    if (anyDone && stories.every(isSettled)) return { ticket, label: 'agent::done' };
    const started = anyDone || stories.some((story) => isRunning(story) || story.built.length > 0);
    return { ticket, label: started ? 'agent::executing' : undefined };
  };
  const documents =
    progress.stage === 'released' ? [...ticketsOfKind(epic, 'prd'), ...ticketsOfKind(epic, 'tech-spec')] : [];
  const epicLabel = { ticket: epic, label: EPIC_LABELS[progress.stage] };
  // While a plan is still being created, its Stories lack blockers and would wrongly show as ready.
  if (progress.stage === 'planning' || progress.stage === 'pending') return [epicLabel];
  return [
    ...progress.stories.flatMap((story) => storyLabels(epic, story, isRunning(story))),
    ...ticketsOfKind(epic, 'feature').map(featureLabel),
    ...documents.map((ticket): WantedLabel => ({ ticket, label: 'agent::done' })),
    epicLabel,
  ];
}

/** The change that makes a ticket look as wanted, or nothing if it already does. */
export function changeFor({ ticket, label }: WantedLabel): { kept: string[]; close: boolean } | undefined {
  const present = ticket.labels.filter(isAgentLabel).map((name) => name.toLowerCase());
  const close = label === 'agent::done' && ticket.open;
  if (!close && present.join() === (label ?? '')) return undefined;
  return { kept: ticket.labels.filter((name) => !isAgentLabel(name)), close };
}

/** Ticks what is built: the subtasks of a Task as it gets its label, and the Tasks of a Story's checklist. */
export function tickBoxes(body: string, { ticket, label, built = [] }: WantedLabel): string {
  if (ticket.marker?.tasks) {
    const isBuilt = ({ key }: { key: string }) => built.includes(standInNumber(ticket.number, key));
    return withTicks(
      body,
      checklistOf(body).filter((item) => !item.done && isBuilt(item)),
    );
  }
  const isBuilt = ticket.kind === 'task' && (label === 'agent::review' || label === 'agent::done');
  return isBuilt && changeFor({ ticket, label })
    ? withTicks(body, itemsUnder(body, HEADINGS.subtasks))
    : body;
}
