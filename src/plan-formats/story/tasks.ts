import { unformatted, type Line } from '../../base/markdown/parse.js';
import { labelOf } from '../../domain/story-text/labels.js';
import { sectionsOf } from '../../domain/story-text/sections.js';
import type { Task } from '../model.js';

const TASK_HEADING =
  /^(?:\[([ xX])\]\s*)?(?:task|tarea|tarefa|tâche|aufgabe|задача|任[务務]|タスク|T)\s?\d/iu;

function tasksIn(lines: Line[]): Task[] {
  const hasBoxes = lines.some(({ ticked }) => ticked !== undefined);
  const tasks: Task[] = [];
  const open: { task: Task; depth: number }[] = [];
  for (const line of lines) {
    const text = unformatted(line.text);
    const heading = !line.item && labelOf(line) ? TASK_HEADING.exec(text) : null;
    const last = open.at(-1)?.task;
    if (heading ?? (line.item && (line.ticked !== undefined || !hasBoxes))) {
      const depth = heading ? 0 : line.depth;
      while ((open.at(-1)?.depth ?? -1) >= depth) open.pop();
      const ticked = heading?.[1] ? heading[1] !== ' ' : line.ticked;
      const task: Task = { text: text.replace(/^\[[ xX]\]\s*/, ''), ticked, line: line.number, subtasks: [] };
      (open.at(-1)?.task.subtasks ?? tasks).push(task);
      open.push({ task, depth });
    } else if (line.kind === 'heading') {
      open.length = 0;
    } else if (last && line.depth > 0 && line.kind === 'text') {
      last.text += `\n${line.item ? '- ' : ''}${text}`;
    }
  }
  return tasks;
}

/** The tasks with their subtasks. A note below one, without a checkbox of its own, is part of its text. */
export function readTasks(lines: Line[]): Task[] {
  return sectionsOf(lines, 'tasks').flatMap((section) => tasksIn(section.lines));
}
