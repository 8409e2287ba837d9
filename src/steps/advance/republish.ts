// When only a publisher fails, the agent's work is still in the run's artifact. So that job is run again, and the
// agent is not paid twice.
import { MAX_TRIES, type Attempt } from '../../domain/state/attempt.js';
import { isStopped } from '../../domain/state/commands.js';
import type { Snapshot } from '../../domain/state/snapshot.js';
import { lineage } from '../../domain/tickets/ticket.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { absentIfForbidden } from '../../systems/github/client/failure.js';
import { failedJobs, rerunFailedJobs, runsOf } from '../../systems/github/repository/runs.js';
import { hasConcluded } from '../runtime/job.js';

/** The names of these jobs in step.yml and verify.yml. */
const PUBLISHER = /^(publish-\w+|gate)$/;
/** These follow the publisher in sdlc.yml, and run again with it. */
const ADVANCE = /^advance\b/;

/** The workflow run that this `advance` is part of. */
export interface OwnRun {
  id: number;
  attempt: string;
  /** Starts a sweep, which comes to this Epic after the run has ended. */
  startSweep: (snapshot: Snapshot) => Promise<void>;
}

function lacksResult({ epic }: Snapshot, { id, ticket, step, gate = 1 }: Attempt): boolean {
  const found = lineage(epic, ticket).at(-1);
  return found !== undefined && !hasConcluded(found, id, step === 'verify' ? 'review' : `gate-${gate}`);
}

async function failedOnlyToPublish(github: GitHub, run: number): Promise<boolean> {
  const failed = (await failedJobs(github, run)).filter((name) => !ADVANCE.test(name));
  return failed.length > 0 && failed.every((name) => PUBLISHER.test(name));
}

/** Gives whether the attempt goes on. */
async function republish(github: GitHub, snapshot: Snapshot, attempt: Attempt, own: OwnRun | undefined) {
  if (own?.attempt === attempt.id) {
    if (!(await failedOnlyToPublish(github, own.id))) return false;
    // GitHub runs a job again only after its whole run has ended.
    await own.startSweep(snapshot);
    return true;
  }
  const [listed] = await runsOf(github, [attempt]);
  for (const { id } of listed?.runs ?? []) {
    if (!(await failedOnlyToPublish(github, id)) || !(await rerunFailedJobs(github, id))) continue;
    attempt.tries++;
    return true;
  }
  return false;
}

/** Has failed publishers run again, each time as one more try. Gives the attempts that have ended for good. */
export async function withoutRepublished(
  github: GitHub,
  snapshot: Snapshot,
  ended: Set<string>,
  own: OwnRun | undefined,
): Promise<Set<string>> {
  const left = new Set(ended);
  if (!snapshot.epic.open || isStopped(snapshot.epic)) return left;
  for (const attempt of snapshot.ledger.attempts) {
    const { id, local, tries } = attempt;
    if (!ended.has(id) || local || tries >= MAX_TRIES || !lacksResult(snapshot, attempt)) continue;
    if (await republish(github, snapshot, attempt, own).catch(absentIfForbidden)) left.delete(id);
  }
  return left;
}
