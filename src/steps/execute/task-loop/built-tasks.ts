import { TASK_TRAILER } from '../../../domain/tickets/names.js';
import { tasksOf, type Ticket } from '../../../domain/tickets/ticket.js';
import { trailerValues } from '../../../systems/git/commits.js';
import type { Git } from '../../../systems/git/git.js';

/** The numbers of the Story's Tasks that have a commit between `base` and `head`. */
export async function builtTasks(git: Git, story: Ticket, base: string, head: string): Promise<number[]> {
  const keys = await trailerValues(git, TASK_TRAILER, base, head);
  return tasksOf(story)
    .filter(({ key }) => keys.includes(key))
    .map(({ number }) => number);
}
