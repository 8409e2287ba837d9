import type { Request, Route } from '../call.js';
import { found, validate } from '../errors.js';
import type { Hub } from '../hub.js';
import {
  addIssue,
  announceIssue,
  ASSIGNABLE,
  createLabel,
  findLabel,
  toLabels,
  toPlacement,
  validateParent,
  updateIssue,
  type IssueFields,
  type NewLabel,
} from '../issues.js';
import type { Issue } from '../records.js';
import { issueView, labelView, milestoneView, userView } from '../views.js';

interface SubIssueFields {
  sub_issue_id: number;
  replace_parent?: boolean;
  before_id?: number;
  after_id?: number;
}

const byId = (hub: Hub, id?: number) => hub.issues.find((issue) => issue.id === id);

function create({ hub, caller, body }: Request<IssueFields>) {
  const mayTriage = caller.can('issues:write');
  const parentId = hub.settings.ignoresParent ? undefined : body.parent_issue_id;
  const parent = parentId === undefined ? undefined : byId(hub, parentId);
  if (parentId !== undefined) {
    caller.require('issues:write');
    validateParent(hub, parent);
  }
  // Without push access, labels vanish and nothing says so.
  const labels = mayTriage ? toLabels(hub, body.labels ?? []) : [];
  const placement = mayTriage && toPlacement(hub, body);
  const issue = Object.assign(addIssue(hub, caller.user, body), { parent, labels }, placement);
  announceIssue(hub, caller, 'opened', issue);
  return issueView(hub, issue);
}

function update({ hub, caller, params, body }: Request<IssueFields>) {
  const issue = hub.issue(params.issue_number);
  updateIssue(hub, caller, issue, body);
  return issueView(hub, issue);
}

function list({ hub, query, page }: Request) {
  const { state = 'open', labels = '', direction = 'desc' } = query;
  const wanted = labels
    .split(',')
    .filter(Boolean)
    .map((name) => findLabel(hub, name));
  const issues = hub.issues.filter(
    (issue) =>
      hub.isListed(issue) &&
      [issue.state, 'all'].includes(state) &&
      wanted.every((label) => label && issue.labels.includes(label)),
  );
  return page(direction === 'asc' ? issues : issues.reverse()).map((issue) => issueView(hub, issue));
}

function addSubIssue({ hub, params, body }: Request<SubIssueFields>) {
  const [parent, child] = [hub.issue(params.issue_number), found(byId(hub, body.sub_issue_id))];
  validate(
    !child.parent || (body.replace_parent && child.parent !== parent),
    'Issue',
    'sub_issue_id',
    'Issue may not contain duplicate sub-issues and Sub issue may only have one parent',
  );
  validateParent(hub, parent, child);
  Object.assign(child, { parent, rank: hub.nextId() });
  return issueView(hub, parent);
}

function reprioritize({ hub, params, body }: Request<SubIssueFields>) {
  const parent = hub.issue(params.issue_number);
  const [child, other] = [body.sub_issue_id, body.before_id ?? body.after_id].map((id) =>
    found(byId(hub, id)),
  );
  validate(child.parent === parent && other.parent === parent, 'Issue', 'sub_issue_id', undefined, 'invalid');
  const order = hub.childrenOf(parent).filter((each) => each !== child);
  order.splice(order.indexOf(other) + (body.before_id ? 0 : 1), 0, child);
  for (const each of order) each.rank = hub.nextId();
  return issueView(hub, parent);
}

function removeBlocker({ hub, params }: Request) {
  const issue = hub.issue(params.issue_number);
  const blocker = found(issue.blockers.find(({ id }) => id === Number(params.issue_id)));
  issue.blockers = issue.blockers.filter((each) => each !== blocker);
  return issueView(hub, issue);
}

