import { TASK_TRAILER } from '../../domain/tickets/names.js';
import { allStories, epicOf, type Planning, type Status, type Story } from '../../plan-formats/index.js';
import type { Assignment, RecordKeeping } from '../../steps/execute/index.js';
import type { Git } from '../../systems/git/git.js';
import { edited, today } from './editing.js';
import { actionItemsFor, followUpsIn } from './follow-ups.js';
import { withCompletionNote, withListedFiles } from './record.js';
import { sentence } from './sections.js';
import { withSprintStatus, withStoryStatus } from './status.js';
import { boxesOf, isTicked, tasksIn, withTicks } from './tasks.js';

/** A story with its file, among its planning files. */
export interface Filed {
  planning: Planning;
  story: Story;
  path: string;
}

/** The files of a tree with the story's status moved in both, after any other edit of the story file. */
export function movedTo(
  git: Git,
  tree: string,
  { planning, story, path }: Filed,
  status: Status,
  edit: (text: string) => string,
): Promise<Map<string, Buffer>> {
  const epic = epicOf(planning, story)?.id ?? '';
  const inSprint = (text: string) => withSprintStatus(text, { ...story, epic }, status, today());
  return edited(
    (file) => git.readFile(tree, file),
    [
      [path, (text) => withStoryStatus(edit(text), status)],
      ...planning.sprintFiles.map((file): [string, typeof inSprint] => [file, inSprint]),
    ],
  );
}

/** The lines of the boxes that an assignment ticks: a task's own, or else those of the review's patches. */
function boxesFor(text: string, { message, text: assigned }: Assignment): number[] {
  if (TASK_TRAILER in message.trailers) {
    const task = tasksIn(text).find(
      (each) => isTicked(each) === false && `${assigned}\n`.startsWith(`${each.text}\n`),
    );
    return task ? boxesOf(task) : [];
  }
  const patches = followUpsIn(text).filter(({ open, kind }) => open && kind === 'patch');
  return [...patches.map(({ line }) => line), ...actionItemsFor(text, patches)];
}

/** Each commit of the work also ticks its boxes and writes its record, so the file never says more than git does. */
export function recordKeepingFor(git: Git, filed: Filed): RecordKeeping {
  const { planning, path } = filed;
  return {
    paths: [path, ...planning.sprintFiles, ...allStories(planning).flatMap(({ file }) => file?.path ?? [])],
    entriesFor: (assignment, { tree, summary, changed }) =>
      movedTo(git, tree, filed, 'in-progress', (text) => {
        const ticked = withTicks(text, boxesFor(text, assignment));
        return withListedFiles(
          withCompletionNote(ticked, sentence(`${assignment.message.subject}: ${summary}`)),
          changed,
        );
      }),
  };
}
