import { z } from 'zod';
import { restore } from '../../../base/markdown/escape.js';
import { hasMarker, readMarker, withoutMarker } from '../../../domain/markers/marker.js';
import { ticketNumbersOf } from '../../../domain/plan/packed-plans.js';
import { recoverMarkers } from '../../../domain/plan/ticket-numbers.js';
import type { Shape } from '../../../domain/state/attempt.js';
import { remarkIn } from '../../../domain/tickets/command.js';
import { joinText } from '../../../domain/tickets/continuation.js';
import { hasLabel, KIND_LABELS, TICKET_KINDS } from '../../../domain/tickets/names.js';
import { asSingleIssue, forgetSingleRun } from '../../../domain/tickets/single-issue.js';
import {
  ownKey,
  withDescendants,
  withDistinctKeys,
  type MarkedComment,
  type Ticket,
} from '../../../domain/tickets/ticket.js';
import type { GitHub } from '../client/client.js';
import { allNodes, PAGE, pageOf, type Page } from '../client/paging.js';
import { labelNames } from '../issues/labels.js';
import { AUTHORED, authoredSchema, isTrusted } from '../repository/access.js';

const COMMENTS = `${PAGE} nodes { fullDatabaseId body createdAt ${AUTHORED} }`;

export const TICKET_FRAGMENT = `
  fragment Ticket on Issue {
    id fullDatabaseId number title body createdAt closedAt state ${AUTHORED}
    repository { id }
    labels(first: 100) { nodes { name } }
    blockedBy(first: 50) { nodes { fullDatabaseId state } }
    comments(first: 100) { ${COMMENTS} }
  }`;

/** Ids outgrew GraphQL's `Int`, so they arrive as strings. */
const databaseId = z.coerce.number();

const commentNode = authoredSchema.extend({
  fullDatabaseId: databaseId,
  body: z.string(),
  createdAt: z.string(),
});

export const ticketNode = authoredSchema.extend({
  id: z.string(),
  fullDatabaseId: databaseId,
  number: z.number(),
  title: z.string(),
  body: z.string(),
  createdAt: z.string(),
  closedAt: z.string().nullable(),
  state: z.string(),
  repository: z.object({ id: z.string() }),
  labels: labelNames,
  blockedBy: z.object({
    nodes: z.array(z.object({ fullDatabaseId: databaseId, state: z.string() }).nullable()),
  }),
  comments: pageOf(commentNode),
});

type TicketNode = z.infer<typeof ticketNode>;

async function readComments(
  github: GitHub,
  node: TicketNode,
): Promise<Pick<Ticket, 'comments' | 'discussed'>> {
  const comments = await allNodes(node.comments, async (after) => {
    const query = `query ($id: ID!, $after: String) {
      node(id: $id) { ... on Issue { comments(first: 100, after: $after) { ${COMMENTS} } } }
    }`;
    const answer = z.object({ node: z.object({ comments: pageOf(commentNode) }) });
    return (await github.query(query, { id: node.id, after }, answer)).node.comments;
  });
  const marked: MarkedComment[] = [];
  for (const comment of comments) {
    if (hasMarker(comment.body) && (await isTrusted(github, comment))) {
      marked.push({ id: comment.fullDatabaseId, body: comment.body, at: comment.createdAt });
    }
  }
  const discussed = comments.some(
    ({ author, body }) => author?.__typename === 'User' && !hasMarker(body) && remarkIn(body),
  );
  return { comments: marked, discussed };
}

/** The ticket without its children. A marker that names another Epic was copied or moved, and does not count. */
export async function toTicket(github: GitHub, node: TicketNode, epic: number): Promise<Ticket> {
  const found =
    hasMarker(node.body) && (await isTrusted(github, node)) ? readMarker('ticket', node.body) : undefined;
  const marker = found?.epic === epic ? found : undefined;
  const kind = marker?.kind ?? TICKET_KINDS.find((each) => hasLabel(node.labels, KIND_LABELS[each]));
  const thread = { number: node.number, ...(await readComments(github, node)) };
  return {
    ...thread,
    id: node.fullDatabaseId,
    title: node.title,
    body: restore(joinText(withoutMarker(node.body), thread)).replace(/\r\n/g, '\n'),
    createdAt: node.createdAt,
    open: node.state === 'OPEN',
    closedAt: node.closedAt ?? undefined,
    labels: node.labels,
    kind,
    fromOutsider: (kind === 'story' || kind === 'task') && !(await isTrusted(github, node)),
    key: marker?.key ?? ownKey(node.number),
    marker,
    // A blocker that the token cannot see still blocks.
    blockers: node.blockedBy.nodes.map((blocker) => ({
      id: blocker?.fullDatabaseId ?? 0,
      open: blocker?.state !== 'CLOSED',
    })),
    children: [],
  };
}