function createMilestone({ hub, caller, body: { title } }: Request<{ title: string }>) {
  validate(
    !hub.milestones.some((each) => each.title === title),
    'Milestone',
    'title',
    undefined,
    'already_exists',
  );
  hub.milestones.push({
    id: hub.nextId(),
    number: hub.milestones.length + 1,
    title,
    user: caller.user,
    createdAt: hub.now(),
  });
  return milestoneView(hub, found(hub.milestones.at(-1)));
}

function addBlocker({ hub, params, body }: Request<{ issue_id: number }>) {
  const [issue, blocker] = [hub.issue(params.issue_number), found(byId(hub, body.issue_id))];
  const waitsFor = (one: Issue, other: Issue): boolean =>
    one === other || one.blockers.some((each) => waitsFor(each, other));
  validate(!issue.blockers.includes(blocker), 'Issue', 'issue_id', 'Target issue has already been taken');
  validate(!waitsFor(blocker, issue), 'Issue', 'issue_id', 'This dependency would create a cycle');
  const blocked = hub.blockedBy(blocker);
  validate(
    issue.blockers.length < 50 && blocked.length < 50,
    'Issue',
    'issue_id',
    'An issue may have 50 dependencies in each direction',
  );
  issue.blockers.push(blocker);
  return issueView(hub, issue);
}

function addLabels({ hub, params, body }: Request<{ labels: string[] } | string[]>) {
  const issue = hub.issue(params.issue_number);
  issue.labels = toLabels(hub, [...issue.labels, ...('labels' in body ? body.labels : body)]);
  return issue.labels.map((label) => labelView(hub, label));
}

const related =
  (select: (hub: Hub, issue: Issue) => Issue[]) =>
  ({ hub, params, page }: Request) =>
    page(select(hub, hub.issue(params.issue_number))).map((issue) => issueView(hub, issue));

const ONE = '/issues/{issue_number}';
const LABELLING = 'issues:write|pull-requests:write';

const routes: Route[] = [
  ['GET /issues', 'issues:read', list],
  ['POST /issues', 'issues:write!', create, 201],
  [`GET ${ONE}`, 'issues:read', ({ hub, params }) => issueView(hub, hub.issue(params.issue_number))],
  [`PATCH ${ONE}`, 'issues:write!', update],
  [
    `GET ${ONE}/parent`,
    'issues:read',
    ({ hub, params }) => issueView(hub, found(hub.issue(params.issue_number).parent)),
  ],
  [`GET ${ONE}/sub_issues`, 'issues:read', related((hub, issue) => hub.childrenOf(issue))],
  [`POST ${ONE}/sub_issues`, 'issues:write', addSubIssue, 201],
  [`GET ${ONE}/dependencies/blocked_by`, 'issues:read', related((_hub, issue) => issue.blockers)],
  [`GET ${ONE}/dependencies/blocking`, 'issues:read', related((hub, issue) => hub.blockedBy(issue))],
  [`POST ${ONE}/dependencies/blocked_by`, 'issues:write', addBlocker, 201],
  [`DELETE ${ONE}/dependencies/blocked_by/{issue_id}`, 'issues:write', removeBlocker],
  [`PATCH ${ONE}/sub_issues/priority`, 'issues:write', reprioritize],
  ['GET /assignees', 'issues:read', ({ hub, page }) => page(ASSIGNABLE).map((user) => userView(hub, user))],
  [
    'GET /milestones',
    'issues:read',
    ({ hub, page }) => page(hub.milestones).map((each) => milestoneView(hub, each)),
  ],
  ['POST /milestones', 'issues:write', createMilestone, 201],
  [`POST ${ONE}/labels`, LABELLING, addLabels],
  ['GET /labels', 'issues:read', ({ hub, page }) => page(hub.labels).map((label) => labelView(hub, label))],
  [
    'POST /labels',
    LABELLING,
    ({ hub, body }: Request<NewLabel>) => labelView(hub, createLabel(hub, body)),
    201,
  ],
];

export default routes;
