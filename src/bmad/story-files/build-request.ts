import { blocks, list } from '../../base/markdown/blocks.js';
import { code, truncate } from '../../base/markdown/escape.js';
import { STORY_TRAILER, TASK_TRAILER } from '../../domain/tickets/names.js';
import { allStories, epicOf, readStoryText, type Story } from '../../plan-formats/index.js';
import type { Assignment, BuildRequest } from '../../steps/execute/index.js';
import { followUpsIn } from './follow-ups.js';
import { keyOf } from './names.js';
import type { StoryWithFile } from './record-keeping.js';
import { findSection } from './sections.js';
import { isTicked, tasksIn, taskText } from './tasks.js';

export interface FileTask {
  assignment: Assignment;
  /** Undefined if the task has no checkbox. Whether it has a commit then decides. */
  ticked: boolean | undefined;
}

/** The tasks of a story file. A story that lists none counts as one task. */
export function fileTasks(story: Story, text: string): FileTask[] {
  const listed = tasksIn(text);
  const whole = {
    text: `${story.title}\nThe story has no tasks, so build all of it.`,
    ticked: undefined,
    line: 1,
    subtasks: [],
  };
  return (listed.length > 0 ? listed : [whole]).map((task, index) => {
    const key = `${keyOf(story)}-task-${index + 1}`;
    const assigned = taskText(task);
    const assignment: Assignment = {
      key,
      name: `task ${index + 1}`,
      heading: `Do now, as engineer: Task \`${key}\``,
      text: assigned,
      files: assigned.match(/(?<=`)[\w@./-]+\/[\w@./-]+(?=`)/g) ?? [],
      tier: 'standard',
      persona: 'engineer',
      message: {
        subject: truncate(task.text.split('\n', 1)[0] ?? '', 200),
        type: 'feat',
        trailers: { [STORY_TRAILER]: keyOf(story), [TASK_TRAILER]: key },
      },
    };
    return { assignment, ticked: isTicked(task) };
  });
}

/** The story file without its tasks, which the agent gets one at a time. */
function notesIn(text: string): string {
  const tasks = findSection(text, 'tasks');
  const lines = text.split('\n');
  return (tasks ? lines.toSpliced(tasks.head.number - 1, tasks.lines.length + 1) : lines).join('\n');
}

/** The files that earlier stories delivered: the File Lists of this story's blockers and of the story before it. */
function deliveriesFor({ planning, story }: StoryWithFile): string {
  const all = allStories(planning);
  const before = all.filter((other, index) => story.dependsOn.includes(other.id) || all[index + 1] === story);
  return blocks(
    ...before
      .filter(({ files }) => files.length > 0)
      .map(({ id, title, files }) => `## ${id} ${title}\n${list(files.map(({ path }) => path))}`),
  );
}

export function criteriaFor({ story, path }: Pick<StoryWithFile, 'story' | 'path'>, text: string): string[] {
  const { criteria } = readStoryText({ path, text });
  return criteria.length > 0 ? criteria : story.criteria;
}

function briefFor(filed: StoryWithFile, text: string): BuildRequest['brief'] {
  const { planning, story, path } = filed;
  const epic = epicOf(planning, story);
  const criteria = criteriaFor(filed, text);
  const sources = [
    { path, text: notesIn(text) },
    { path: 'Epic', text: epic ? blocks(epic.title, epic.body) : '' },
    ...planning.prd,
  ];
  return {
    story: {
      heading: `Story \`${keyOf(story)}\``,
      text: blocks(
        story.title,
        story.userStory,
        list(criteria),
        `Epicline keeps ${code(path)} and the sprint status up to date. Leave them as they are.`,
      ),
    },
    criteria,
    documents: sources.map((source) => ({ name: source.path, kind: 'plan', text: source.text })),
    everyTask: text,
    deliveries: deliveriesFor(filed),
  };
}

/**
 * The work left in a story file: the review's patches, then the tasks. `built` holds the keys of tasks with a
 * commit.
 */
export function openWork(filed: StoryWithFile, text: string, built: string[]) {
  const { story } = filed;
  const findings = followUpsIn(text)
    .filter(({ open, kind }) => open && kind === 'patch')
    .map((each) => ({ rule: 'follow-up', summary: each.text, file_line: '', suggested_fix: '' }));
  const isHandedIn = story.status === 'review';
  return {
    key: `story ${story.id}`,
    trailers: { [STORY_TRAILER]: keyOf(story) },
    brief: briefFor(filed, text),
    storyType: story.type,
    rework: findings.length > 0 ? { source: 'review', findings, requests: [] } : undefined,
    tasks: fileTasks(story, text)
      .filter(({ assignment, ticked }) => !(ticked ?? (isHandedIn || built.includes(assignment.key))))
      .map(({ assignment }) => assignment),
  } satisfies Partial<BuildRequest>;
}
