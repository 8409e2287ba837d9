import { unformatted, type Line } from '../../base/markdown/parse.js';
import { labelOf } from '../../domain/story-text/labels.js';
import { sectionsOf } from '../../domain/story-text/sections.js';
import type { Task } from '../model.js';

const TASK_HEADING =
  /^(?:\[([ xX])\]\s*)?(?:task|tarea|tarefa|tâche|aufgabe|задача|任[务務]|タスク|T)\s?\d/iu;
/** Kiro writes `- [ ]*` for work that may be left out. */
const OPTIONAL = /^[^[]*\[.\]\\?\*\s/;
const STRUCK_OUT = /^~~[^~]+~~\s*(?:\([^()]*\))?$/;

/** The items of the lists that hold a checkbox. If none does, every list is one of tasks. */
function taskListItems(lines: Line[]): Set<Line> {
  const lists: Line[][] = [[]];
  for (const line of lines) {
    if (line.item) lists.at(-1)?.push(line);
    else if (line.depth === 0 && line.kind !== 'blank') lists.push([]);
  }
  const boxed = lists.filter((items) => items.some(({ ticked }) => ticked !== undefined));
  return new Set((boxed.length > 0 ? boxed : lists).flat());
}

/** The tasks with their subtasks, and the lines that belong to none. A note below a task is part of its text. */
export function tasksIn(lines: Line[]): { tasks: Task[]; rest: Line[] } {
  const hasBoxes = lines.some(({ ticked }) => ticked !== undefined);
  const items = taskListItems(lines);
  const tasks: Task[] = [];
  const rest: Line[] = [];
  const open: { task: Task; depth: number }[] = [];

  for (const line of lines) {
    const text = unformatted(line.text);
    const heading = !line.item && labelOf(line) ? TASK_HEADING.exec(text) : null;
    const last = open.at(-1)?.task;
    const isNote = hasBoxes && line.ticked === undefined && line.depth > (open[0]?.depth ?? Infinity);
    if (heading ?? (items.has(line) && !isNote)) {
      const depth = heading ? 0 : line.depth;
      while ((open.at(-1)?.depth ?? -1) >= depth) open.pop();
      const ticked = heading?.[1] ? heading[1] !== ' ' : line.ticked;
      const task: Task = { text: text.replace(/^\[[ xX]\]\s*/, ''), ticked, line: line.number, subtasks: [] };
      if (OPTIONAL.test(line.raw)) task.optional = true;
      if (STRUCK_OUT.test(line.text)) task.cancelled = true;
      (open.at(-1)?.task.subtasks ?? tasks).push(task);
      open.push({ task, depth });
    } else if (last && line.depth > 0 && line.kind === 'text') {
      last.text += `\n${line.item ? '- ' : ''}${text}`;
    } else {
      if (line.kind === 'heading') open.length = 0;
      rest.push(line);
    }
  }
  return { tasks, rest };
}

export function readTasks(lines: Line[]): Task[] {
  return sectionsOf(lines, 'tasks').flatMap((section) => tasksIn(section.lines).tasks);
}
