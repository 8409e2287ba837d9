import { USERS } from '../accounts.js';
import type { Request, Route } from '../call.js';
import { found, HttpError, validate, validateLength } from '../errors.js';
import { rulesFor } from '../merging.js';
import type { Status } from '../records.js';
import { nodeId, releaseView, repositoryView, statusView, userView } from '../views.js';

function permission({ hub, params }: Request) {
  const user = found(Object.values(USERS).find(({ login }) => login === params.username));
  const { role = 'none' } = user;
  return {
    permission: role === 'triage' ? 'read' : role,
    role_name: role,
    user: { ...userView(hub, user), role_name: role },
  };
}

function blob({ hub, params: { file_sha } }: Request) {
  found(hub.repository.query(['cat-file', '-e', file_sha]));
  const bytes = hub.repository.bytes(['cat-file', 'blob', file_sha]);
  return {
    sha: file_sha,
    node_id: nodeId('B', file_sha),
    size: bytes.length,
    encoding: 'base64',
    content: bytes.toString('base64'),
    url: hub.url,
  };
}

function branchRules({ hub, params, page }: Request) {
  const source = { ruleset_source_type: 'Repository', ruleset_source: hub.fullName, ruleset_id: 1 };
  return page(rulesFor(hub, params.branch)).map(({ type, parameters }) => ({ type, parameters, ...source }));
}

function createStatus({
  hub,
  caller,
  params: { sha },
  body,
}: Request<Pick<Status, 'state' | 'description'> & { context?: string }>) {
  if (hub.repository.resolve(sha) !== sha) throw new HttpError(422, `No commit found for SHA: ${sha}`);
  validate(
    ['error', 'failure', 'pending', 'success'].includes(body.state),
    'Status',
    'state',
    'state is not included in the list',
  );
  validateLength(body.description, 'Status', 'description', 140);
  validate(
    !/[\u{10000}-\u{10ffff}]/u.test(body.description ?? ''),
    'Status',
    'description',
    "description doesn't accept 4-byte Unicode",
  );
  hub.statuses.push({
    context: 'default',
    ...body,
    id: hub.nextId(),
    sha,
    user: caller.user,
    createdAt: hub.now(),
  });
  return statusView(hub, found(hub.statuses.at(-1)));
}

function combinedStatus({ hub, params, page }: Request) {
  const sha = found(hub.repository.resolve(params.ref));
  const statuses = hub.statusesOf(sha);
  const any = (...states: string[]) => statuses.some(({ state }) => states.includes(state));
  const state = any('error', 'failure')
    ? 'failure'
    : any('pending') || statuses.length === 0
      ? 'pending'
      : 'success';
  const listed = page(statuses).map((status) => statusView(hub, status));
  return {
    state,
    sha,
    total_count: statuses.length,
    statuses: listed,
    repository: repositoryView(hub),
    commit_url: hub.url,
    url: hub.url,
  };
}

function listStatuses({ hub, params, page }: Request) {
  const sha = found(hub.repository.resolve(params.ref));
  return page(hub.statuses.filter((status) => status.sha === sha).reverse()).map((status) =>
    statusView(hub, status),
  );
}

function createRelease({
  hub,
  caller,
  body: { tag_name: tag, target_commitish: target = hub.defaultBranch, name, body, prerelease },
}: Request<{
  tag_name: string;
  target_commitish?: string;
  name?: string;
  body?: string;
  prerelease?: boolean;
}>) {
  validate(
    !hub.releases.some((release) => release.tag === tag),
    'Release',
    'tag_name',
    undefined,
    'already_exists',
  );
  validateLength(body, 'Release', 'body', 125_000);
  // The target is ignored when the tag exists.
  if (!hub.refs.has(`refs/tags/${tag}`)) {
    const commit = hub.repository.resolve(target);
    validate(commit, 'Release', 'target_commitish', undefined, 'invalid');
    const workflowChanges = hub.repository.git([
      'diff',
      '--name-only',
      '--diff-filter=AM',
      hub.defaultBranch,
      commit,
      '--',
      '.github/workflows',
    ]);
    if (caller.permissions && workflowChanges)
      throw new HttpError(403, 'Resource not accessible by integration');
    hub.setRef(`refs/tags/${tag}`, commit, caller);
  }
  hub.releases.push({
    id: hub.nextId(),
    tag,
    target,
    name,
    body,
    prerelease,
    user: caller.user,
    createdAt: hub.now(),
  });
  const release = releaseView(hub, found(hub.releases.at(-1)));
  hub.announce('release', caller, { action: 'published', release });
  return release;
}

const routes: Route[] = [
  ['GET ', 'metadata:read', ({ hub }) => repositoryView(hub)],
  ['GET /collaborators/{username}/permission', 'metadata:read', permission],
  ['GET /git/blobs/{file_sha}', 'contents:read', blob],
  ['GET /rules/branches/{branch}', 'metadata:read', branchRules],
  ['POST /statuses/{sha}', 'statuses:write', createStatus, 201],
  ['GET /commits/{ref}/status', 'statuses:read', combinedStatus],
  ['GET /commits/{ref}/statuses', 'statuses:read', listStatuses],
  ['POST /releases', 'contents:write', createRelease, 201],
  [
    'GET /releases',
    'contents:read',
    ({ hub, page }) => page(hub.releases.toReversed()).map((release) => releaseView(hub, release)),
  ],
  [
    'GET /releases/tags/{tag}',
    'contents:read',
    ({ hub, params }) => releaseView(hub, found(hub.releases.find(({ tag }) => tag === params.tag))),
  ],
];

export default routes;
