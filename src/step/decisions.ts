import { hasWriteAccess } from '../github/access.js';
import type { GitHub } from '../github/client.js';
import { commentsOn } from '../github/comments.js';
import { parseCommand } from '../model/command.js';
import { decisionsOf, decisionsOn, type Decision } from '../model/decisions.js';
import { asHalt } from '../model/halt.js';
import { parseRuling, waives } from '../model/ruling.js';
import type { Trial } from './verdict.js';

/** The commands themselves count, since a team without the whole process has no job that writes receipts. */
async function decisionsOnPull(github: GitHub, pull: number): Promise<Decision[]> {
  const decisions: Decision[] = [];
  for (const { id, body, user, created_at, updated_at } of await commentsOn(github, pull)) {
    const command = parseCommand(body);
    if (command?.name !== 'triage' || user?.type !== 'User' || created_at !== updated_at) continue;
    if (!(await hasWriteAccess(github, user.login))) continue;
    try {
      decisions.push(...decisionsOf(parseRuling(command.argument), user.login, id));
    } catch (error) {
      asHalt(error, 'triage');
    }
  }
  return decisions;
}

/** The decisions that bear on a change: those on its ticket, if it has one, or else on its pull request. */
export async function loadDecisions(
  { context, job, check }: Trial,
  pull: number | undefined,
): Promise<Decision[]> {
  const decisions = job ? decisionsOn(job.ticket) : pull ? await decisionsOnPull(context.github, pull) : [];
  // A gate's finding is waived only with a reason.
  return decisions.filter((each) => check === 'review' || !waives(each) || each.reason);
}
