import { parse } from 'yaml';
import type { Workflow } from '../../runner/workflow.js';
import type { Request, Route } from '../call.js';
import { found, HttpError } from '../errors.js';
import type { Run } from '../records.js';
import { jobView, runView } from '../views.js';

function dispatch({
  hub,
  caller,
  params,
  body: { ref, inputs = {}, return_run_details },
}: Request<{ ref: string; inputs?: Record<string, string>; return_run_details?: boolean }>) {
  const path = `.github/workflows/${params.workflow_id}`;
  const { on } = parse(found(hub.repository.read(hub.defaultBranch, path))) as {
    on: 'workflow_dispatch' | Workflow['on'];
  };
  if (on !== 'workflow_dispatch' && !Object.hasOwn(on, 'workflow_dispatch'))
    throw new HttpError(422, "Workflow does not have 'workflow_dispatch' trigger");
  if (hub.disabledWorkflows.has(path))
    throw new HttpError(422, "Cannot trigger a 'workflow_dispatch' on a disabled workflow");
  // A commit is not accepted here.
  const fullRef = [`refs/heads/${ref}`, `refs/tags/${ref}`].find((name) => hub.refs.has(name));
  if (!fullRef) throw new HttpError(422, `No ref found for: ${ref}`);
  const unexpected = Object.keys(inputs).filter(
    (name) => on === 'workflow_dispatch' || !Object.hasOwn(on.workflow_dispatch?.inputs ?? {}, name),
  );
  if (unexpected.length > 0)
    throw new HttpError(422, `Unexpected inputs provided: ${JSON.stringify(unexpected)}`);
  if (JSON.stringify(inputs).length > 65_535) throw new HttpError(422, 'inputs are too large');
  const payload = { inputs, workflow: path };
  hub.announce('workflow_dispatch', caller, payload, {
    sha: found(hub.repository.resolve(fullRef)),
    ref: fullRef,
  });
  if (!return_run_details) return undefined;
  // There is no run where no runner listens, or the event was dropped.
  const id = hub.runs.find(({ event }) => event.payload === payload)?.id ?? hub.nextId();
  const place = `${hub.fullName}/actions/runs/${id}`;
  return {
    workflow_run_id: id,
    run_url: `${hub.url}/api/v3/repos/${place}`,
    html_url: `${hub.url}/${place}`,
  };
}

function runs({ hub, query: { event, branch, head_sha, status, created = '>=1970-01-01' }, page }: Request) {
  if (!created.startsWith('>=')) hub.problems.push(`The filter created=${created} is not implemented.`);
  const listed = hub.runs.filter(
    (run) =>
      hub.isListed(run) &&
      (!branch || runView(hub, run).head_branch === branch) &&
      (!head_sha || runView(hub, run).head_sha === head_sha) &&
      (!status || [run.status, run.conclusion].includes(status)) &&
      (!event || run.event.name === event) &&
      Date.parse(run.createdAt) >= Date.parse(created.slice(2)),
  );
  return {
    total_count: listed.length,
    workflow_runs: page(listed.reverse()).map((run) => runView(hub, run)),
  };
}

function jobs({ hub, params, page }: Request) {
  const run = found(hub.runs.find(({ id }) => id === Number(params.run_id)));
  return { total_count: run.jobs.length, jobs: page(run.jobs).map((job) => jobView(hub, run, job)) };
}

/** GitHub redirects to a text file, in which each line starts with its time. */
function jobLog({ hub, params }: Request) {
  const job = found(hub.runs.flatMap((run) => run.jobs).find(({ id }) => id === Number(params.job_id)));
  if (job.log === undefined) throw new HttpError(410, 'Gone');
  const path = `/logs/${job.id}.txt`;
  hub.downloads.set(path, Buffer.from(job.log.replace(/^/gm, `${job.createdAt} `)));
  return new URL(path, hub.url);
}

export function cancelRun(run: Run) {
  run.cancelled = true;
  for (const job of run.jobs) if (!job.result) job.cancel?.();
}

function cancel({ hub, params }: Request) {
  const run = found(hub.runs.find(({ id }) => id === Number(params.run_id)));
  if (run.status === 'completed') throw new HttpError(409, 'Cannot cancel a workflow run that is completed.');
  cancelRun(run);
  return {};
}

function remove({ hub, params }: Request) {
  const run = found(hub.runs.find(({ id }) => id === Number(params.run_id)));
  if (run.status !== 'completed') throw new HttpError(403, 'Could not delete the workflow run');
  hub.runs.splice(hub.runs.indexOf(run), 1);
}

const routes: Route[] = [
  ['POST /actions/runs/{run_id}/cancel', 'actions:write', cancel, 202],
  ['POST /actions/workflows/{workflow_id}/dispatches', 'actions:write', dispatch, 204],
  ['GET /actions/jobs/{job_id}/logs', 'actions:read', jobLog],
  ['DELETE /actions/runs/{run_id}', 'actions:write', remove, 204],
  ['GET /actions/runs', 'actions:read', runs],
  ['GET /actions/runs/{run_id}/jobs', 'actions:read', jobs],
];

export default routes;
