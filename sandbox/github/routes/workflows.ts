import type { Request, Route } from '../call.js';
import { found, HttpError } from '../errors.js';
import type { Hub } from '../hub.js';
import { runView } from '../views.js';

const FOLDER = '.github/workflows';

/** The workflow files of the default branch. */
function workflowPaths({ repository, defaultBranch }: Hub) {
  const names = repository.query(['ls-tree', '--name-only', `${defaultBranch}:${FOLDER}`]) ?? '';
  return names.split('\n').flatMap((name) => (/\.ya?ml$/.test(name) ? `${FOLDER}/${name}` : []));
}

function pathOf({ hub, params }: Request) {
  return found(workflowPaths(hub).find((path) => path === `${FOLDER}/${params.workflow_id}`));
}

function workflowView(hub: Hub, path: string, index: number) {
  const url = `${hub.url}/${hub.fullName}/actions/workflows/${index + 1}`;
  return {
    ...{ id: index + 1, node_id: `W_${index + 1}`, name: path, path },
    state: hub.disabledWorkflows.get(path) ?? 'active',
    ...{ created_at: hub.createdAt, updated_at: hub.createdAt },
    ...{ url, html_url: url, badge_url: `${url}/badge.svg` },
  };
}

function list({ hub, page }: Request) {
  const workflows = workflowPaths(hub).map((path, index) => workflowView(hub, path, index));
  return { total_count: workflows.length, workflows: page(workflows) };
}

function enable(request: Request) {
  request.hub.disabledWorkflows.delete(pathOf(request));
  request.hub.lastActive = request.hub.time;
}

function disable(request: Request) {
  const { disabledWorkflows } = request.hub;
  if (disabledWorkflows.has(pathOf(request)))
    throw new HttpError(403, 'Unable to disable a workflow that is not active.');
  disabledWorkflows.set(pathOf(request), 'disabled_manually');
}

/** Newest first. `status` takes a status or a conclusion. */
function runs(request: Request) {
  const { hub, query, page } = request;
  const path = pathOf(request);
  const listed = hub.runs.filter(
    (run) =>
      run.workflow.path === path &&
      hub.isListed(run) &&
      (!query.event || run.event.name === query.event) &&
      (!query.status || [run.status, run.conclusion].includes(query.status)),
  );
  return {
    total_count: listed.length,
    workflow_runs: page(listed.reverse()).map((run) => runView(hub, run)),
  };
}

const routes: Route[] = [
  ['GET /actions/workflows', 'actions:read', list],
  ['GET /actions/workflows/{workflow_id}/runs', 'actions:read', runs],
  ['PUT /actions/workflows/{workflow_id}/enable', 'actions:write', enable, 204],
  ['PUT /actions/workflows/{workflow_id}/disable', 'actions:write', disable, 204],
];

export default routes;
