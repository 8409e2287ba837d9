import { z } from 'zod';
import type { GitHub } from '../client/client.js';
import { isRefusal } from '../client/failure.js';
import { jobsOf } from './runs.js';

export interface FailedJob {
  id: number;
  /** With its workflow's name. */
  name: string;
  /** The commit that it ran on. */
  commit?: string;
}

const FAILED = ['failure', 'timed_out'];
/** A run that a comment or a review started says nothing about the code. */
const CI_EVENTS = ['push', 'pull_request', 'pull_request_target', 'workflow_dispatch'];
const OWN_WORKFLOW = /^\.github\/workflows\/epicline/;

const runSchema = z.object({
  id: z.number(),
  path: z.string(),
  event: z.string(),
  conclusion: z.string().nullable(),
});

/** For each workflow of the repository's own, its latest run on a commit, if that failed. */
export async function failedRunsOn(github: GitHub, commit: string): Promise<number[]> {
  const runs = await github.readPages({
    route: 'GET /actions/runs',
    parameters: { head_sha: commit },
    needs: 'actions: read',
    answer: z.object({ workflow_runs: z.array(runSchema) }).transform((page) => page.workflow_runs),
  });
  const ofCi = runs.filter(({ event, path }) => CI_EVENTS.includes(event) && !OWN_WORKFLOW.test(path));
  // A run that was held for approval, or skipped, has judged nothing.
  const judged = ofCi.filter(({ conclusion }) => [...FAILED, 'success'].includes(conclusion ?? ''));
  const latest = new Map(judged.sort((a, b) => a.id - b.id).map((run) => [run.path, run]));
  return [...latest.values()].filter(({ conclusion }) => conclusion !== 'success').map(({ id }) => id);
}

export async function failedJobsOf(github: GitHub, run: number): Promise<FailedJob[]> {
  return (await jobsOf(github, run))
    .filter(({ conclusion }) => FAILED.includes(conclusion ?? ''))
    .map(({ id, name, workflow_name, head_sha }) => ({
      id,
      name: [workflow_name, name].filter(Boolean).join(': '),
      commit: head_sha,
    }));
}

/** Absent once GitHub has deleted it. */
export function jobLog(github: GitHub, job: number): Promise<string | undefined> {
  const text = z.union([
    z.string(),
    z.instanceof(ArrayBuffer).transform((bytes) => Buffer.from(bytes).toString()),
  ]);
  return github
    .read({
      route: 'GET /actions/jobs/{job_id}/logs',
      parameters: { job_id: job },
      needs: 'actions: read',
      answer: text,
    })
    .catch((error: unknown) => {
      if (!isRefusal(error, 404, 410)) throw error;
      return undefined;
    });
}
