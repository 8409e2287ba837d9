// While a fix is on its way, the open release pull request must not look ready to merge.
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { entriesFor } from '../../../domain/tickets/ticket.js';
import { absentIfForbidden } from '../../../systems/github/client/failure.js';
import { reportStatus, type Status } from '../../../systems/github/pulls/statuses.js';
import type { Context } from '../../runtime/context.js';

const HELD: Status = { state: 'pending', description: 'Runs again after a fix that is on its way' };
const PASSED: Status = { state: 'success', description: 'Passed' };

/** Turns the statuses that passed on the head to pending, or back if the fix was given up. */
export async function setHold(context: Context, { epic }: Snapshot, head: string, isHeld: boolean) {
  const verdicts = entriesFor(epic, 'verdict').filter((entry) => entry.head === head);
  const latest = new Map(verdicts.map(({ check, verdict }) => [check, verdict]));
  for (const [check, verdict] of latest) {
    if (verdict !== 'pass') continue;
    const status = { ...(isHeld ? HELD : PASSED), link: context.link };
    // A workflow of the team's own may run `advance` without `statuses: write`. The description still warns.
    await reportStatus(context.github, { ...status, commit: head, check, required: ['gate-4'] }).catch(
      absentIfForbidden,
    );
  }
}
