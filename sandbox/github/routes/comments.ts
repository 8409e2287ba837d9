import type { Request, Route } from '../call.js';
import { found, HttpError, validate, validateLength } from '../errors.js';
import { announceComment, MAX_BODY } from '../issues.js';
import { commentView } from '../views.js';
import { listReviewComments } from './reviews.js';

function validateBody({ body }: { body: string }) {
  validate(body?.trim(), 'IssueComment', 'body', 'Body cannot be blank', 'unprocessable');
  validateLength(body, 'IssueComment', 'body', MAX_BODY);
}

function create({ hub, caller, params, body }: Request<{ body: string }>) {
  const issue = hub.issue(params.issue_number);
  // The docs accept either permission, but users report that each only works for its own kind.
  caller.require(issue.pull ? 'pull-requests:write!' : 'issues:write!');
  if (issue.locked && caller.user.role !== 'write')
    throw new HttpError(403, 'Unable to create comment because issue is locked.');
  validateBody(body);
  const comment = { id: hub.nextId(), issue, body: body.body, user: caller.user, createdAt: hub.now() };
  hub.comments.push(comment);
  announceComment(hub, caller, 'created', comment);
  return commentView(hub, comment);
}

function update({ hub, caller, params, body }: Request<{ body: string }>) {
  const comment = found(hub.comments.find(({ id }) => id === Number(params.comment_id)));
  if (comment.user !== caller.user && !caller.permissions && caller.user.role !== 'write')
    throw new HttpError(403, 'Must have push access');
  validateBody(body);
  Object.assign(comment, { body: body.body, updatedAt: hub.now() });
  announceComment(hub, caller, 'edited', comment);
  return commentView(hub, comment);
}

function list({ hub, params, query, page }: Request) {
  const all = params.issue_number ? hub.commentsOn(hub.issue(params.issue_number)) : hub.comments;
  const recent = all.filter(
    ({ createdAt, updatedAt = createdAt }) =>
      !query.since || Date.parse(updatedAt) >= Date.parse(query.since),
  );
  return page(query.sort && query.direction === 'desc' ? recent.reverse() : recent).map((comment) =>
    commentView(hub, comment),
  );
}

const [READ, WRITE] = ['issues:read|pull-requests:read', 'issues:write|pull-requests:write!'];

const routes: Route[] = [
  // Here, because the routes of pull requests would take `comments` for a number.
  ['GET /pulls/comments', 'pull-requests:read', listReviewComments],
  ['GET /issues/comments', READ, list],
  ['PATCH /issues/comments/{comment_id}', WRITE, update],
  ['GET /issues/{issue_number}/comments', READ, list],
  ['POST /issues/{issue_number}/comments', WRITE, create, 201],
];

export default routes;
