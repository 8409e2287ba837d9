import { findLabel, updateIssue } from '../issues.js';
import type { Comment, Issue, Label } from '../records.js';
import { nodeId, pageUrl } from '../views.js';
import { connection, graphqlError, type Page, type Part, type Viewer } from './basics.js';
import { itemsOf } from './projects.js';

interface UpdateInput {
  id: string;
  labelIds?: string[];
  body?: string;
  state?: string;
}

const labelNode = (label: Label) => ({ ...label, id: nodeId('LA', label.id) });

export default function issueNodes({ hub, caller, guarded, authored, repositoryNode }: Viewer): Part {
  /** Only the attachments are rendered. Each gets the signed address at which a private one can be fetched. */
  const bodyHTML = (body: string | null) =>
    (body?.match(/http:\S+\/user-attachments\/assets\/[\w-]+/g) ?? [])
      .map((url) => `<img src="${url}.png?jwt=signed&amp;v=4">`)
      .join('');
  const commentNode = (comment: Comment) => ({
    ...authored(comment),
    bodyHTML: () => bodyHTML(comment.body),
  });

  const issueNode = (issue: Issue): object => ({
    __typename: 'Issue',
    ...authored(issue),
    id: nodeId('I', issue.id),
    number: issue.number,
    title: issue.title,
    bodyHTML: () => bodyHTML(issue.body),
    url: pageUrl(hub, issue),
    state: issue.state.toUpperCase(),
    stateReason: issue.stateReason?.toUpperCase() ?? null,
    closedAt: issue.closedAt,
    lastEditedAt: issue.editedAt ?? null,
    repository: () => (issue.gone ? { id: nodeId('R', 2) } : repositoryNode),
    parent: () => (issue.parent ? issueNode(issue.parent) : null),
    comments: (args: Page) => connection(hub.commentsOn(issue), commentNode, args),
    labels: (args: Page) => connection(issue.labels, labelNode, args),
    subIssues: (args: Page) => connection(hub.childrenOf(issue), issueNode, args),
    subIssuesSummary: () => ({ total: hub.settings.staleSubIssueCounts ? 0 : hub.childrenOf(issue).length }),
    blockedBy: (args: Page) => connection(issue.blockers, issueNode, args),
    blocking: (args: Page) => connection(hub.blockedBy(issue), issueNode, args),
    projectItems: (args: Page & { includeArchived?: boolean }) => itemsOf(hub, caller, issue, args),
    timelineItems: (args: Page & { itemTypes?: string[] }) => {
      if (String(args.itemTypes) !== 'RENAMED_TITLE_EVENT')
        hub.problems.push('Only renames are implemented in a timeline.');
      return connection(issue.renames, (createdAt) => ({ __typename: 'RenamedTitleEvent', createdAt }), args);
    },
  });

  const issues = () => hub.issues.filter(({ pull, gone }) => !pull && gone !== 'deleted');
  const withId = <Item extends { id: number }>(items: Item[], kind: string, id: string) => {
    const item = items.find((each) => nodeId(kind, each.id) === id);
    if (item) return item;
    throw graphqlError('NOT_FOUND', `Could not resolve to a node with the global id of '${id}'.`);
  };
  let updatesLeft = hub.settings.updatesPerRequest ?? Infinity;
  const update = ({ input: { id, labelIds, body, state, ...others } }: { input: UpdateInput }) => {
    for (const name of Object.keys(others)) hub.problems.push(`updateIssue's ${name} is not implemented.`);
    if (updatesLeft-- <= 0)
      throw graphqlError('RESOURCE_LIMITS_EXCEEDED', 'Resource limits for this query exceeded.');
    const issue = withId(
      issues().filter(({ gone }) => !gone),
      'I',
      id,
    );
    const labels = labelIds?.map((label) => withId(hub.labels, 'LA', label).name);
    updateIssue(hub, caller, issue, { labels, body, state: state?.toLowerCase() });
    return { clientMutationId: null };
  };
  type LabelInput = { input: { id: string; description?: string } };
  return {
    root: {
      updateIssue: guarded('issues:write', update),
      updateLabel: guarded('issues:write', ({ input }: LabelInput) => {
        const label = withId(hub.labels, 'LA', input.id);
        label.description = input.description ?? label.description;
        return { clientMutationId: null };
      }),
      deleteLabel: guarded('issues:write', ({ input }: LabelInput) => {
        const label = withId(hub.labels, 'LA', input.id);
        hub.labels.splice(hub.labels.indexOf(label), 1);
        for (const issue of hub.issues) issue.labels = issue.labels.filter((each) => each !== label);
        return { clientMutationId: null };
      }),
    },
    repository: {
      label: guarded('issues:read|pull-requests:read', ({ name }: { name: string }) => {
        const label = findLabel(hub, name);
        return label ? labelNode(label) : null;
      }),
      labels: guarded('issues:read|pull-requests:read', (args: Page) =>
        connection(hub.labels, labelNode, args),
      ),
      issue: guarded('issues:read', ({ number }: { number: number }) => {
        const issue = issues().find((each) => each.number === number && !each.gone);
        if (!issue)
          throw graphqlError('NOT_FOUND', `Could not resolve to an Issue with the number of ${number}.`);
        return issueNode(issue);
      }),
      issues: guarded(
        'issues:read',
        ({ states, labels, ...args }: Page & { states?: string[]; labels?: string[] }) => {
          const hasLabel = (issue: Issue) =>
            labels?.some((name) => issue.labels.some((label) => label === findLabel(hub, name)));
          const listed = issues().filter(
            (issue) =>
              hub.isListed(issue) &&
              (!states || states.includes(issue.state.toUpperCase())) &&
              (!labels || hasLabel(issue)),
          );
          return connection(listed, issueNode, args);
        },
      ),
    },
    node: (id) => {
      const issue = issues().find((each) => nodeId('I', each.id) === id);
      return issue && guarded('issues:read', issueNode)(issue);
    },
  };
}
