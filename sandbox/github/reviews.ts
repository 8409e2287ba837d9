// Reviews and their threads. A thread is a first comment with the replies that name it.
import type { Caller } from './accounts.js';
import { HttpError, validate, validateLength } from './errors.js';
import type { Hub } from './hub.js';
import { MAX_BODY } from './issues.js';
import type { LineComment, Payload, PullIssue, Review, ReviewComment } from './records.js';
import { nodeId, pageUrl, pullView, reviewView, userView } from './views.js';

const STATES: Record<string, string> = {
  COMMENT: 'COMMENTED',
  APPROVE: 'APPROVED',
  REQUEST_CHANGES: 'CHANGES_REQUESTED',
};

const refuse = (message: string) => new HttpError(422, 'Unprocessable Entity', { errors: [message] });

export interface NewReview {
  event?: string;
  body?: string;
  commit_id?: string;
  comments?: LineComment[];
}

export function reviewCommentsOn(issue: PullIssue) {
  return issue.pull.reviews.flatMap(({ comments }) => comments);
}

export function threadsOf(issue: PullIssue) {
  const all = reviewCommentsOn(issue);
  return all
    .filter(({ replyTo }) => !replyTo)
    .map((first) => ({ first, comments: all.filter(({ id, replyTo }) => [id, replyTo].includes(first.id)) }));
}

/** A comment in a thread can have a later `updated_at` from the start, though nobody has edited it. */
const aSecondAfter = (time: string) => new Date(Date.parse(time) + 1000).toISOString().replace('.000', '');

export function reviewCommentView(hub: Hub, issue: PullIssue, comment: ReviewComment) {
  const { id, body, path, line, start_line = null, side = 'RIGHT', createdAt } = comment;
  const api = `${hub.url}/api/v3/repos/${hub.fullName}`;
  const url = `${api}/pulls/comments/${id}`;
  const html_url = `${pageUrl(hub, issue)}#discussion_r${id}`;
  const pull_request_url = `${api}/pulls/${issue.number}`;
  return {
    ...{ id, node_id: nodeId('PRRC', id), body, path, line, start_line, side, diff_hunk: '' },
    ...{ position: line, original_position: line },
    ...{ original_line: line, commit_id: comment.commit, original_commit_id: comment.commit },
    ...{ url, html_url, pull_request_url, pull_request_review_id: comment.review },
    ...{ created_at: createdAt, updated_at: comment.updatedAt ?? aSecondAfter(createdAt) },
    ...(comment.replyTo && { in_reply_to_id: comment.replyTo }),
    user: userView(hub, comment.user),
    author_association: comment.user.role === 'write' ? 'COLLABORATOR' : 'NONE',
    _links: { self: { href: url }, html: { href: html_url }, pull_request: { href: pull_request_url } },
  };
}

/** Like `pull_request`, these events run on a trial merge, so a pull request with conflicts starts nothing. */
function announce(hub: Hub, caller: Caller, issue: PullIssue, name: string, payload: Payload) {
  const base = hub.branch(issue.pull.baseRef);
  // The default token starts nothing, so its reviews are spared the merge.
  const sha = !caller.isDefaultToken && base && hub.repository.merge(base, issue.pull.head, 'Trial merge');
  if (!sha) return;
  const where = { sha, ref: `refs/pull/${issue.number}/merge` };
  hub.announce(name, caller, { ...payload, pull_request: pullView(hub, issue) }, where);
}

/** The lines of one side that the diff shows, which are the only ones a comment can be anchored to. */
function hunksOf({ repository }: Hub, range: string, path: string, side: string) {
  const fields = repository.git(['diff', '-M', '--diff-filter=R', '--name-status', '-z', range]).split('\0');
  const renamed = fields.findIndex((field, index) => index % 3 > 0 && field === path);
  // A renamed file is known by its new name alone.
  if (renamed % 3 === 1) return [];
  const paths = renamed < 0 ? [path] : [fields[renamed - 1], path];
  const diff = repository.git(['diff', '-M', range, '--', ...paths]);
  return [...diff.matchAll(/^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))?/gm)].map((hunk) => {
    const [start, length = 1] = side === 'LEFT' ? hunk.slice(1, 3) : hunk.slice(3, 5);
    return (line: number) => line >= Number(start) && line < Number(start) + Number(length);
  });
}

function addReview(
  hub: Hub,
  caller: Caller,
  issue: PullIssue,
  { state, body, commit, comments }: Pick<Review, 'state' | 'body' | 'commit'> & { comments: LineComment[] },
) {
  const by = { user: caller.user, commit, createdAt: hub.now() };
  const review: Review = { id: hub.nextId(), ...by, body, state, comments: [] };
  review.comments = comments.map((comment) => ({ ...comment, ...by, id: hub.nextId(), review: review.id }));
  issue.pull.reviews.push(review);
  if (state === 'PENDING') return review;
  // Unlike the API, the event spells the state in lower case.
  const submitted = { ...reviewView(hub, issue, review), state: state.toLowerCase() };
  announce(hub, caller, issue, 'pull_request_review', { action: 'submitted', review: submitted });
  for (const each of review.comments) {
    const comment = reviewCommentView(hub, issue, each);
    announce(hub, caller, issue, 'pull_request_review_comment', { action: 'created', comment });
  }
  return review;
}

export function validateComment({ body }: { body?: string }) {
  validate(body?.trim(), 'PullRequestReviewComment', 'body', 'body is required');
  validateLength(body, 'PullRequestReviewComment', 'body', MAX_BODY);
}

export function createReview(hub: Hub, caller: Caller, issue: PullIssue, given: NewReview) {
  const { event, body = '', commit_id: commit = issue.pull.head, comments = [] } = given;
  if (issue.user === caller.user && event && event !== 'COMMENT')
    throw refuse('Can not approve or request changes on your own pull request');
  validate(body || !event || event === 'APPROVE', 'PullRequestReview', 'body', 'body is required');
  validateLength(body, 'PullRequestReview', 'body', MAX_BODY);
  if (!hub.repository.isAncestor(commit, issue.pull.head))
    throw refuse('The commit is not part of the pull request');
  for (const comment of comments) {
    const { path, line, start_line = line, side = 'RIGHT' } = comment;
    validateComment(comment);
    const hunks = hunksOf(hub, `${issue.pull.base}...${commit}`, path, side);
    if (!hunks.some((inHunk) => inHunk(line) && inHunk(start_line)) || start_line > line)
      throw refuse('Line could not be resolved');
  }
  return addReview(hub, caller, issue, { state: STATES[event ?? ''] ?? 'PENDING', body, commit, comments });
}

/** GitHub wraps a reply in a review of its own, with no body. */
export function replyInThread(
  hub: Hub,
  caller: Caller,
  issue: PullIssue,
  first: ReviewComment,
  body: string,
) {
  validateComment({ body });
  if (first.replyTo) throw refuse('Replies to replies are not supported');
  const { path, line, side, commit, id: replyTo } = first;
  const comments = [{ path, line, side, body, replyTo }];
  return addReview(hub, caller, issue, { state: 'COMMENTED', body: '', commit, comments }).comments[0];
}
