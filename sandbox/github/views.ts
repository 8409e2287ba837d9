// The JSON that GitHub's REST API and webhooks give for each thing. The conformance tests hold it to the OpenAPI description.
import type { User } from './accounts.js';
import type { Hub } from './hub.js';
import type {
  Authored,
  Comment,
  Issue,
  JobRecord,
  Label,
  Milestone,
  PullIssue,
  Release,
  Review,
  Run,
  Status,
} from './records.js';

const api = (hub: Hub) => `${hub.url}/api/v3/repos/${hub.fullName}`;
const web = (hub: Hub) => `${hub.url}/${hub.fullName}`;
const links = (base: string, names: string) =>
  Object.fromEntries(names.split(' ').map((name) => [`${name}_url`, `${base}/${name}`]));
const identity = (kind: string, id: number) => ({ id, node_id: nodeId(kind, id) });

export function nodeId(kind: string, id: number | string) {
  return `${kind}_${Buffer.from(String(id)).toString('base64url')}`;
}

export function userView(hub: Hub, { id, login, type }: User) {
  const url = `${hub.url}/api/v3/users/${encodeURIComponent(login)}`;
  return {
    ...identity('U', id),
    ...links(
      url,
      'avatar html followers following gists starred subscriptions organizations repos events received_events',
    ),
    login,
    type,
    url,
    gravatar_id: '',
    site_admin: false,
  };
}

export function repositoryView(hub: Hub, owner = hub.owner) {
  const full_name = `${owner}/${hub.name}`;
  const url = `${hub.url}/api/v3/repos/${full_name}`;
  const zeroes =
    'forks forks_count stargazers_count watchers watchers_count size open_issues open_issues_count subscribers_count network_count';
  const created = '2026-01-01T00:00:00Z';
  return {
    ...identity('R', owner === hub.owner ? 1 : 2),
    ...links(
      url,
      'archive assignees blobs branches collaborators comments commits compare contents contributors deployments downloads events forks',
    ),
    ...links(
      url,
      'git_commits git_refs git_tags git issue_comment issue_events issues keys labels languages merges milestones notifications pulls',
    ),
    ...links(url, 'releases ssh stargazers statuses subscribers subscription tags teams trees hooks svn'),
    ...Object.fromEntries(zeroes.split(' ').map((name) => [name, 0])),
    ...{ description: null, homepage: null, language: null, license: null, mirror_url: null },
    ...{
      archived: false,
      disabled: false,
      has_issues: true,
      has_projects: false,
      has_wiki: false,
      has_pages: false,
      has_downloads: false,
      has_discussions: false,
    },
    ...{ created_at: created, updated_at: created, pushed_at: created },
    name: hub.name,
    full_name,
    owner: userView(hub, { id: 100, login: owner, type: 'Organization' }),
    private: false,
    fork: owner !== hub.owner,
    default_branch: hub.defaultBranch,
    url,
    html_url: `${hub.url}/${full_name}`,
    clone_url: `${hub.url}/${full_name}.git`,
  };
}

export function labelView(hub: Hub, label: Label) {
  return {
    ...label,
    ...identity('LA', label.id),
    url: `${api(hub)}/labels/${encodeURIComponent(label.name)}`,
    default: false,
    archived_at: null,
    archived_by: null,
  };
}

export function milestoneView(hub: Hub, { id, number, title, user, createdAt }: Milestone) {
  const url = `${api(hub)}/milestones/${number}`;
  return {
    ...identity('MI', id),
    ...{ url, html_url: `${web(hub)}/milestone/${number}`, labels_url: `${url}/labels` },
    ...{ number, title, state: 'open', description: null, creator: userView(hub, user) },
    ...{ open_issues: hub.issues.filter(({ milestone }) => milestone?.id === id).length, closed_issues: 0 },
    ...{ created_at: createdAt, updated_at: createdAt, closed_at: null, due_on: null },
  };
}

function authored(hub: Hub, { user, createdAt, updatedAt = createdAt }: Authored) {
  const author_association = user.role === 'write' || user.role === 'triage' ? 'COLLABORATOR' : 'NONE';
  return { user: userView(hub, user), author_association, created_at: createdAt, updated_at: updatedAt };
}

export function pageUrl(hub: Hub, issue: Issue) {
  return `${web(hub)}/${issue.pull ? 'pull' : 'issues'}/${issue.number}`;
}

function threadView(hub: Hub, issue: Issue) {
  const { number, title, body, state, milestone } = issue;
  const assignees = (issue.assignees ?? []).map((user) => userView(hub, user));
  return {
    ...authored(hub, issue),
    ...{ number, title, body, state, locked: false, assignee: assignees[0] ?? null, assignees },
    milestone: milestone ? milestoneView(hub, milestone) : null,
    labels: issue.labels.map((label) => labelView(hub, label)),
    comments: hub.commentsOn(issue).length,
    closed_at: issue.closedAt,
    html_url: pageUrl(hub, issue),
  };
}

export function issueView(hub: Hub, issue: Issue) {
  const url = `${api(hub)}/issues/${issue.number}`;
  const pullUrl = `${api(hub)}/pulls/${issue.number}`;
  const children = hub.childrenOf(issue);
  const completed = children.filter(({ state }) => state === 'closed').length;
  return {
    ...identity('I', issue.id),
    ...threadView(hub, issue),
    ...links(url, 'labels comments events'),
    url,
    repository_url: api(hub),
    state_reason: issue.stateReason,
    parent_issue_url: issue.parent ? `${api(hub)}/issues/${issue.parent.number}` : null,
    sub_issues_summary: {
      total: children.length,
      completed,
      percent_completed: Math.floor((100 * completed) / (children.length || 1)),
    },
    ...(issue.pull && {
      pull_request: { ...links(pullUrl, 'diff patch'), url: pullUrl, html_url: pageUrl(hub, issue) },
    }),
  };
}

