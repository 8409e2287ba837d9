import { z } from 'zod';
import { readMarker, type Marker } from '../../../domain/markers/marker.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import type { GitHub } from '../client/client.js';
import { noCommits } from '../client/failure.js';
import { allNodes, PAGE, pageOf } from '../client/paging.js';
import { AUTHORED, authoredSchema, isReadOnly, isTrusted } from '../repository/access.js';
import { missingTicket } from '../snapshot/tickets.js';
import { couldBeOurs } from './comments.js';
import { issueRef, issuesAfter, UNLISTED, type IssueRef, type NewIssue } from './issues.js';
import { labelledIssue, labelNames, requireLabels } from './labels.js';

export interface MarkedEpic {
  number: number;
  record: Marker<'import'>;
}

/** What an import must know before its first write. */
export interface Inventory extends Pick<Snapshot, 'readOnly' | 'repositoryLabels'> {
  /** Open and closed, oldest first. */
  epics: MarkedEpic[];
  /** The highest number that an issue or a pull request has. */
  newest: number;
}

const REPOSITORY = `query ($owner: String!, $repo: String!) {
  repository(owner: $owner, name: $repo) {
    viewerPermission defaultBranchRef { name } labels(first: 100) { nodes { name } }
  }
}`;
const repositoryNode = z.object({
  viewerPermission: z.string().nullable(),
  defaultBranchRef: z.object({ name: z.string() }).nullable(),
  labels: labelNames,
});

const EPICS = `query ($owner: String!, $repo: String!, $after: String) {
  repository(owner: $owner, name: $repo) {
    issues(first: 100, after: $after, labels: ["type::epic"]) {
      ${PAGE} nodes { number body ${AUTHORED} comments(first: 1) { nodes { body ${AUTHORED} } } }
    }
  }
}`;
const written = authoredSchema.extend({ body: z.string() });
const epicsPage = z.object({
  issues: pageOf(written.extend({ number: z.number(), comments: z.object({ nodes: z.array(written) }) })),
});

/** Lists miss the newest issues, so those are read by number, from the last that a list shows. */
export async function takeInventory(github: GitHub): Promise<Inventory> {
  const repository = await github
    .queryRepository(REPOSITORY, {}, repositoryNode)
    .catch(missingTicket(github, 0));
  if (!repository.defaultBranchRef) throw noCommits();
  // Asked first: an Epic that comes into the lists between the two calls is then still above this number.
  const [listed] = await github.read({
    route: 'GET /issues',
    parameters: { state: 'all', per_page: 1 },
    needs: 'issues: read',
    answer: z.array(issueRef),
  });
  const page = async (after: string | null) =>
    (await github.queryRepository(EPICS, { after }, epicsPage)).issues;

  const records = new Map<number, Marker<'import'>>();
  for (const issue of await allNodes(await page(null), page)) {
    for (const text of [issue, ...issue.comments.nodes]) {
      const record = readMarker('import', text.body);
      const isOwn = record?.ticket === (text === issue ? 0 : issue.number);
      if (isOwn && (await isTrusted(github, text))) records.set(issue.number, record);
    }
  }
  const unlisted = await issuesAfter(github, listed?.number ?? 0, UNLISTED);
  for (const { number, body, user } of unlisted) {
    const record = readMarker('import', body ?? '');
    if (record && !records.has(number) && (await couldBeOurs(github, user ?? null)))
      records.set(number, record);
  }
  return {
    readOnly: isReadOnly(repository.viewerPermission),
    repositoryLabels: repository.labels,
    epics: [...records].map(([number, record]) => ({ number, record })).sort((a, b) => a.number - b.number),
    newest: (unlisted.at(-1) ?? listed)?.number ?? 0,
  };
}

/**
 * Creates an Epic. If the answer is lost, it is looked for above `newest`, the highest number known to be
 * another issue's.
 */
export async function createEpic(github: GitHub, issue: NewIssue, newest: number): Promise<IssueRef> {
  const created = await github.write({
    route: 'POST /issues',
    parameters: { ...issue },
    needs: 'issues: write',
    answer: issueRef.extend(labelledIssue.shape),
    ifLost: async () =>
      (await issuesAfter(github, newest, UNLISTED)).find(({ body }) => body?.trim() === issue.body.trim()),
  });
  requireLabels(created, issue.labels);
  return { number: created.number, id: created.id };
}
