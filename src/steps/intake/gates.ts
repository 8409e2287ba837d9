import type { GitHub } from '../../systems/github/client/client.js';
import { runBehind, type Status } from '../../systems/github/pulls/statuses.js';
import { rerunFailedJobs } from '../../systems/github/repository/runs.js';

/**
 * Brings failed gates up to date after a waiver, and says how that went. Their jobs run again as they ran before,
 * so a fork's code gets no more trust, and what passed is not paid for twice.
 */
export async function rerunGates(github: GitHub, gates: Status[]): Promise<string | undefined> {
  const failed = gates.filter(({ state }) => state === 'failure');
  if (failed.length === 0) return undefined;
  let started = true;
  for (const run of new Set(failed.map(runBehind)))
    started = run !== undefined && (await rerunFailedJobs(github, run)) && started;
  return started
    ? 'The gate is judging the change again.'
    : "Re-run the gate's failed job to bring its status up to date.";
}
