import { basename, join } from 'node:path';
import { z } from 'zod';
import { messageOf } from '../../base/errors.js';
import { blocks } from '../../base/markdown/blocks.js';
import { parseJson } from '../../base/text/json.js';
import { lineAt } from '../../base/text/lines.js';
import { describeIssue, listFaults } from '../../base/yaml/document.js';
import { parsePriority } from '../../domain/tickets/priority.js';
import {
  barePlanning,
  bareStory,
  planningOf,
  type EpicRead,
  type Place,
  type Story,
  type Task,
} from '../model.js';
import { error } from '../problem.js';
import { readStatus } from '../status.js';
import type { Store } from '../store.js';
import { featureEpic, titleFromName } from './feature-folders.js';
import type { PlanFormat } from './format.js';

const PLACES = ['.taskmaster/tasks/tasks.json', 'tasks/tasks.json', 'tasks.json'];
const DEFAULT_TAG = 'master';

const id = z.union([z.number(), z.string()]).transform((value) => String(value).trim());
/** Models sometimes write a list where Task Master asks them for text. */
const text = z
  .union([z.string(), z.array(z.string()).transform((lines) => lines.join('\n'))])
  .nullish()
  .transform((value) => value?.trim() ?? '');
const fields = z.object({
  id,
  title: text,
  description: text,
  details: text,
  testStrategy: text,
  acceptanceCriteria: text,
  priority: text,
  status: text,
  dependencies: z
    .array(id)
    .nullish()
    .transform((ids) => ids ?? []),
});
const subtaskSchema = z.preprocess(
  (value) => (typeof value === 'string' ? { id: '', title: value } : value),
  fields,
);
const taskSchema = fields.extend({
  subtasks: z
    .array(subtaskSchema)
    .nullish()
    .transform((all) => all ?? []),
});
const tagSchema = z.object({
  tasks: z.array(taskSchema),
  metadata: z.object({ description: text }).nullish(),
});

type Subtask = z.infer<typeof fields>;
type TopTask = z.infer<typeof taskSchema>;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
const hasTasks = (value: unknown) => isRecord(value) && 'tasks' in value;

/** Files from before there were tags have `tasks` at the top. Some have their tags under `tags`. */
function tagsIn(data: unknown): [string, unknown][] {
  if (!isRecord(data) || Array.isArray(data)) return [];
  const tags = Object.entries({ ...(isRecord(data.tags) && data.tags), ...data }).filter(([, tag]) =>
    hasTasks(tag),
  );
  const hasDefault = tags.some(([name]) => name === DEFAULT_TAG);
  return Array.isArray(data.tasks) ? [[hasDefault ? 'untagged' : DEFAULT_TAG, data], ...tags] : tags;
}

function findFile(store: Store, file: string | undefined): string | undefined {
  const candidates = file === undefined ? PLACES.map((path) => join(store.root, path)) : [file];
  return candidates.find((path) => {
    if (!/\.json$/i.test(path) || store.quietly.find(path) !== 'file') return false;
    if (/\.taskmaster[\\/]/.test(join(store.base, path)) && basename(path) === 'tasks.json') return true;
    // An editor's tasks.json has `tasks` too. A file that is not JSON must be recognised, so that its fault is named.
    const content = store.quietly.text(path) ?? '';
    const isLike =
      /"tasks"\s*:/.test(content) && /"(?:testStrategy|dependencies|subtasks|status)"\s*:/.test(content);
    return (
      isLike &&
      /"id"\s*:/.test(content) &&
      !/"features"\s*:/.test(content.slice(0, content.search(/"tasks"\s*:/)))
    );
  });
}

/** Finds the line of each title. JSON keeps its order, so each search goes on where the last one ended. */
function lineFinder(source: string): (title: string) => number {
  let offset = 0;
  let line = 1;
  return (title) => {
    const found = source.indexOf(JSON.stringify(title), offset);
    if (found < 0) return line;
    line += lineAt(source.slice(offset), found - offset) - 1;
    offset = found + 1;
    return line;
  };
}

function taskOf(task: Subtask, line: number, after: string[]): Task {
  const status = readStatus(task.status);
  const parts = [
    task.title,
    task.description,
    task.details,
    task.acceptanceCriteria,
    task.testStrategy && `Test strategy: ${task.testStrategy}`,
    after.length > 0 && `Depends on: ${after.join(', ')}`,
  ];
  const cancelled = status === 'cancelled' && { cancelled: true as const };
  return {
    text: parts.filter(Boolean).join('\n'),
    ticked: status === 'done',
    line,
    subtasks: [],
    ...cancelled,
  };
}