const childIds = z.object({
  nodes: z.array(z.object({ id: z.string(), subIssuesSummary: z.object({ total: z.number() }) }).nullable()),
});

/** Enough for most Epics. GitHub charges a query by its page sizes, not by what comes back. */
const FIRST_CHILDREN = 40;
/** Keeps one answer well inside GitHub's time and node limits. */
const TICKETS_PER_QUERY = 400;

/** An issue has at most 100 sub-issues. */
const CHILD = '...Ticket subIssues(first: 100) { nodes { id subIssuesSummary { total } } }';

const childNode = ticketNode.extend({ subIssues: childIds });
const epicNode = ticketNode.extend({ subIssues: pageOf(childNode) });

/** All sub-issues of an issue, given their first page. `fields` are asked of each. */
function allSubIssues<T>(
  github: GitHub,
  parent: { id: string; subIssues: Page<T> },
  fields: string,
  node: z.ZodType<T>,
): Promise<T[]> {
  const query = `query ($id: ID!, $after: String) {
    node(id: $id) { ... on Issue { subIssues(first: 100, after: $after) { ${PAGE} nodes { ${fields} } } } }
  } ${TICKET_FRAGMENT}`;
  const answer = z.object({ node: z.object({ subIssues: pageOf(node) }) });
  return allNodes(
    parent.subIssues,
    async (after) => (await github.query(query, { id: parent.id, after }, answer)).node.subIssues,
  );
}

/** Loads Stories with their Tasks. GitHub's count of sub-issues can be stale, so it only sizes the first page. */
async function loadBranches(github: GitHub, stubs: { id: string; subIssuesSummary: { total: number } }[]) {
  const size = Math.min(100, Math.max(1, ...stubs.map((stub) => stub.subIssuesSummary.total)));
  const batch = Math.min(100, Math.floor(TICKETS_PER_QUERY / (size + 1)));
  const query = `query ($ids: [ID!]!, $size: Int!) {
    nodes(ids: $ids) { ... on Issue { ...Ticket subIssues(first: $size) { ${PAGE} nodes { ...Ticket } } } }
  } ${TICKET_FRAGMENT}`;
  const branch = ticketNode.extend({ subIssues: pageOf(ticketNode) });
  const loaded = new Map<string, TicketNode & { tasks: TicketNode[] }>();
  for (let start = 0; start < stubs.length; start += batch) {
    const ids = stubs.slice(start, start + batch).map(({ id }) => id);
    const { nodes } = await github.query(
      query,
      { ids, size },
      z.object({ nodes: z.array(branch.nullable()) }),
    );
    for (const node of nodes.filter((each) => each !== null))
      loaded.set(node.id, { ...node, tasks: await allSubIssues(github, node, '...Ticket', ticketNode) });
  }
  return loaded;
}

async function assemble(github: GitHub, root: TicketNode, below: Map<string, TicketNode[]>): Promise<Ticket> {
  const build = async (node: TicketNode): Promise<Ticket> => {
    // A sub-issue in another repository has a number that means something else here.
    const own = (below.get(node.id) ?? []).filter(({ repository }) => repository.id === root.repository.id);
    return { ...(await toTicket(github, node, root.number)), children: await Promise.all(own.map(build)) };
  };
  const epic = await build(root);
  if (epic.kind !== 'epic') return asSingleIssue(epic, !(await isTrusted(github, root)));
  withDescendants(epic).forEach(forgetSingleRun);
  if (withDescendants(epic).some((ticket) => ticket !== epic && !ticket.marker))
    recoverMarkers(epic, ticketNumbersOf(epic));
  return withDistinctKeys(epic);
}

async function loadTree(github: GitHub, root: z.infer<typeof epicNode>): Promise<Ticket> {
  const children = await allSubIssues(github, root, CHILD, childNode);
  const stubsOf = (child: (typeof children)[number]) => child.subIssues.nodes.filter((stub) => stub !== null);
  const branches = await loadBranches(github, children.flatMap(stubsOf));

  const below = new Map<string, TicketNode[]>([
    [root.id, children],
    ...children.map(
      (child) => [child.id, stubsOf(child).flatMap(({ id }) => branches.get(id) ?? [])] as const,
    ),
    ...[...branches].map(([id, branch]) => [id, branch.tasks] as const),
  ]);
  return assemble(github, root, below);
}

