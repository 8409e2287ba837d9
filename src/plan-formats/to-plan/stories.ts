import { blocks, list } from '../../base/markdown/blocks.js';
import { fence, inline, oneLine, truncate } from '../../base/markdown/escape.js';
import { parseLines, unformatted } from '../../base/markdown/parse.js';
import { blocksOf } from '../../base/markdown/sections.js';
import { isReal, standInKey, TASK_CRITERIA } from '../../domain/plan/drafts.js';
import { MAX_TITLE, unnumbered, type PlannedStory, type PlannedTask } from '../../domain/plan/plan.js';
import { criteriaOf } from '../../domain/tickets/ticket-text.js';
import { parseDocument } from '../story/document.js';
import { briefOf, type Story, type Task } from '../index.js';
import { linesMissingFrom } from '../lost-text.js';
import { numbered, partnersOf, type NewKey } from './keys.js';

/** Leaves room among an issue's 100 sub-issues, since a ticket that is dropped later keeps its place. */
export const MAX_CHILDREN = 80;

const WHOLE = 'Complete Story';
const BLOCKED = { risk: 'high', risk_reason: 'The planning files mark this Story as blocked.' } as const;

function isTicked({ ticked, subtasks }: Task): boolean {
  return ticked ?? (subtasks.length > 0 && subtasks.every(isTicked));
}

function stepsOf(tasks: Task[]): string[] {
  return tasks.flatMap((task) => [
    ...(task.text.trim()
      ? [`${isTicked(task) ? '[x] ' : ''}${task.optional ? '(optional) ' : ''}${task.text.trim()}`]
      : []),
    ...stepsOf(task.subtasks),
  ]);
}

/** Takes off the lists and fences that end a text under `TASK_CRITERIA`. Beside other text, they stay in it. */
function splitCriteria(text: string): { own: string; acceptance?: string[] } {
  const parts = text.includes(TASK_CRITERIA) ? blocksOf(text) : [];
  const label = parts.findLast(({ node }) => node.type !== 'list' && node.type !== 'code');
  if (label?.source !== TASK_CRITERIA || label === parts[0] || label === parts.at(-1)) return { own: text };
  return {
    own: text.slice(0, label.start).trimEnd(),
    acceptance: criteriaOf({ body: text.slice(label.start) }),
  };
}

function taskOf(task: Task): PlannedTask {
  const { own, acceptance } = splitCriteria(task.text.trim());
  const [first = '', ...more] = `${task.optional ? '(optional) ' : ''}${own}`.split('\n');
  const {
    persona = 'engineer',
    tier = 'standard',
    files = [],
    risk = 'normal',
    risk_reason,
  } = task.traits ?? {};
  return {
    key: '',
    title: truncate(oneLine(first), MAX_TITLE),
    instructions: blocks((more.length === 0 || first.length > MAX_TITLE) && first, more.join('\n').trim()),
    ...(acceptance && { acceptance }),
    subtasks: stepsOf(task.subtasks),
    persona,
    tier,
    files,
    risk,
    risk_reason,
    status: task.cancelled ? 'cancelled' : isTicked(task) ? 'done' : undefined,
  };
}

const ownTask = (text: string, more: Partial<Task> = {}) =>
  taskOf({ text, ticked: undefined, line: 0, subtasks: [], ...more });

/** The story's own tasks, and one for the whole if they would leave an open Story nothing to build. */
function tasksOf(story: Story, needsWhole: boolean): PlannedTask[] {
  const named = story.tasks.filter(({ text }) => oneLine(text));
  const tasks = named.slice(0, MAX_CHILDREN).map(taskOf);
  if (named.length > MAX_CHILDREN)
    tasks.push(ownTask('Do the remaining tasks', { subtasks: named.slice(MAX_CHILDREN) }));
  if (!needsWhole || tasks.some(({ status }) => !status)) return tasks;
  // The risk rules read a Task, so this one repeats the Story's title.
  const instructions = `Build what is still missing of “${inline(story.title || story.id)}”, so that each of the Story's criteria holds.`;
  const files = story.files.map(({ path }) => path);
  return [...tasks, ownTask(`${WHOLE} ${story.id}\n${instructions}`, { traits: { files } })];
}

/** A fence or a tag that its author left open would swallow the sections that follow it in the ticket. */
function contained(markdown: string): string {
  if (!/```|~~~|^\s*</m.test(markdown)) return markdown;
  const [criterion] = criteriaOf({ body: `${markdown}\n\n### Acceptance criteria\n\n- .` });
  return criterion === '.' ? markdown : fence(markdown, 'markdown');
}

/** The story's text, and any line of it that would be in no ticket otherwise, such as a remark among the criteria. */
function wholeBrief(story: Story): string {
  const { title, userStory, criteria, tasks, file, body } = story;
  const brief = briefOf(story) || userStory;
  if (story.brief !== undefined) return brief;
  const kept = [title, brief, ...criteria, ...stepsOf(tasks)];
  // The criteria of a story's own file take the place of those in the epics file.
  const lines = file ? parseDocument(file).lines : parseLines(body);
  const statusLines = new Set(story.claims.map(({ written }) => written));
  const missing = linesMissingFrom(kept, lines).filter(({ text }) => !statusLines.has(unformatted(text)));
  return blocks(
    brief,
    missing.length > 0 && `Also in the planning files:\n\n${list(missing.map(({ text }) => text))}`,
  );
}

function textOf(story: Story): string {
  const { status, title } = story;
  return blocks(
    oneLine(title).length > MAX_TITLE && inline(title),
    !['backlog', 'done', 'cancelled'].includes(status) &&
      `_The planning files give its status as ${status}._`,
    contained(wholeBrief(story)),
  );
}

/** Files that say nothing of a status, such as an epics file without its sprint file, reopen nothing. */
function statusOf({ status, claims }: Story, before: PlannedStory | undefined): PlannedStory['status'] {
  if (status === 'done' || status === 'cancelled') return status;
  return claims.length === 0 ? before?.status : undefined;
}

/** A story as a plan has it, still without its dependencies. `index` is its place in the plan. */
export function plannedStory(
  story: Story,
  index: number,
  before: PlannedStory | undefined,
  newKey: NewKey,
): PlannedStory {
  const key = before?.key ?? newKey(`story ${story.id}`);
  const status = statusOf(story, before);
  const earlier = before?.tasks.filter(isReal) ?? [];
  const tasks = tasksOf(story, !status || earlier.some(({ title }) => title.startsWith(WHOLE)));
  const partners = partnersOf(tasks, earlier, [
    ({ title }) => unnumbered(title),
    (_, place) => String(place),
  ]);
  const next = tasks.find((task) => !task.status);
  const keyed = tasks.map((task, place) => ({
    ...task,
    key: partners[place]?.key ?? newKey(`${key} task ${place + 1}`),
    ...(story.status === 'blocked' && task === next && BLOCKED),
  }));
  const criteria = story.criteria.filter((text) => text.trim());
  const title = numbered('Story', story);
  return {
    key,
    title: before?.title === unnumbered(title) ? before.title : title,
    labels: story.labels,
    type: story.type,
    priority: story.priority,
    user_story: textOf(story),
    acceptance: criteria.length > 0 ? criteria : ['What the title and the text of this Story ask for works.'],
    covers: story.covers,
    depends_on: [],
    tasks: keyed.length > 0 ? keyed : [{ ...ownTask(title), key: standInKey(index + 1) }],
    status,
  };
}
