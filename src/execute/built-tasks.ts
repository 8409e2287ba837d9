import { trailerValues } from '../git/commits.js';
import type { Git } from '../git/git.js';
import { TASK_TRAILER } from '../model/names.js';
import { tasksOf, type Ticket } from '../model/ticket.js';

/** The numbers of the Story's Tasks that have a commit between `base` and `head`. */
export async function builtTasks(git: Git, story: Ticket, base: string, head: string): Promise<number[]> {
  const keys = await trailerValues(git, TASK_TRAILER, base, head);
  return tasksOf(story)
    .filter(({ key }) => keys.includes(key))
    .map(({ number }) => number);
}
