import { unformatted, type Line } from '../../../base/markdown/parse.js';
import { withSubtasks, type Task } from '../../model.js';
import type { Document } from '../../story/document.js';
import { tasksIn } from '../../story/tasks.js';
import { STORY_NAME, storyNamedBy } from './spec.js';

const TASK_ID = /^\W*(T-?\d+[a-z]?)\b/;
const STORY_TAG = /^.{0,40}?\[US-?(\d+[a-z]?)\b/;
const PHASE_LEAD = /^[^\p{L}]*\p{L}+ ?[\dN][\w.]*\s*[:：.–—-]\s*/u;
const ANY_STORY = new RegExp(STORY_NAME, 'iu');

export const idOfTask = ({ text }: Task) => TASK_ID.exec(text)?.[1];

/** A section of tasks.md that holds tasks. */
export interface Phase {
  title: string;
  line: number;
  /** Each with the number of the user story that it is for, if it is for one. */
  tasks: { task: Task; story: string | undefined }[];
  /** Its goal, its checkpoint and whatever else is no task. */
  notes: Line[];
}

function sectionsIn(lines: Line[]): Line[][] {
  const levels = lines
    .filter(({ level, text }) => level > 1 && /^\W*phase\b/i.test(text))
    .map(({ level }) => level);
  const phaseLevel = levels[0] ?? 2;
  const sections: Line[][] = [[]];
  for (const line of lines) {
    if (line.level > 0 && line.level <= phaseLevel) sections.push([]);
    sections.at(-1)?.push(line);
  }
  return sections;
}

/** The phases, and the lines outside them. Where tasks have ids, a checklist without any is no phase. */
export function phasesIn({ lines }: Document): { phases: Phase[]; rest: Line[] } {
  const hasId = ({ ticked, text }: Line) => ticked !== undefined && TASK_ID.test(unformatted(text));
  const usesIds = lines.some(hasId);
  const isPhase = (section: Line[]) =>
    section.some(hasId) ||
    (section.some(({ ticked }) => ticked !== undefined) &&
      (!usesIds || /^\W*phase\b/i.test(section[0]?.text ?? '')));

  const phases: Phase[] = [];
  const outside: Line[][] = [];
  for (const section of sectionsIn(lines)) {
    const [head] = section;
    if (!head || !isPhase(section)) {
      outside.push(section);
      continue;
    }
    const heading = head.level > 0 ? unformatted(head.text) : '';
    const title = heading.replace(PHASE_LEAD, '');
    const named = storyNamedBy(title)?.number ?? ANY_STORY.exec(heading)?.[1];
    const { tasks, rest } = tasksIn(section.slice(heading ? 1 : 0));
    const storyOf = (task: Task) =>
      withSubtasks(task)
        .map(({ text }) => STORY_TAG.exec(text)?.[1])
        .find(Boolean);
    phases.push({
      title,
      line: head.number,
      tasks: tasks.map((task) => ({ task, story: storyOf(task) ?? named })),
      notes: rest,
    });
  }
  return { phases, rest: outside.flat() };
}
