import { z } from 'zod';
import { truncate } from '../markdown/escape.js';
import type { Check } from '../model/marker.js';
import { ignored, type GitHub } from './client.js';

export interface Status {
  state: 'success' | 'failure' | 'error' | 'pending';
  description: string;
}

export interface StatusReport extends Status {
  commit: string;
  check: Check;
  /** The checks that this commit needs before `epicline/gates` may pass, beside those that it already has. */
  required: Check[];
  link: string | undefined;
}

const PREFIX = 'epicline/';
const SUM = 'gates';

async function readStatuses(github: GitHub, ref: string): Promise<Map<string, Status>> {
  const status = z.object({
    context: z.string(),
    state: z.enum(['success', 'failure', 'error', 'pending']),
    description: z.string().nullable(),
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
      .map(({ context, state, description }) => [
        context.slice(PREFIX.length),
        { state, description: description ?? '' },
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

/** Posts one check's status and brings `epicline/gates` in line with it. Writes only what differs. */
export async function reportStatus(github: GitHub, report: StatusReport): Promise<void> {
  const { commit, check, required, link } = report;
  const statuses = await readStatuses(github, commit);
  const post = async (name: string, { state, description: full }: Status) => {
    const description = truncate(full, 140);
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
  // A review alone says nothing about the gates, and a team that only reviews should see no sum at all.
  if (required.length > 0 || statuses.has(SUM)) await post(SUM, sumUp(statuses, required));
}
