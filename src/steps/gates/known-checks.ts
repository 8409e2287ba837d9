// Gates 2 to 4 do not run the checks again on a tree that has passed them. Gate 1 always runs them.
import { digest } from '../../base/text/digest.js';
import { GATES, type Attempt, type Gate } from '../../domain/state/attempt.js';
import type { Snapshot } from '../../domain/state/snapshot.js';
import { entriesFor, withDescendants, type Ticket } from '../../domain/tickets/ticket.js';
import { treeOf } from '../../systems/git/commits.js';
import type { Git } from '../../systems/git/git.js';
import { openClone, type Context } from '../runtime/context.js';
import { directJob } from '../runtime/job.js';
import { CHECKS, dueAudits } from './due-audits.js';
import { needsCheckout, openGateRun, type GateRun } from './gate-run.js';
import type { Results } from './results.js';

/**
 * Identifies a run of the checks. The default branch's commit stands for the commands, the set-up action and
 * every file that the action reads. A person's machine is set up differently from a runner.
 */
async function checksKey(git: Git, commit: string, { trusted, local }: Attempt): Promise<string> {
  return digest([await treeOf(git, commit), trusted, local].join()).slice(0, 32);
}

/**
 * The key under which a gate stores that its checks passed. There is none if the default branch has moved since
 * the attempt started, because nothing then says which commands ran.
 */
export async function keyToStore({ checkTarget, change }: GateRun): Promise<string | undefined> {
  const attempt = checkTarget.job?.attempt;
  return attempt?.trusted === checkTarget.trusted ? checksKey(change.git, change.to, attempt) : undefined;
}

function gateThatPassed({ epic }: Snapshot, key: string): Gate | undefined {
  const verdict = withDescendants(epic)
    .flatMap((ticket) => entriesFor(ticket, 'verdict'))
    .find(({ checked }) => checked === key);
  return GATES.find((gate) => verdict?.check === `gate-${gate}`);
}

/** For `advance`, as it starts a gate: whether the tree has passed the checks, and which jobs are needed all the same. */
export async function findKnownChecks(
  context: Context,
  snapshot: Snapshot,
  ticket: Ticket,
  attempt: Attempt,
): Promise<Attempt['known']> {
  const { gate, base, head, merge, trusted } = attempt;
  if (!gate || gate === 1 || !base || !head || !trusted) return undefined;
  // This gate makes its own merge, so its tree is not known yet.
  if (gate === 2 && !merge) return undefined;
  const { git } = await openClone(context, merge ?? head);
  const passedAt = gateThatPassed(snapshot, await checksKey(git, merge ?? head, attempt));
  if (!passedAt) return undefined;

  const job = { ...directJob(context, snapshot, ticket), attempt };
  const checkTarget = { context, check: `gate-${gate}`, base, head, trusted, job } as const;
  const gateRun = await openGateRun(checkTarget, { gate });
  return {
    gate: passedAt,
    needsCheckout: needsCheckout(gateRun),
    needsModel: dueAudits(gateRun.auditPlan, 'model').length > 0,
  };
}

/** Says so in the gate's summary, if its checks passed at an earlier gate. */
export function notingReuse({ checkTarget }: GateRun, results: Results): Results {
  const known = checkTarget.job?.attempt?.known;
  const checks = results.get(CHECKS);
  if (!known || !checks || checks.flaky || checks.observations.length > 0) return results;
  const note = `not run again: the same tree passed them at gate ${known.gate}`;
  return new Map(results).set(CHECKS, { ...checks, note });
}
