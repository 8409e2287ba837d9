import type { Request, Route } from '../call.js';
import { found, HttpError, validate, validateLength } from '../errors.js';
import { MAX_BODY } from '../issues.js';
import { pullsOf } from '../pulls.js';
import type { PullIssue } from '../records.js';
import {
  createReview,
  replyInThread,
  reviewCommentsOn,
  reviewCommentView,
  validateComment,
  type NewReview,
} from '../reviews.js';
import { reviewView } from '../views.js';
import { pullOf } from './pulls.js';

const reviewOf = (request: Request) =>
  found(pullOf(request).pull.reviews.find(({ id }) => id === Number(request.params.review_id)));

const commentsIn = (issues: PullIssue[]) =>
  issues
    .flatMap((issue) => reviewCommentsOn(issue).map((comment) => ({ issue, comment })))
    .sort((a, b) => a.comment.id - b.comment.id);

const commentOf = ({ params }: Request, issues: PullIssue[]) =>
  found(commentsIn(issues).find(({ comment }) => comment.id === Number(params.comment_id)));

function list(request: Request) {
  const issue = pullOf(request);
  return request.page(issue.pull.reviews).map((each) => reviewView(request.hub, issue, each));
}

function create(request: Request<NewReview>) {
  const { hub, caller, body } = request;
  const issue = pullOf(request);
  return reviewView(hub, issue, createReview(hub, caller, issue, body));
}

function update(request: Request<{ body: string }>) {
  const { body } = request.body;
  const review = reviewOf(request);
  if (review.user !== request.caller.user) throw new HttpError(404, 'Not Found');
  validate(body && review.body, 'PullRequestReview', 'body', 'Could not edit a review with a missing body.');
  validateLength(body, 'PullRequestReview', 'body', MAX_BODY);
  return reviewView(request.hub, pullOf(request), Object.assign(review, { body }));
}

export function listReviewComments(request: Request) {
  const { hub, params, query, page } = request;
  const review = params.review_id && reviewOf(request);
  const listed = commentsIn(params.pull_number ? [pullOf(request)] : pullsOf(hub)).filter(
    ({ comment }) =>
      (!review || comment.review === review.id) &&
      (!query.since || Date.parse(comment.updatedAt ?? comment.createdAt) >= Date.parse(query.since)),
  );
  return page(query.sort && query.direction === 'desc' ? listed.reverse() : listed).map(
    ({ issue, comment }) => reviewCommentView(hub, issue, comment),
  );
}

function reply(request: Request<{ body: string }>) {
  const { hub, caller, body } = request;
  const { issue, comment } = commentOf(request, [pullOf(request)]);
  return reviewCommentView(hub, issue, replyInThread(hub, caller, issue, comment, body.body));
}

function updateComment(request: Request<{ body: string }>) {
  const { hub, caller, body } = request;
  const { issue, comment } = commentOf(request, pullsOf(hub));
  if (comment.user !== caller.user) caller.require('pull-requests:write');
  validateComment(body);
  return reviewCommentView(hub, issue, Object.assign(comment, { body: body.body, updatedAt: hub.now() }));
}

function rerunFailedJobs({ hub, params }: Request) {
  const run = found(hub.runs.find(({ id }) => id === Number(params.run_id)));
  if (run.status !== 'completed') throw new HttpError(403, 'This workflow is already running');
  if (run.conclusion === 'success') throw new HttpError(403, 'This workflow run cannot be retried');
  hub.emit('rerun', run);
  return {};
}

const ONE = '/pulls/{pull_number}';
const [READ, WRITE] = ['pull-requests:read', 'pull-requests:write!'];

const routes: Route[] = [
  ['POST /actions/runs/{run_id}/rerun-failed-jobs', 'actions:write', rerunFailedJobs, 201],
  ['PATCH /pulls/comments/{comment_id}', WRITE, updateComment],
  [`GET ${ONE}/comments`, READ, listReviewComments],
  [`POST ${ONE}/comments/{comment_id}/replies`, WRITE, reply, 201],
  [`GET ${ONE}/reviews`, READ, list],
  [`POST ${ONE}/reviews`, WRITE, create],
  [`PUT ${ONE}/reviews/{review_id}`, WRITE, update],
  [`GET ${ONE}/reviews/{review_id}/comments`, READ, listReviewComments],
];

export default routes;
