import { list } from '../../base/markdown/blocks.js';
import { readStoryText, withSubtasks, type Task } from '../../plan-formats/index.js';
import { isFollowUp } from './follow-ups.js';
import { withLine } from './sections.js';

function withoutFollowUps(tasks: Task[]): Task[] {
  return tasks.flatMap((task) => {
    const subtasks = withoutFollowUps(task.subtasks);
    const onlyGroupsThem = task.subtasks.length > 0 && subtasks.length === 0 && /review/i.test(task.text);
    return isFollowUp(task.text) || onlyGroupsThem ? [] : { ...task, subtasks };
  });
}

/** The story's own tasks. What a review added is not among them. */
export function tasksIn(text: string): Task[] {
  return withoutFollowUps(readStoryText({ path: '', text }).tasks);
}

/** Nothing for a task that has no box at all. */
export function isTicked(task: Task): boolean | undefined {
  const boxes = withSubtasks(task).filter(({ ticked }) => ticked !== undefined);
  return boxes.length > 0 ? boxes.every(({ ticked }) => ticked) : undefined;
}

export function taskText({ text, subtasks }: Task): string {
  const below = list(subtasks.map((subtask) => `[${subtask.ticked ? 'x' : ' '}] ${taskText(subtask)}`));
  return `${text}\n${below}`.trim();
}

export function withTicks(text: string, lines: number[]): string {
  return lines.reduce(
    (edited, number) => withLine(edited, number, (line) => line.replace('[ ]', '[x]')),
    text,
  );
}

export function boxesOf(task: Task): number[] {
  return withSubtasks(task).flatMap(({ ticked, line }) => (ticked === false ? line : []));
}
