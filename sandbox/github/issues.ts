import { USERS, type Caller, type User } from './accounts.js';
import { HttpError, validate, validateLength } from './errors.js';
import type { Hub } from './hub.js';
import type { Comment, Issue, Label } from './records.js';
import { commentView, issueView } from './views.js';

export const MAX_BODY = 65_536;

export function findLabel(hub: Hub, name: string) {
  return hub.labels.find((label) => label.name.toLowerCase() === name.toLowerCase());
}

export type NewLabel = Pick<Label, 'name'> & Partial<Label>;

export interface IssueText {
  title?: string;
  body?: string | null;
}

export interface Placement {
  assignees?: string[];
  milestone?: number | string;
}

export function createLabel(hub: Hub, { name, color = 'ededed', description = null }: NewLabel) {
  validate(name && !name.includes(','), 'Label', 'name', 'name is invalid', 'invalid');
  validateLength(name, 'Label', 'name', 50);
  validateLength(description, 'Label', 'description', 100);
  validate(!findLabel(hub, name), 'Label', 'name', undefined, 'already_exists');
  const label = { id: hub.nextId(), name, color, description };
  hub.labels.push(label);
  return label;
}

export function toLabels(hub: Hub, names: (string | { name: string })[]) {
  validate(names.length <= 100, 'Issue', 'labels', 'Issues cannot have more than 100 labels');
  return [
    ...new Set(
      names
        .map((each) => (typeof each === 'string' ? each : each.name))
        .map((name) => findLabel(hub, name) ?? createLabel(hub, { name })),
    ),
  ];
}

export const ASSIGNABLE = [USERS.maintainer, USERS.triager];

/** One unknown assignee or milestone refuses the whole write. */
export function toPlacement(hub: Hub, { assignees, milestone }: Placement) {
  const users = assignees?.map((login) => ASSIGNABLE.find((user) => user.login === login.toLowerCase()));
  const found = hub.milestones.find(({ number }) => number === Number(milestone));
  validate(!users?.includes(undefined), 'Issue', 'assignees', undefined, 'invalid');
  validate(!milestone || found, 'Issue', 'milestone', undefined, 'invalid');
  return { ...(users && { assignees: users }), ...(milestone !== undefined && { milestone: found }) };
}

export function validateText({ title, body }: IssueText) {
  validate(
    title === undefined || String(title).trim(),
    'Issue',
    'title',
    'title cannot be blank',
    'missing_field',
  );
  validateLength(title, 'Issue', 'title', 256);
  validateLength(body, 'Issue', 'body', MAX_BODY);
}

export function addIssue(hub: Hub, user: User, { title = '', body = null }: IssueText) {
  validateText({ title, body });
  const createdAt = hub.now();
  const id = hub.nextId();
  const issue: Issue = {
    id,
    number: hub.issues.length + 1,
    title,
    body,
    user,
    createdAt,
    updatedAt: createdAt,
    state: 'open',
    stateReason: null,
    closedAt: null,
    labels: [],
    blockers: [],
    renames: [],
    rank: id,
  };
  hub.issues.push(issue);
  return issue;
}

export function validateParent(hub: Hub, parent: Issue | undefined, child?: Issue) {
  validate(parent && !parent.pull, 'Issue', 'parent_issue_id', 'Parent issue not found');
  validate(
    hub.childrenOf(parent).length < 100,
    'Issue',
    'sub_issue_id',
    'Parent cannot have more than 100 sub-issues',
  );
  const above: Issue[] = [];
  for (let each: Issue | undefined = parent; each; each = each.parent) above.push(each);
  validate(above.length < 8, 'Issue', 'sub_issue_id', 'Sub-issues cannot be nested more than 8 levels deep');
  validate(
    !child || !above.includes(child),
    'Issue',
    'sub_issue_id',
    'Sub issue may not create a circular dependency',
  );
}

/** A transferred issue keeps its links, as an issue of another repository. A deleted one loses them. */
export function removeIssue(hub: Hub, issue: Issue, how: NonNullable<Issue['gone']>) {
  issue.gone = how;
  hub.comments = hub.comments.filter((comment) => comment.issue !== issue);
  if (how === 'transferred') return;
  for (const each of [issue, ...hub.childrenOf(issue)]) each.parent = undefined;
  for (const each of hub.blockedBy(issue)) each.blockers = each.blockers.filter((other) => other !== issue);
}

/** REST redirects only the transferred issue itself, and not its comments or links. */
export function refuseIfGone(hub: Hub, number: string, isIssueItself: boolean) {
  const { gone } = hub.issue(number);
  if (gone === 'deleted') throw new HttpError(410, 'This issue was deleted');
  if (gone && !isIssueItself) throw new HttpError(404, 'Not Found');
  const location = `${hub.url}/api/v3/repos/${hub.owner}/other/issues/1`;
  if (gone) throw new HttpError(301, 'Moved Permanently', { headers: { location } });
}

export function announceIssue(hub: Hub, caller: Caller, action: string, issue: Issue) {
  hub.announce('issues', caller, { action, issue: issueView(hub, issue) });
}

export function setState(hub: Hub, caller: Caller, issue: Issue, state: string, reason?: string) {
  if (issue.state === state) return;
  const closed = state === 'closed';
  Object.assign(issue, {
    state,
    stateReason: closed ? (reason ?? 'completed') : 'reopened',
    closedAt: closed ? hub.now() : null,
  });
  if (!issue.pull) announceIssue(hub, caller, closed ? 'closed' : 'reopened', issue);
}

export function announceComment(hub: Hub, caller: Caller, action: string, comment: Comment) {
  hub.announce('issue_comment', caller, {
    action,
    issue: issueView(hub, comment.issue),
    comment: commentView(hub, comment),
  });
}

export interface IssueFields extends IssueText, Placement {
  labels?: string[];
  parent_issue_id?: number;
  state?: string;
  state_reason?: string;
}

export function updateIssue(hub: Hub, caller: Caller, issue: Issue, body: IssueFields) {
  const isAuthor = issue.user === caller.user;
  const editsText = body.title !== undefined || body.body !== undefined;
  if (!isAuthor && (!caller.can('issues:write') || (editsText && caller.user.role === 'triage')))
    throw new HttpError(403, 'Must have push access');
  validateText(body);
  if (caller.can('issues:write')) Object.assign(issue, toPlacement(hub, body));
  if (body.labels && caller.can('issues:write')) issue.labels = toLabels(hub, body.labels);
  if (body.title !== undefined && body.title !== issue.title) issue.renames.push(hub.now());
  if (body.body !== undefined && body.body !== issue.body) issue.editedAt = hub.now();
  Object.assign(issue, {
    title: body.title ?? issue.title,
    body: body.body ?? issue.body,
    updatedAt: hub.now(),
  });
  if (editsText) announceIssue(hub, caller, 'edited', issue);
  if (body.state) setState(hub, caller, issue, body.state, body.state_reason);
}