/** Which of an Epic's tickets a snapshot holds. `selection` is asked of the repository, and `load` gets the answer. */
export interface TreeQuery {
  selection: string;
  load: (github: GitHub, repository: unknown) => Promise<Ticket>;
}

/** The Epic with three levels below it. */
export function wholeEpic(epic: number): TreeQuery {
  return {
    selection: `issue(number: ${epic}) { ...Ticket subIssues(first: ${FIRST_CHILDREN}) { ${PAGE} nodes { ${CHILD} } } }`,
    load: (github, repository) => loadTree(github, z.object({ issue: epicNode }).parse(repository).issue),
  };
}

const shapedNode = ticketNode.extend({
  subIssues: pageOf(
    ticketNode.extend({ subIssues: pageOf(ticketNode.extend({ subIssues: pageOf(ticketNode) })) }),
  ),
});

/**
 * As `wholeEpic`, but a small Epic whose shape is known takes one query and not two. One that has grown since is
 * read again.
 */
export function epicOfShape(epic: number, shape: Shape | undefined): TreeQuery {
  const whole = wholeEpic(epic);
  if (!shape) return whole;
  const [features, stories, tasks] = shape.map((size) => Math.max(1, size)) as Shape;
  const fits = Math.max(...shape) <= 100 && features * stories * (tasks + 1) <= TICKETS_PER_QUERY;
  if (!fits) return whole;
  const level = (size: number, below = '') =>
    `subIssues(first: ${size}) { ${PAGE} nodes { ...Ticket ${below} } }`;
  return {
    selection: `issue(number: ${epic}) { ...Ticket ${level(features, level(stories, level(tasks)))} }`,
    async load(github, repository) {
      const { issue } = z.object({ issue: shapedNode }).parse(repository);
      const children = issue.subIssues.nodes;
      const parents = [issue, ...children, ...children.flatMap(({ subIssues }) => subIssues.nodes)];
      if (parents.every(({ subIssues }) => !subIssues.pageInfo.hasNextPage))
        return assemble(github, issue, new Map(parents.map(({ id, subIssues }) => [id, subIssues.nodes])));
      const query = `query ($owner: String!, $repo: String!) {
        repository(owner: $owner, name: $repo) { ${whole.selection} }
      } ${TICKET_FRAGMENT}`;
      return whole.load(github, await github.queryRepository(query, {}, z.looseObject({})));
    },
  };
}

const FIRST_TASKS = 20;
const storyAnswer = z.object({
  issue: ticketNode.extend({ subIssues: pageOf(ticketNode) }),
  story: ticketNode.extend({
    subIssues: pageOf(ticketNode),
    parent: ticketNode.extend({ parent: z.object({ id: z.string() }).nullable() }).nullable(),
  }),
});

function isDocument({ labels, body }: TicketNode): boolean {
  const kind = readMarker('ticket', body)?.kind;
  return (['prd', 'tech-spec'] as const).some((each) => kind === each || hasLabel(labels, KIND_LABELS[each]));
}

/** Loads only the Epic with its documents, the Story's ancestors, and the Story with its Tasks. */
export function oneStory(epic: number, story: number): TreeQuery {
  return {
    selection: `issue(number: ${epic}) {
        ...Ticket subIssues(first: ${FIRST_CHILDREN}) { ${PAGE} nodes { ...Ticket } }
      }
      story: issue(number: ${story}) {
        ...Ticket parent { ...Ticket parent { id } } subIssues(first: ${FIRST_TASKS}) { ${PAGE} nodes { ...Ticket } }
      }`,
    load(github, repository) {
      const { issue, story: node } = storyAnswer.parse(repository);
      const { parent, subIssues } = node;
      const below = new Map<string, TicketNode[]>([[node.id, subIssues.nodes]]);
      if (parent && !subIssues.pageInfo.hasNextPage) below.set(parent.id, [node]);
      if (parent?.parent?.id === issue.id) below.set(issue.id, [parent]);
      below.set(issue.id, [...issue.subIssues.nodes.filter(isDocument), ...(below.get(issue.id) ?? [])]);
      return assemble(github, issue, below);
    },
  };
}
