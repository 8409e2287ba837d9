import type { Attempt } from '../../domain/state/attempt.js';
import { latestGoAhead } from '../../domain/state/commands.js';
import type { Snapshot } from '../../domain/state/snapshot.js';
import { lineage } from '../../domain/tickets/ticket.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { haveRunsEnded } from '../../systems/github/repository/runs.js';

/** Run lists lag. An attempt with no run after this long was never started. */
const UNLISTED_MINUTES = 10;
/** Nothing tells whether `epicline run` is still alive, so its attempts count as ended after this long. */
const LOCAL_MINUTES = 6 * 60;

/** Which of these attempts are over without having said so. */
export async function findEnded(
  github: GitHub,
  { epic, now }: Snapshot,
  attempts: Attempt[],
): Promise<string[]> {
  const dispatched = attempts.filter(({ local }) => !local);
  const runs = dispatched.length > 0 ? await haveRunsEnded(github, dispatched) : new Map<string, boolean>();
  const isOver = ({ id, ticket, epoch, started, local }: Attempt) => {
    const minutes = (Date.parse(now) - Date.parse(started)) / 60_000;
    if (!local) return runs.get(id) ?? minutes > UNLISTED_MINUTES;
    return minutes > LOCAL_MINUTES || latestGoAhead(epic, lineage(epic, ticket).at(-1) ?? epic) > epoch;
  };
  return attempts.filter(isOver).map(({ id }) => id);
}

/** The attempts that have no listed run. An `advance` that died may have recorded them without starting them. */
export async function findUnlaunched(github: GitHub, attempts: Attempt[]): Promise<Attempt[]> {
  const dispatched = attempts.filter(({ local }) => !local);
  const runs = dispatched.length > 0 ? await haveRunsEnded(github, dispatched) : undefined;
  return dispatched.filter(({ id }) => !runs?.has(id));
}
