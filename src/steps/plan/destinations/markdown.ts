import { statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, relative, resolve } from 'node:path';
import { blocks, list } from '../../../base/markdown/blocks.js';
import { code, oneLine, restore } from '../../../base/markdown/escape.js';
import { HaltError } from '../../../domain/halt.js';
import { isReal, TASK_CRITERIA } from '../../../domain/plan/drafts.js';
import { unpackPlan } from '../../../domain/plan/packed-plans.js';
import {
  idIn,
  plannedStories,
  unnumbered,
  type Plan,
  type PlannedStory,
  type PlannedTask,
} from '../../../domain/plan/plan.js';
import { planningNeed } from '../../../domain/state/planning-progress.js';
import type { Ticket } from '../../../domain/tickets/ticket.js';
import { loadSnapshot } from '../../../systems/github/snapshot/snapshot.js';
import type { Context } from '../../runtime/context.js';
import { formatterIn } from '../../runtime/conventions/formatter.js';
import type { Job } from '../../runtime/job.js';
import { currentPlan } from '../current-plan.js';

const bare = (title: string) => unnumbered(oneLine(title));

const field = (name: string, value: string | false | undefined) => value && `**${name}:** ${value}`;
const lines = (...parts: (string | false | undefined)[]) => parts.filter(Boolean).join('\n');
const quote = (text: string) =>
  text
    .trim()
    .replace(/^(?:> ?)?/gm, '> ')
    .replace(/^> $/gm, '>');

/** A heading or a bold label in a text would be read as part of the plan's own form. */
const shielded = (text: string) =>
  /^\s*(?:#{1,6} |\*\*)/m.test(text.replace(/```[^]*?```/g, '')) ? quote(text) : text;

const isOneFence = (text: string) => /^```[^`]*\n```$/.test(text);

function renderTask(task: PlannedTask, index: number): string {
  const {
    title,
    instructions,
    acceptance = [],
    subtasks,
    files,
    persona,
    tier,
    risk,
    risk_reason = '',
    status,
  } = task;
  return blocks(
    `### ${status ? '[x] ' : ''}Task ${index + 1}: ${bare(title)}`,
    lines(
      field('Files', files.map(code).join(', ') || 'none'),
      field('Persona', persona !== 'engineer' && persona),
      field('Tier', tier !== 'standard' && tier),
      field('Risk', risk === 'high' && `high. ${oneLine(risk_reason)}`.trim()),
    ),
    shielded(instructions),
    acceptance.length > 0 && TASK_CRITERIA,
    ...acceptance.map((criterion) => (isOneFence(criterion) ? criterion : list([criterion]))),
    subtasks.length > 0 && `**Subtasks:**\n\n${list(subtasks.map(oneLine))}`,
  );
}

/** A plan's breakdown in the form that `epicline import` reads. A Feature becomes its Stories' category. */
export function renderMarkdownPlan(plan: Plan, epic: Pick<Ticket, 'number' | 'title'>): string {
  const epicId = idIn(epic.title) ?? String(epic.number);
  const stories = plannedStories(plan);
  const own = stories.map(({ title }) => idIn(title));
  const hasIds = own.every(Boolean) && new Set(own).size === own.length;
  const ids = new Map(
    stories.map(({ key }, index) => [key, (hasIds && own[index]) || `${epicId}.${index + 1}`]),
  );
  const named = (keys: string[]) => keys.map((key) => `Story ${ids.get(key)}`).join(', ') || 'none';

  const renderStory = (story: PlannedStory, feature: Plan['features'][number]) => {
    const { key, title, type, priority, status, covers, depends_on, user_story, acceptance } = story;
    const tasks = story.tasks.filter(isReal);
    const blocked = stories.filter((other) => other.depends_on.includes(key)).map((other) => other.key);
    return blocks(
      `## Story ${ids.get(key)} — ${bare(title)}`,
      lines(
        field('Epic', `${epicId} - ${bare(epic.title)}`),
        field('Category', isReal(feature) ? oneLine(feature.title) : 'none'),
        field('Files', [...new Set(tasks.flatMap(({ files }) => files))].map(code).join(', ') || 'none'),
        field(
          'Relations',
          `Parent: Epic ${epicId}; Blocks: ${named(blocked)}; Blocked by: ${named(depends_on)}`,
        ),
        field(
          'Label intent',
          [plan, feature, story].flatMap(({ labels = [] }) => labels).join(', ') || 'none',
        ),
        field('Type', type !== 'feature' && type),
        field('Priority', priority),
        field('Covers', covers.join(', ')),
        field('Status', status),
      ),
      user_story.trim() && quote(user_story),
      '### Acceptance criteria',
      list(acceptance),
      ...tasks.map(renderTask),
    );
  };
  const rendered = plan.features.flatMap((feature) =>
    feature.stories.map((story) => renderStory(story, feature)),
  );
  return restore(`${blocks(`# Epic ${epicId}: ${bare(epic.title)}`, ...rendered)}\n`);
}

/** Refuses an output path that cannot be used, before an agent is paid. */
export function requireOutput({ folder }: Context, path: string, from: string | undefined): void {
  const file = resolve(folder, path);
  const kindOf = (place: string) => statSync(place, { throwIfNoEntry: false });
  if (from !== undefined && file === resolve(folder, from))
    throw new HaltError('bad-input', `The Markdown plan would overwrite ${from}.`, 'Name another file.');
  if (!kindOf(dirname(file))?.isDirectory() || kindOf(file)?.isDirectory())
    throw new HaltError(
      'bad-input',
      `The Markdown plan cannot be written to ${path}.`,
      'Name a file in a folder that exists.',
    );
}

/** Writes the plan that is new or still waits, or else the one that the tickets now show. */
export async function writeMarkdownPlan(job: Job, path: string, fresh: Plan | undefined): Promise<void> {
  const { context } = job;
  const snapshot = fresh ? job.snapshot : await loadSnapshot(context.github, job.ticket.number);
  const need = planningNeed(snapshot.epic);
  const plan = fresh ?? (need && 'stored' in need ? unpackPlan(need.stored) : currentPlan(snapshot));
  const file = resolve(context.folder, path);
  const format = formatterIn(context.folder);
  await writeFile(
    file,
    await format(relative(context.folder, file), renderMarkdownPlan(plan, snapshot.epic)),
  );
}
