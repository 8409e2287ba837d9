// The objects that GraphQL queries are resolved against. A function is a field that takes arguments or a permission.
import { isUtf8 } from 'node:buffer';
import { findLabel } from './issues.js';
import { pullsOf } from './pulls.js';
import { nodeId, pageUrl } from './views.js';

export function graphqlError(type, message) {
  return Object.assign(new Error(message), { type });
}

function connection(items, view, { first, last, after }) {
  const start = last ? Math.max(0, items.length - last) : after ? Number(atob(after)) : 0;
  const nodes = items.slice(start, start + (first ?? last));
  const end = start + nodes.length;
  return {
    totalCount: items.length,
    nodes: nodes.map((item) => view(item)),
    pageInfo: { hasNextPage: end < items.length, endCursor: nodes.length > 0 ? btoa(String(end)) : null },
  };
}

export function rootNode(hub, caller) {
  const guarded = (need, resolve) => (args) => {
    if (!caller.can(need)) throw graphqlError('FORBIDDEN', 'Resource not accessible by integration');
    return resolve(args);
  };
  // Unlike REST, GraphQL gives a bot's login without its suffix.
  const actor = ({ type, login }) => ({ __typename: type, login: login.replace('[bot]', '') });
  const authored = ({ id, user, body, createdAt }) => ({
    databaseId: id,
    fullDatabaseId: String(id),
    body: body ?? '',
    createdAt,
    author: actor(user),
    viewerDidAuthor: user === caller.user,
  });
  const commit = (oid) => ({ __typename: 'Commit', oid });

  const issueNode = (issue) => ({
    __typename: 'Issue',
    ...authored(issue),
    id: nodeId('I', issue.id),
    number: issue.number,
    title: issue.title,
    url: pageUrl(hub, issue),
    state: issue.state.toUpperCase(),
    stateReason: issue.stateReason?.toUpperCase() ?? null,
    lastEditedAt: issue.editedAt ?? null,
    repository: () => repositoryNode,
    parent: () => (issue.parent ? issueNode(issue.parent) : null),
    labels: (args) => connection(issue.labels, (label) => label, args),
    comments: (args) => connection(hub.commentsOn(issue), authored, args),
    subIssues: (args) => connection(hub.childrenOf(issue), issueNode, args),
    subIssuesSummary: () => ({ total: hub.childrenOf(issue).length }),
    blockedBy: (args) => connection(issue.blockers, issueNode, args),
    blocking: (args) => connection(hub.blockedBy(issue), issueNode, args),
    timelineItems: (args) => {
      if (String(args.itemTypes) !== 'RENAMED_TITLE_EVENT')
        hub.problems.push('Only renames are implemented in a timeline.');
      return connection(issue.renames, (createdAt) => ({ __typename: 'RenamedTitleEvent', createdAt }), args);
    },
  });

  const pullNode = (issue) => ({
    ...authored(issue),
    number: issue.number,
    title: issue.title,
    url: pageUrl(hub, issue),
    state: issue.pull.mergeCommit ? 'MERGED' : issue.state.toUpperCase(),
    isCrossRepository: issue.pull.headOwner !== hub.owner,
    baseRefName: issue.pull.baseRef,
    headRefName: issue.pull.headRef,
    headRefOid: issue.pull.head,
    mergeCommit: issue.pull.mergeCommit ? commit(issue.pull.mergeCommit) : null,
  });

  const refNode = (ref, prefix = 'refs/heads/') =>
    hub.refs.has(ref)
      ? {
          name: ref.slice(prefix.length),
          target: commit(hub.refs.get(ref)),
          compare: ({ headRef }) => {
            const head = hub.repository.resolve(headRef);
            if (!head) throw graphqlError('NOT_FOUND', `Could not resolve head ref '${headRef}'.`);
            return { aheadBy: Number(hub.repository.git(['rev-list', '--count', `${ref}..${head}`])) };
          },
        }
      : null;

  const blobNode = ({ expression }) => {
    const oid = hub.repository.query(['rev-parse', '--verify', '--quiet', expression]);
    const bytes = oid && hub.repository.bytes(['cat-file', 'blob', oid]);
    return oid
      ? { __typename: 'Blob', oid, text: isUtf8(bytes) && !bytes.includes(0) ? bytes.toString() : null }
      : null;
  };

  const issues = () => hub.issues.filter(({ pull }) => !pull);
  const repositoryNode = {
    id: nodeId('R', 1),
    nameWithOwner: hub.fullName,
    viewerPermission: caller.user.role?.toUpperCase() ?? null,
    defaultBranchRef: guarded('contents:read', () => refNode(`refs/heads/${hub.defaultBranch}`)),
    ref: guarded('contents:read', ({ qualifiedName }) => refNode(qualifiedName)),
    refs: guarded('contents:read', (args) =>
      connection(
        [...hub.refs.keys()].filter((ref) => ref.startsWith(args.refPrefix)),
        (ref) => refNode(ref, args.refPrefix),
        args,
      ),
    ),
    object: guarded('contents:read', blobNode),
    labels: guarded('issues:read|pull-requests:read', (args) =>
      connection(hub.labels, (label) => label, args),
    ),
    issue: guarded('issues:read', ({ number }) => {
      const issue = issues().find((each) => each.number === number);
      if (!issue)
        throw graphqlError('NOT_FOUND', `Could not resolve to an Issue with the number of ${number}.`);
      return issueNode(issue);
    }),
    issues: guarded('issues:read', ({ states, labels, ...args }) => {
      const hasLabel = (issue) => labels.some((name) => issue.labels.includes(findLabel(hub, name)));
      const listed = issues().filter(
        (issue) =>
          hub.isListed(issue) &&
          (!states || states.includes(issue.state.toUpperCase())) &&
          (!labels || hasLabel(issue)),
      );
      return connection(listed, issueNode, args);
    }),
    pullRequests: guarded('pull-requests:read', ({ baseRefName, headRefName, ...args }) => {
      const matches = ({ pull }) =>
        (baseRefName ?? pull.baseRef) === pull.baseRef && (headRefName ?? pull.headRef) === pull.headRef;
      return connection(pullsOf(hub).filter(matches), pullNode, args);
    }),
  };

  const node = ({ id }) => {
    const issue = issues().find((each) => nodeId('I', each.id) === id);
    if (!issue) throw graphqlError('NOT_FOUND', `Could not resolve to a node with the global id of '${id}'.`);
    return issueNode(issue);
  };
  return {
    viewer: { login: caller.user.login },
    node: guarded('issues:read', node),
    nodes: guarded('issues:read', ({ ids }) => {
      if (ids.length > 100)
        throw graphqlError('ARGUMENT_LIMIT', 'You may not provide more than 100 node ids.');
      return ids.map((id) => node({ id }));
    }),
    repository: ({ owner, name }) => {
      if (`${owner}/${name}`.toLowerCase() === hub.fullName) return repositoryNode;
      throw graphqlError('NOT_FOUND', `Could not resolve to a Repository with the name '${owner}/${name}'.`);
    },
  };
}
