import { z } from 'zod';
import { truncate } from '../../../base/markdown/escape.js';
import type { Check } from '../../../domain/markers/marker.js';
import { ignored, type GitHub } from '../client/client.js';

export interface Status {
  state: 'success' | 'failure' | 'error' | 'pending';
  description: string;
  /** The page of the run that posted it. */
  link?: string;
}

export interface StatusReport extends Status {
  commit: string;
  check: Check;
  /** The checks that this commit needs before `epicline/gates` may pass, beside those that it already has. */
  required: Check[];
  /** The checks that have passed so far, where the caller knows that nothing else was posted. It saves a request. */
  passed?: Check[];
}

export const MAX_DESCRIPTION = 140;

const PREFIX = 'epicline/';
const SUM = 'gates';

/** Epicline's statuses on a commit, by their names without `epicline/`. */
export async function readStatuses(github: GitHub, ref: string): Promise<Map<string, Status>> {
  const status = z.object({
    context: z.string(),
    state: z.enum(['success', 'failure', 'error', 'pending']),
    description: z.string().nullable(),
    target_url: z.string().nullish(),
  });
  const statuses = await github.readPages({
    route: 'GET /commits/{ref}/status',
    parameters: { ref },
    needs: 'statuses: write',
    answer: z.object({ statuses: z.array(status) }).transform((combined) => combined.statuses),
  });
  return new Map(
    statuses
      .filter(({ context }) => context.startsWith(PREFIX))
      .map(({ context, state, description, target_url }) => [
        context.slice(PREFIX.length),
        { state, description: description ?? '', link: target_url ?? undefined },
      ]),
  );
}

function sumUp(statuses: Map<string, Status>, required: string[]): Status {
  const checks = [...new Set([...required, ...statuses.keys()])].filter((check) => check !== SUM).sort();
  const inState = (...states: string[]) =>
    checks.filter((check) => states.includes(statuses.get(check)?.state ?? 'pending'));
  const [failed, waiting] = [inState('failure', 'error'), inState('pending')];
  if (failed.length > 0) return { state: 'failure', description: `Failed: ${failed.join(', ')}` };
  if (waiting.length > 0) return { state: 'pending', description: 'Not all gates have run' };
  return { state: 'success', description: 'No gate blocks this commit' };
}

/**
 * The statuses that the commit is known to have, to save reading them. Not used when `epicline/gates` would
 * pass, since anyone may have added a failure.
 */
function presumed({ check, required, passed }: StatusReport): Map<string, Status> | undefined {
  if (!passed || required.every((other) => other === check || passed.includes(other))) return undefined;
  const statuses = new Map<string, Status>(
    passed.map((name) => [name, { state: 'success', description: '' }]),
  );
  return passed.length > 0 ? statuses.set(SUM, sumUp(statuses, required)) : statuses;
}

/** Posts one check's status and brings `epicline/gates` in line with it. Writes only what differs. */
export async function reportStatus(github: GitHub, report: StatusReport): Promise<void> {
  const { commit, check, required, link } = report;
  const statuses = presumed(report) ?? (await readStatuses(github, commit));
  const post = async (name: string, { state, description: full }: Status) => {
    const description = truncate(full, MAX_DESCRIPTION);
    const present = statuses.get(name);
    if (present?.state === state && present.description === description) return;
    await github.write({
      route: 'POST /statuses/{sha}',
      parameters: { sha: commit, context: PREFIX + name, state, description, target_url: link },
      needs: 'statuses: write',
      answer: ignored,
      ifLost: 'repeat',
    });
    statuses.set(name, { state, description });
  };
  await post(check, report);
  // A review alone says nothing about the gates, and a team that only reviews should not see `epicline/gates` at
  // all.
  if (required.length > 0 || statuses.has(SUM)) await post(SUM, sumUp(statuses, required));
}

export async function gateStatuses(github: GitHub, commit: string): Promise<Status[]> {
  const statuses = await readStatuses(github, commit);
  return [...statuses].filter(([check]) => check.startsWith('gate-')).map(([, status]) => status);
}

/** The workflow run that posted a status. */
export function runBehind({ link }: Status): number | undefined {
  const [, run] = /\/runs\/(\d+)/.exec(link ?? '') ?? [];
  return run ? Number(run) : undefined;
}
