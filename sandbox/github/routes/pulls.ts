import type { Request, Route } from '../call.js';
import { found } from '../errors.js';
import { validateText, type IssueText } from '../issues.js';
import { closePull, createPull, mergePull, pullsOf, type NewPull } from '../pulls.js';
import type { Pull } from '../records.js';
import { pullView } from '../views.js';

export const pullOf = ({ hub, params }: Request) =>
  found(pullsOf(hub).find(({ number }) => number === Number(params.pull_number)));

function list({ hub, query: { state = 'open', head, base }, page }: Request) {
  // GitHub ignores a head that lacks its owner.
  const fromHead = ({ headOwner, headRef }: Pull) =>
    !head?.includes(':') || head === `${headOwner}:${headRef}`;
  const pulls = pullsOf(hub).filter(
    (issue) =>
      [issue.state, 'all'].includes(state) && fromHead(issue.pull) && (!base || issue.pull.baseRef === base),
  );
  return page(pulls.reverse()).map((issue) => pullView(hub, issue));
}

function update(request: Request<IssueText & { state?: string }>) {
  const { hub, caller, body } = request;
  const issue = pullOf(request);
  const { title = issue.title, body: text = issue.body, state, ...rest } = body;
  if (Object.keys(rest).length > 0 || (state && state !== 'closed'))
    hub.problems.push('Only editing and closing a pull request are implemented.');
  validateText({ title, body: text });
  Object.assign(issue, { title, body: text });
  if (state) closePull(hub, caller, issue);
  return pullView(hub, issue);
}

function merge(request: Request<{ sha?: string; merge_method?: string }>) {
  return {
    sha: mergePull(request.hub, request.caller, pullOf(request), request.body),
    merged: true,
    message: 'Pull Request successfully merged',
  };
}

const ONE = '/pulls/{pull_number}';

const routes: Route[] = [
  ['GET /pulls', 'pull-requests:read', list],
  [
    'POST /pulls',
    'pull-requests:write',
    ({ hub, caller, body }: Request<NewPull>) =>
      pullView(hub, createPull(hub, caller, { ...body, fork: undefined })),
    201,
  ],
  [`GET ${ONE}`, 'pull-requests:read', (request) => pullView(request.hub, pullOf(request))],
  [`PATCH ${ONE}`, 'pull-requests:write', update],
  [`PUT ${ONE}/merge`, 'contents:write', merge],
];

export default routes;
