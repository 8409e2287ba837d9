// Which run makes a stored plan's tickets. The run that stored the plan first may, at no further write. Any other
// takes the planning lock, and waits until that run is done or dead.
import { HaltError } from '../../../domain/halt.js';
import { planHistory } from '../../../domain/plan/stored-plans.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { withDescendants } from '../../../domain/tickets/ticket.js';
import { Refusal } from '../../../systems/github/client/failure.js';
import { commentsOn, markedAmong } from '../../../systems/github/issues/comments.js';
import { withPlanningLock } from '../../../systems/github/issues/lock-label.js';
import { haveRunsEnded } from '../../../systems/github/repository/runs.js';
import { loadSnapshot } from '../../../systems/github/snapshot/snapshot.js';
import { waitForOthers, type SignOfLife } from '../../../systems/locking/lock.js';
import type { Context } from '../../runtime/context.js';
import type { Job } from '../../runtime/job.js';

/** Refuses to work beside an attempt that a workflow runs. */
export async function requireNoAttempt(
  { github, dryRun }: Context,
  { epic, ledger }: Snapshot,
): Promise<void> {
  const attempts = ledger.attempts.filter(({ step, local }) => step === 'plan' && !local);
  if (attempts.length === 0 || dryRun) return;
  const ended = await haveRunsEnded(github, attempts).catch((error: unknown) => {
    // Planning does not require `actions: read`, so without it the runs are not looked at.
    if (!(error instanceof Refusal)) throw error;
  });
  if (attempts.some(({ id }) => ended?.get(id) === false))
    throw new HaltError('not-ready', `A workflow run is planning #${epic.number}.`, 'Wait for it to end.');
}

/** Whether no other run has stored a plan between this job's snapshot and the plan with this id. */
export async function isFirstStored(
  { context: { github }, ticket: epic }: Job,
  id: number,
): Promise<boolean> {
  const comments = await markedAmong(github, await commentsOn(github, epic.number));
  return planHistory({ ...epic, comments }).cleared?.id === id;
}

/** The run that stored the plan that is due. Each ticket and link shows that it lives. */
function storingRun({ epic }: Snapshot): (SignOfLife & { links: number }) | undefined {
  const { cleared } = planHistory(epic);
  if (!cleared?.run) return undefined;
  const tickets = withDescendants(epic);
  const times = [cleared.at, ...tickets.map(({ createdAt }) => createdAt)];
  return {
    run: cleared.run,
    at: times.reduce((latest, at) => (at > latest ? at : latest)),
    links: tickets.flatMap(({ blockers }) => blockers).length,
  };
}

/** Calls `use` with a fresh snapshot, once no other run makes tickets. `self` is the name of this run. */
export function inTurn<T>(job: Job, self: string, use: (fresh: Job) => Promise<T>): Promise<T> {
  const { context } = job;
  const { github, log } = context;
  return withPlanningLock(github, log, async () => {
    let { snapshot } = job;
    await waitForOthers({ now: () => github.now(), log }, self, async () => {
      snapshot = await loadSnapshot(github, job.ticket.number);
      return storingRun(snapshot);
    });
    if (!job.attempt) await requireNoAttempt(context, snapshot);
    return use({ ...job, snapshot, ticket: snapshot.epic });
  });
}
