import { USERS } from './accounts.js';
import { validate, validateLength } from './errors.js';
import { commentView, issueView } from './views.js';

export const MAX_BODY = 65_536;

export function findLabel(hub, name) {
  return hub.labels.find((label) => label.name.toLowerCase() === name.toLowerCase());
}

export function createLabel(hub, { name, color = 'ededed', description = null }) {
  validate(name && !name.includes(','), 'Label', 'name', 'name is invalid', 'invalid');
  validateLength(name, 'Label', 'name', 50);
  validateLength(description, 'Label', 'description', 100);
  validate(!findLabel(hub, name), 'Label', 'name', undefined, 'already_exists');
  hub.labels.push({ id: hub.nextId(), name, color, description });
  return hub.labels.at(-1);
}

export function toLabels(hub, names) {
  validate(names.length <= 100, 'Issue', 'labels', 'Issues cannot have more than 100 labels');
  return [
    ...new Set(
      names
        .map((each) => each.name ?? each)
        .map((name) => findLabel(hub, name) ?? createLabel(hub, { name })),
    ),
  ];
}

export const ASSIGNABLE = [USERS.maintainer, USERS.triager];

/** One unknown assignee or milestone refuses the whole write. */
export function toPlacement(hub, { assignees, milestone }) {
  const users = assignees?.map((login) => ASSIGNABLE.find((user) => user.login === login.toLowerCase()));
  const found = hub.milestones.find(({ number }) => number === Number(milestone));
  validate(!users?.includes(undefined), 'Issue', 'assignees', undefined, 'invalid');
  validate(!milestone || found, 'Issue', 'milestone', undefined, 'invalid');
  return { ...(users && { assignees: users }), ...(milestone !== undefined && { milestone: found }) };
}

export function validateText({ title, body }) {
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

export function addIssue(hub, user, { title = '', body = null }) {
  validateText({ title, body });
  const createdAt = hub.now();
  const issue = {
    id: hub.nextId(),
    number: hub.issues.length + 1,
    title,
    body,
    user,
    createdAt,
    updatedAt: createdAt,
  };
  hub.issues.push(
    Object.assign(issue, {
      state: 'open',
      stateReason: null,
      closedAt: null,
      labels: [],
      blockers: [],
      renames: [],
      // Orders the sub-issues of one parent.
      rank: issue.id,
    }),
  );
  return issue;
}

export function validateParent(hub, parent, child) {
  validate(parent && !parent.pull, 'Issue', 'parent_issue_id', 'Parent issue not found');
  validate(
    hub.childrenOf(parent).length < 100,
    'Issue',
    'sub_issue_id',
    'Parent cannot have more than 100 sub-issues',
  );
  const above = [];
  for (let each = parent; each; each = each.parent) above.push(each);
  validate(above.length < 8, 'Issue', 'sub_issue_id', 'Sub-issues cannot be nested more than 8 levels deep');
  validate(!above.includes(child), 'Issue', 'sub_issue_id', 'Sub issue may not create a circular dependency');
}

export function announceIssue(hub, caller, action, issue) {
  hub.announce('issues', caller, { action, issue: issueView(hub, issue) });
}

export function setState(hub, caller, issue, state, reason) {
  if (issue.state === state) return;
  const closed = state === 'closed';
  Object.assign(issue, {
    state,
    stateReason: closed ? (reason ?? 'completed') : 'reopened',
    closedAt: closed ? hub.now() : null,
  });
  if (!issue.pull) announceIssue(hub, caller, closed ? 'closed' : 'reopened', issue);
}

export function announceComment(hub, caller, action, comment) {
  hub.announce('issue_comment', caller, {
    action,
    issue: issueView(hub, comment.issue),
    comment: commentView(hub, comment),
  });
}
