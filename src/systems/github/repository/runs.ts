import { z } from 'zod';
import { wholeSeconds } from '../../../base/time.js';
import { HaltError } from '../../../domain/halt.js';
import type { Attempt } from '../../../domain/state/attempt.js';
import { ignored, type GitHub } from '../client/client.js';
import { isRefusal, Refusal } from '../client/failure.js';

const dispatchAnswer = z.object({ workflow_run_id: z.number() }).optional().catch(undefined);

/** Gives the id of the new run, where GitHub tells it. Without inputs, the run sweeps the repository. */
export async function dispatchCaller(
  github: GitHub,
  workflow: string,
  ref: string,
  inputs: { attempt?: string },
): Promise<number | undefined> {
  const dispatch = (options: { return_run_details?: true }) =>
    github.write({
      route: 'POST /actions/workflows/{workflow_id}/dispatches',
      parameters: { workflow_id: workflow, ref, inputs, ...options },
      needs: 'actions: write',
      answer: dispatchAnswer,
      // Run lists lag, so a lost request is simply repeated. A duplicate attempt exits before its agent starts.
      ifLost: 'repeat',
    });
  try {
    const answer = await dispatch({ return_run_details: true }).catch((error: unknown) => {
      // Older Enterprise Servers refuse the field.
      if (isRefusal(error, 422) && error.message.includes('return_run_details')) return dispatch({});
      throw error;
    });
    return answer?.workflow_run_id;
  } catch (error) {
    if (!isRefusal(error, 404, 422)) throw error;
    throw new HaltError(
      'missing-workflow',
      `The workflow \`${workflow}\` cannot be started on \`${ref}\`. ${error.message}`,
      'Run `epicline init`, and merge the workflow that it writes into the default branch.',
    );
  }
}

const runSchema = z.object({
  id: z.number(),
  path: z.string(),
  display_title: z.string(),
  status: z.string().nullable(),
});

export function dispatchedRuns(github: GitHub, filter: { created: string } | { branch: string }) {
  return github.readPages({
    route: 'GET /actions/runs',
    parameters: { event: 'workflow_dispatch', ...filter },
    needs: 'actions: read',
    answer: z.object({ workflow_runs: z.array(runSchema) }).transform((page) => page.workflow_runs),
  });
}

/** The listed runs of each attempt that has any. A run's name holds its attempt's id. */
export async function runsOf(github: GitHub, attempts: Attempt[]) {
  const earliest = Math.min(...attempts.map(({ started }) => Date.parse(started))) - 60_000;
  const runs = await dispatchedRuns(github, { created: `>=${wholeSeconds(earliest)}` });
  return attempts
    .map(({ id }) => ({ id, runs: runs.filter(({ display_title }) => display_title.includes(id)) }))
    .filter((each) => each.runs.length > 0);
}

/** For each attempt whose run is listed, whether all its runs have ended. */
export async function haveRunsEnded(github: GitHub, attempts: Attempt[]): Promise<Map<string, boolean>> {
  const listed = await runsOf(github, attempts);
  return new Map(listed.map(({ id, runs }) => [id, runs.every(({ status }) => status === 'completed')]));
}

export async function cancelRuns(github: GitHub, attempts: Attempt[]): Promise<void> {
  const runs = (await runsOf(github, attempts)).flatMap((each) => each.runs);
  for (const { id } of runs.filter(({ status }) => status !== 'completed')) {
    await github
      .write({
        route: 'POST /actions/runs/{run_id}/cancel',
        parameters: { run_id: id },
        needs: 'actions: write',
        answer: ignored,
        ifLost: 'repeat',
      })
      .catch((error: unknown) => {
        // The run has ended by itself meanwhile.
        if (!isRefusal(error, 409)) throw error;
      });
  }
}

const jobSchema = z.object({
  id: z.number(),
  name: z.string(),
  workflow_name: z.string().nullish(),
  head_sha: z.string().optional(),
  conclusion: z.string().nullable(),
});

export function jobsOf(github: GitHub, run: number) {
  return github.readPages({
    route: 'GET /actions/runs/{run_id}/jobs',
    parameters: { run_id: run },
    needs: 'actions: read',
    answer: z.object({ jobs: z.array(jobSchema) }).transform((page) => page.jobs),
  });
}

/** A job's name without those of the reusable workflows that nest it. */
const ownName = ({ name }: { name: string }) => name.split(' / ').at(-1) ?? name;

export async function jobConclusions(github: GitHub, run: number, name: string): Promise<(string | null)[]> {
  const jobs = await jobsOf(github, run);
  return jobs.filter((each) => ownName(each) === name).map(({ conclusion }) => conclusion);
}

/** The names of the jobs that failed the last time that they ran. */
export async function failedJobs(github: GitHub, run: number): Promise<string[]> {
  const latest = new Map((await jobsOf(github, run)).map((job) => [ownName(job), job.conclusion]));
  return [...latest].filter(([, conclusion]) => conclusion === 'failure').map(([name]) => name);
}

/** Gives whether GitHub took the request. It refuses while the run goes on, after 30 days, and without the permission. */
export async function rerunFailedJobs(github: GitHub, run: number): Promise<boolean> {
  try {
    await github.write({
      route: 'POST /actions/runs/{run_id}/rerun-failed-jobs',
      parameters: { run_id: run },
      needs: 'actions: write',
      answer: ignored,
      ifLost: 'repeat',
    });
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}
