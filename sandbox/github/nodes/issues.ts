import { findLabel } from '../issues.js';
import { nodeId, pageUrl } from '../views.js';
import { connection, graphqlError } from './basics.js';
import { itemsOf } from './projects.js';

export default function issueNodes({ hub, caller, guarded, authored, repositoryNode }) {
  const issueNode = (issue) => ({
    __typename: 'Issue',
    ...authored(issue),
    id: nodeId('I', issue.id),
    number: issue.number,
    title: issue.title,
    url: pageUrl(hub, issue),
    state: issue.state.toUpperCase(),
    stateReason: issue.stateReason?.toUpperCase() ?? null,
    closedAt: issue.closedAt,
    lastEditedAt: issue.editedAt ?? null,
    repository: () => repositoryNode,
    parent: () => (issue.parent ? issueNode(issue.parent) : null),
    labels: (args) => connection(issue.labels, (label) => label, args),
    comments: (args) => connection(hub.commentsOn(issue), authored, args),
    subIssues: (args) => connection(hub.childrenOf(issue), issueNode, args),
    subIssuesSummary: () => ({ total: hub.childrenOf(issue).length }),
    blockedBy: (args) => connection(issue.blockers, issueNode, args),
    blocking: (args) => connection(hub.blockedBy(issue), issueNode, args),
    projectItems: (args) => itemsOf(hub, caller, issue, args),
    timelineItems: (args) => {
      if (String(args.itemTypes) !== 'RENAMED_TITLE_EVENT')
        hub.problems.push('Only renames are implemented in a timeline.');
      return connection(issue.renames, (createdAt) => ({ __typename: 'RenamedTitleEvent', createdAt }), args);
    },
  });

  const issues = () => hub.issues.filter(({ pull }) => !pull);
  return {
    repository: {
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
    },
    node: (id) => {
      const issue = issues().find((each) => nodeId('I', each.id) === id);
      return issue && guarded('issues:read', issueNode)(issue);
    },
  };
}
