import { z } from 'zod';
import type { Attempt } from '../model/attempt.js';
import { HaltError } from '../model/halt.js';
import { ignored, type GitHub } from './client.js';
import { Refusal } from './failure.js';

export async function dispatchAttempt(
  github: GitHub,
  workflow: string,
  ref: string,
  attempt: Attempt,
): Promise<void> {
  try {
    await github.write({
      route: 'POST /actions/workflows/{workflow_id}/dispatches',
      parameters: { workflow_id: workflow, ref, inputs: { attempt: JSON.stringify(attempt) } },
      needs: 'actions: write',
      answer: ignored,
      // Run lists lag, so looking would prove nothing. A doubled attempt exits before its agent starts.
      ifLost: 'repeat',
    });
  } catch (error) {
    if (!(error instanceof Refusal && [404, 422].includes(error.status))) throw error;
    throw new HaltError(
      'missing-workflow',
      `The workflow \`${workflow}\` cannot be started on \`${ref}\`. ${error.message}`,
      'Run `epicline init`, and merge the workflow that it writes into the default branch.',
    );
  }
}

/** For each attempt whose run is listed, whether all its runs have ended. The run's name holds the attempt's id. */
export async function haveRunsEnded(github: GitHub, attempts: Attempt[]): Promise<Map<string, boolean>> {
  const earliest = Math.min(...attempts.map(({ started }) => Date.parse(started))) - 60_000;
  const run = z.object({ display_title: z.string(), status: z.string().nullable() });
  const runs = await github.readPages({
    route: 'GET /actions/runs',
    parameters: {
      event: 'workflow_dispatch',
      created: `>=${new Date(earliest).toISOString().replace(/\.\d+Z$/, 'Z')}`,
    },
    needs: 'actions: read',
    answer: z.object({ workflow_runs: z.array(run) }).transform((page) => page.workflow_runs),
  });
  return new Map(
    attempts.flatMap(({ id }) => {
      const own = runs.filter(({ display_title }) => display_title.includes(id));
      return own.length > 0 ? [[id, own.every(({ status }) => status === 'completed')] as const] : [];
    }),
  );
}

/** The conclusions of a run's jobs with this name, also when a reusable workflow nests them. */
export async function jobConclusions(github: GitHub, run: number, name: string): Promise<(string | null)[]> {
  const job = z.object({ name: z.string(), conclusion: z.string().nullable() });
  const jobs = await github.readPages({
    route: 'GET /actions/runs/{run_id}/jobs',
    parameters: { run_id: run },
    needs: 'actions: read',
    answer: z.object({ jobs: z.array(job) }).transform((page) => page.jobs),
  });
  return jobs.filter((each) => each.name.split(' / ').at(-1) === name).map(({ conclusion }) => conclusion);
}