/** Subtasks are built in order, so each comes after the siblings that it depends on. */
function inBuildOrder({ id: parent, subtasks }: TopTask): Subtask[] {
  const byId = new Map(
    subtasks.flatMap((each) => [[each.id, each] as const, [`${parent}.${each.id}`, each] as const]),
  );
  const seen = new Set<Subtask>();
  const withBlockers = (subtask: Subtask | undefined): Subtask[] => {
    if (!subtask || seen.has(subtask)) return [];
    seen.add(subtask);
    return [...subtask.dependencies.flatMap((other) => withBlockers(byId.get(other))), subtask];
  };
  return subtasks.flatMap(withBlockers);
}

/** The tasks that a task waits for: its own, and the earlier ones that hold a subtask which one of its own needs. */
function tasksAwaited({ id: own, dependencies, subtasks }: TopTask, earlier: Set<string>): string[] {
  const parentOf = (reference: string) => reference.replace(/\..*/, '');
  const ofSubtasks = subtasks
    .flatMap((subtask) => subtask.dependencies)
    .filter((other) => other.includes('.'));
  const all = [
    ...dependencies.map(parentOf),
    ...ofSubtasks.map(parentOf).filter((other) => earlier.has(other)),
  ];
  return [...new Set(all)].filter((other) => other !== own);
}

function storyOf(task: TopTask, id: string, place: Place, lineOf: (title: string) => number): Story {
  const lines = new Map(task.subtasks.map((subtask) => [subtask, lineOf(subtask.title)]));
  const fullIds = ({ dependencies }: Subtask) =>
    dependencies.map((other) => (other.includes('.') ? other : `${task.id}.${other}`));
  const status = readStatus(task.status);
  const priority = parsePriority(task.priority);
  const otherPriority = !priority && task.priority && `Priority: ${task.priority}`;
  const brief = blocks(task.description, task.details, otherPriority);
  return {
    ...bareStory(id, task.title, place),
    status: status ?? 'backlog',
    claims: task.status ? [{ source: 'tasks', ...place, written: task.status, status }] : [],
    userStory: task.description,
    heading: task.title,
    body: brief,
    brief,
    priority,
    criteria: [task.acceptanceCriteria, task.testStrategy].filter(Boolean),
    tasks: inBuildOrder(task).map((subtask) =>
      taskOf(subtask, lines.get(subtask) ?? place.line, fullIds(subtask)),
    ),
    ownTask: taskOf(task, place.line, []),
  };
}

/** Ids start again in each tag, so those outside the default one get its name in front. */
function readTag(name: string, tag: z.infer<typeof tagSchema>, path: string, source: string): EpicRead {
  const lineOf = lineFinder(source);
  const place = { path, line: lineOf(name) };
  const idOf = (task: string) => (name === DEFAULT_TAG ? task : `${name}.${task}`);
  const earlier = new Set<string>();
  const stories = tag.tasks.map((task) => {
    const story = storyOf(task, idOf(task.id), { path, line: lineOf(task.title) }, lineOf);
    story.dependsOn = tasksAwaited(task, earlier).map(idOf);
    earlier.add(task.id);
    return story;
  });
  const epic = {
    ...featureEpic(name, titleFromName(name), place, stories),
    body: tag.metadata?.description ?? '',
  };
  return { epic, requirements: [] };
}

function syntaxFault(source: string): string | undefined {
  try {
    JSON.parse(source);
    return undefined;
  } catch (thrown) {
    const offset = /position (\d+)/.exec(messageOf(thrown))?.[1];
    return `${offset ? `line ${lineAt(source, Number(offset))}: ` : ''}${messageOf(thrown)}`;
  }
}

/** `.taskmaster/tasks/tasks.json`. A tag is an epic, a task is a story, and its subtasks are that story's tasks. */
export const taskMaster: PlanFormat = {
  title: 'Task Master',
  recognises: (store, file) => findFile(store, file) !== undefined,
  read(store, file) {
    const path = findFile(store, file);
    const source = path && store.text(path);
    if (path === undefined || source === undefined) return barePlanning('task-master');

    const data = parseJson(source);
    const faults = data === undefined ? [syntaxFault(source) ?? ''] : [];
    const epics = tagsIn(data).flatMap(([name, tag]) => {
      const parsed = tagSchema.safeParse(tag);
      if (parsed.success) return readTag(name, parsed.data, path, source);
      faults.push(...parsed.error.issues.map((issue) => `${name}.${describeIssue(issue)}`));
      return [];
    });
    if (faults.length > 0)
      store.note(error('file-parse', { path }, `Task Master's file cannot be read: ${listFaults(faults)}`));
    return planningOf('task-master', epics);
  },
};