export function commentView(hub: Hub, comment: Comment) {
  const { id, body, issue } = comment;
  return {
    ...identity('IC', id),
    ...authored(hub, comment),
    body,
    url: `${api(hub)}/issues/comments/${id}`,
    html_url: `${pageUrl(hub, issue)}#issuecomment-${id}`,
    issue_url: `${api(hub)}/issues/${issue.number}`,
  };
}

export function pullView(hub: Hub, issue: PullIssue) {
  const { pull } = issue;
  const url = `${api(hub)}/pulls/${issue.number}`;
  const side = (owner: string, ref: string, sha: string) => {
    const repo = repositoryView(hub, owner);
    return { label: `${owner}:${ref}`, ref, sha, repo, user: repo.owner };
  };
  const related = 'comments commits statuses html issue review_comments review_comment self'.split(' ');
  return {
    ...identity('PR', issue.id),
    ...threadView(hub, issue),
    ...links(url, 'diff patch issue commits review_comments review_comment comments statuses'),
    ...{
      additions: 0,
      deletions: 0,
      changed_files: 0,
      commits: 0,
      review_comments: 0,
      draft: pull.draft ?? false,
      maintainer_can_modify: false,
    },
    ...{ auto_merge: null, mergeable: null, mergeable_state: 'unknown', merged_by: null },
    url,
    base: side(hub.owner, pull.baseRef, pull.base),
    head: side(pull.headOwner, pull.headRef, pull.head),
    merged: Boolean(pull.mergeCommit),
    merged_at: pull.mergeCommit ? issue.closedAt : null,
    merge_commit_sha: pull.mergeCommit ?? null,
    _links: Object.fromEntries(related.map((name) => [name, { href: `${url}/${name}` }])),
  };
}

export function reviewView(hub: Hub, issue: Issue, review: Review) {
  const { id, body, state, commit, createdAt } = review;
  const [html_url, pull_request_url] = [
    `${pageUrl(hub, issue)}#pullrequestreview-${id}`,
    `${api(hub)}/pulls/${issue.number}`,
  ];
  const _links = { html: { href: html_url }, pull_request: { href: pull_request_url } };
  return {
    ...identity('PRR', id),
    ...authored(hub, review),
    body,
    state,
    commit_id: commit,
    submitted_at: createdAt,
    html_url,
    pull_request_url,
    _links,
  };
}

export function statusView(
  hub: Hub,
  { id, sha, state, context, description = null, target_url = null, user, createdAt }: Status,
) {
  const times = { created_at: createdAt, updated_at: createdAt };
  return {
    ...identity('SC', id),
    ...times,
    state,
    context,
    description,
    target_url,
    creator: userView(hub, user),
    avatar_url: null,
    url: `${api(hub)}/statuses/${sha}`,
  };
}

export function releaseView(
  hub: Hub,
  { id, tag, target, name = null, body = null, prerelease = false, user, createdAt }: Release,
) {
  const url = `${api(hub)}/releases/${id}`;
  return {
    ...identity('RE', id),
    ...links(url, 'assets upload tarball zipball'),
    ...{ tag_name: tag, target_commitish: target, name, body, draft: false, prerelease, assets: [] },
    ...{ created_at: createdAt, published_at: createdAt, author: userView(hub, user) },
    url,
    html_url: `${web(hub)}/releases/tag/${tag}`,
  };
}

export function runView(hub: Hub, run: Run) {
  const { id, title, workflow, event, status, conclusion = null, createdAt } = run;
  const url = `${api(hub)}/actions/runs/${id}`;
  const head = event.payload.pull_request?.head;
  return {
    ...identity('WFR', id),
    ...links(url, 'jobs logs check_suite cancel rerun artifacts workflow'),
    ...{
      name: workflow.name,
      display_title: title,
      path: workflow.path,
      workflow_id: 1,
      run_number: 1,
      run_attempt: 1,
    },
    ...{
      event: event.name,
      status,
      conclusion,
      created_at: createdAt,
      updated_at: createdAt,
      pull_requests: [],
      head_commit: null,
    },
    actor: userView(hub, event.caller.user),
    head_sha: head?.sha ?? event.sha,
    head_branch: head?.ref ?? event.ref.replace(/^refs\/(heads|tags)\//, ''),
    repository: repositoryView(hub),
    head_repository: head?.repo ?? repositoryView(hub),
    url,
    html_url: `${web(hub)}/actions/runs/${id}`,
  };
}

export function jobView(hub: Hub, run: Run, { id, name, result, createdAt }: JobRecord) {
  const { url, head_sha, head_branch } = runView(hub, run);
  return {
    ...identity('CR', id),
    ...links(url, 'run html check_run'),
    ...{ name, url, head_sha, head_branch, run_id: run.id, workflow_name: run.workflow.name, labels: [] },
    ...{ status: result ? 'completed' : 'in_progress', conclusion: result ?? null },
    ...{ created_at: createdAt, started_at: createdAt, completed_at: result ? createdAt : null },
    ...{ runner_id: null, runner_name: null, runner_group_id: null, runner_group_name: null },
  };
}
