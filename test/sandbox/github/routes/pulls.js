import { found, HttpError, validate, validateLength } from '../errors.js';
import { MAX_BODY } from '../issues.js';
import { closePull, createPull, mergePull, pullsOf } from '../pulls.js';
import { pullView, reviewView } from '../views.js';

const pullOf = ({ hub, params }) =>
  found(pullsOf(hub).find(({ number }) => number === Number(params.pull_number)));

function list({ hub, query: { state = 'open', head, base }, page }) {
  // GitHub ignores a head that lacks its owner.
  const fromHead = ({ headOwner, headRef }) => !head?.includes(':') || head === `${headOwner}:${headRef}`;
  const pulls = pullsOf(hub).filter(
    (issue) =>
      [issue.state, 'all'].includes(state) && fromHead(issue.pull) && (!base || issue.pull.baseRef === base),
  );
  return page(pulls.reverse()).map((issue) => pullView(hub, issue));
}

function update(request) {
  const { hub, caller, body } = request;
  const issue = pullOf(request);
  if (Object.keys(body).join() !== 'state' || body.state !== 'closed')
    hub.problems.push('Only closing a pull request is implemented.');
  closePull(hub, caller, issue);
  return pullView(hub, issue);
}

/** The line numbers of one side that the diff shows, which are the only ones a comment can be anchored to. */
function anchors({ repository }, pull, path, side) {
  const diff = repository.git(['diff', `${pull.base}...${pull.head}`, '--', path]);
  return [...diff.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))?/gm)].map((hunk) => {
    const [start, length = 1] = side === 'LEFT' ? hunk.slice(1, 3) : hunk.slice(3, 5);
    return (line) => line >= Number(start) && line < Number(start) + Number(length);
  });
}

const STATES = { COMMENT: 'COMMENTED', APPROVE: 'APPROVED', REQUEST_CHANGES: 'CHANGES_REQUESTED' };

function review(request) {
  const { hub, caller, body: given } = request;
  const issue = pullOf(request);
  const { event, body = '', commit_id = issue.pull.head, comments = [] } = given;
  const refuse = (message) => new HttpError(422, 'Unprocessable Entity', { errors: [message] });
  if (issue.user === caller.user && event && event !== 'COMMENT')
    throw refuse('Can not approve or request changes on your own pull request');
  validate(body || !event || event === 'APPROVE', 'PullRequestReview', 'body', 'body is required');
  validateLength(body, 'PullRequestReview', 'body', MAX_BODY);
  if (!hub.repository.isAncestor(commit_id, issue.pull.head))
    throw refuse('The commit is not part of the pull request');
  for (const { path, line, start_line = line, side = 'RIGHT' } of comments) {
    const fits = anchors(hub, issue.pull, path, side).some((inHunk) => inHunk(line) && inHunk(start_line));
    if (!fits || start_line > line) throw refuse('Line could not be resolved');
  }
  issue.pull.reviews.push({
    id: hub.nextId(),
    user: caller.user,
    body,
    comments,
    commit: commit_id,
    state: STATES[event] ?? 'PENDING',
    createdAt: hub.now(),
  });
  return reviewView(hub, issue, issue.pull.reviews.at(-1));
}

function reviews(request) {
  const issue = pullOf(request);
  return request.page(issue.pull.reviews).map((each) => reviewView(request.hub, issue, each));
}

function merge(request) {
  return {
    sha: mergePull(request.hub, request.caller, pullOf(request), request.body),
    merged: true,
    message: 'Pull Request successfully merged',
  };
}

const ONE = '/pulls/{pull_number}';

export default [
  ['GET /pulls', 'pull-requests:read', list],
  [
    'POST /pulls',
    'pull-requests:write',
    ({ hub, caller, body }) => pullView(hub, createPull(hub, caller, { ...body, fork: undefined })),
    201,
  ],
  [`GET ${ONE}`, 'pull-requests:read', (request) => pullView(request.hub, pullOf(request))],
  [`PATCH ${ONE}`, 'pull-requests:write', update],
  [`PUT ${ONE}/merge`, 'contents:write', merge],
  [`GET ${ONE}/reviews`, 'pull-requests:read', reviews],
  [`POST ${ONE}/reviews`, 'pull-requests:write!', review],
];
