import type { StandaloneJob } from '../../domain/markers/receipt.js';
import { hasEnded } from '../../domain/tickets/case-file.js';
import { notesOf } from '../../domain/tickets/ticket.js';
import { markedAmong, type Comment } from '../../systems/github/issues/comments.js';
import type { Context } from '../runtime/context.js';

/** By then an investigation's job has joined its ticket's queue, or never will. */
const START_MINUTES = 15;

/**
 * The investigations among these comments that have not ended. The job of an overdue one queues behind the run
 * that is still at work, if there is one, and says so on the issue if there is still no answer when its turn comes.
 */
export async function openInvestigations(context: Context, comments: Comment[]): Promise<StandaloneJob[]> {
  const due = Date.parse(context.github.now()) - START_MINUTES * 60_000;
  const jobs: StandaloneJob[] = [];
  const asked = comments.filter(({ body }) => body.includes('"job":"investigate"'));
  for (const address of new Set(asked.map(({ issue_url }) => issue_url))) {
    const thread = {
      number: Number(address.split('/').at(-1)),
      comments: await markedAmong(
        context.github,
        comments.filter(({ issue_url }) => issue_url === address),
      ),
    };
    for (const { errand: job, source, comment } of notesOf(thread, 'receipt')) {
      if (job?.job === 'investigate' && !hasEnded(thread, source))
        jobs.push({ ...job, overdue: Date.parse(comment.at) < due });
    }
  }
  return jobs;
}
