import { TASK_TRAILER } from '../../domain/tickets/names.js';
import { allStories, epicOf, type Planning, type Status, type Story } from '../../plan-formats/index.js';
import type { Assignment, RecordKeeping } from '../../steps/execute/index.js';
import type { Git } from '../../systems/git/git.js';
import { edited, today, type Reader } from './editing.js';
import { actionItemsFor, followUpsIn } from './follow-ups.js';
import { withCompletionNote, withListedFiles } from './record.js';
import { sentence } from './sections.js';
import { withSprintStatus, withStoryStatus } from './status.js';
import { boxesOf, isTicked, tasksIn, withTicks } from './tasks.js';

/** A story, the path of its story file, and the planning files that it belongs to. */
export interface StoryWithFile {
  planning: Planning;
  story: Story;
  path: string;
}

/**
 * The edits that set a story's status in its story file and the sprint file, after any other edit of the
 * story file.
 */
export function movedTo(
  read: Reader,
  { planning, story, path }: StoryWithFile,
  status: Status,
  edit: (text: string) => string,
): Promise<Map<string, Buffer>> {
  const epic = epicOf(planning, story)?.id ?? '';
  const inSprint = (text: string) => withSprintStatus(text, { ...story, epic }, status, today());
  return edited(read, [
    [path, (text) => withStoryStatus(edit(text), status)],
    ...planning.sprintFiles.map((file): [string, typeof inSprint] => [file, inSprint]),
  ]);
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

/** Makes each commit also tick its boxes and write its record, so the story file never claims more than git holds. */
export function recordKeepingFor(git: Git, filed: StoryWithFile): RecordKeeping {
  const { planning, path } = filed;
  return {
    paths: [path, ...planning.sprintFiles, ...allStories(planning).flatMap(({ file }) => file?.path ?? [])],
    entriesFor: (assignment, { tree, summary, changed }) =>
      movedTo(
        (file) => git.readFile(tree, file),
        filed,
        'in-progress',
        (text) => {
          const ticked = withTicks(text, boxesFor(text, assignment));
          return withListedFiles(
            withCompletionNote(ticked, sentence(`${assignment.message.subject}: ${summary}`)),
            changed,
          );
        },
      ),
  };
}
