import { z } from 'zod';
import { HaltError, isHalt } from '../../../domain/halt.js';
import { ledgerSchema } from '../../../domain/markers/marker.js';
import { sameWork, type Attempt, type Shape } from '../../../domain/state/attempt.js';
import { isAboutToClose } from '../../../domain/state/closing-commands.js';
import { closingStage } from '../../../domain/state/closing-progress.js';
import { signedOff } from '../../../domain/state/release.js';
import { epicHead, type Pull, type Snapshot } from '../../../domain/state/snapshot.js';
import { epicBranch, issueBranch } from '../../../domain/tickets/names.js';
import { isStarted } from '../../../domain/tickets/single-issue.js';
import { keysDigest, lineage, notesOf } from '../../../domain/tickets/ticket.js';
import { splitTag } from '../../../domain/version.js';
import type { GitHub } from '../client/client.js';
import { allNodes, PAGE, pageOf, type Page } from '../client/paging.js';
import { isReadOnly } from '../repository/access.js';
import { MAIN_BRANCH_FIELDS, mainBranchesOf, mainBranchFields } from '../repository/branches.js';
import { lacksRelease, NEWEST_TAGS } from '../repository/releases.js';
import { missingTicket } from './tickets.js';
import { epicOfShape, oneStory, TICKET_FRAGMENT, wholeEpic, type TreeQuery } from './tree.js';

const target = z.object({ oid: z.string() });
const refNode = z.object({ name: z.string(), target });
const reviewNode = z.object({
  fullDatabaseId: z.coerce.number(),
  state: z.string(),
  commit: target.nullable(),
});
const pullNode = z.object({
  number: z.number(),
  url: z.string(),
  state: z.enum(['OPEN', 'CLOSED', 'MERGED']),
  isCrossRepository: z.boolean(),
  baseRefName: z.string(),
  headRefName: z.string(),
  headRefOid: z.string(),
  mergeCommit: target.nullable(),
  totalCommentsCount: z.number().nullable(),
  latestOpinionatedReviews: z.object({ nodes: z.array(reviewNode.nullable()) }).nullish(),
});
const labelNode = z.object({ name: z.string() });

const PULL = `number url state isCrossRepository baseRefName headRefName headRefOid
  mergeCommit { oid } totalCommentsCount`;

const REVIEWS =
  'latestOpinionatedReviews(last: 100, writersOnly: true) { nodes { fullDatabaseId state commit { oid } } }';

/** The repository's connections, each as a selection that can start after a cursor. */
function connections(epic: number) {
  const connection = (field: string, filter: string, node: string) => (after: string) =>
    `${field}(first: 100, ${filter} ${after}) { ${PAGE} nodes { ${node} } }`;
  return {
    labels: connection('labels', '', 'name'),
    stories: connection('refs', `refPrefix: "refs/heads/story/epic-${epic}/"`, 'name target { oid }'),
    candidates: connection('refs', `refPrefix: "refs/heads/epicline/epic-${epic}/"`, 'name target { oid }'),
    incoming: connection('pullRequests', `baseRefName: "${epicBranch(epic)}"`, `${PULL} ${REVIEWS}`),
    outgoing: connection('pullRequests', `headRefName: "${epicBranch(epic)}"`, PULL),
    ofIssue: connection('pullRequests', `headRefName: "${issueBranch(epic)}"`, `${PULL} ${REVIEWS}`),
  };
}

function snapshotQuery(epic: number, { selection }: TreeQuery): string {
  const selections = Object.entries(connections(epic)).map(([alias, select]) => `${alias}: ${select('')}`);
  return `query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) {
      viewerPermission
      ${MAIN_BRANCH_FIELDS}
      epicRef: ref(qualifiedName: "refs/heads/${epicBranch(epic)}") { target { oid } }
      issueRef: ref(qualifiedName: "refs/heads/${issueBranch(epic)}") { target { oid } }
      tags: ${NEWEST_TAGS} { nodes { name } }
      ${selections.join('\n')}
      ${selection}
    }
  } ${TICKET_FRAGMENT}`;
}

const repositorySchema = z.looseObject({
  viewerPermission: z.string().nullable(),
  ...mainBranchFields.shape,
  epicRef: z.object({ target }).nullable(),
  issueRef: z.object({ target }).nullable(),
  tags: z.object({ nodes: z.array(z.object({ name: z.string() })) }),
  labels: pageOf(labelNode),
  stories: pageOf(refNode),
  candidates: pageOf(refNode),
  incoming: pageOf(pullNode),
  outgoing: pageOf(pullNode),
  ofIssue: pageOf(pullNode),
});

function toPull(node: z.infer<typeof pullNode>): Pull {
  return {
    number: node.number,
    url: node.url,
    state: node.state,
    headBranch: node.headRefName,
    head: node.headRefOid,
    mergeCommit: node.mergeCommit?.oid,
    discussed: node.totalCommentsCount !== 0,
    changeRequests: node.latestOpinionatedReviews?.nodes.flatMap((review) =>
      review?.state === 'CHANGES_REQUESTED' && review.commit
        ? [{ id: review.fullDatabaseId, head: review.commit.oid }]
        : [],
    ),
  };
}

/**
 * Whether the Epic's branch lacks a newer release. That costs a query, so it is asked only when no closing
 * step is running.
 */
async function missesRelease(github: GitHub, snapshot: Snapshot, tags: string[]): Promise<boolean> {
  const head = epicHead(snapshot);
  if (!head || !snapshot.behind || !tags.some(splitTag)) return false;
  if (!isAboutToClose(snapshot) || signedOff(snapshot)) return false;
  const assumed = [false, true].find((missed) => {
    const stage = closingStage({ ...snapshot, releases: { tags, missed } }, head);
    return 'work' in stage && snapshot.ledger.attempts.some((attempt) => sameWork(attempt, stage.work));
  });
  return assumed ?? lacksRelease(github, epicBranch(snapshot.epic.number), snapshot.baseBranch.name);
}

/**
 * Reads an Epic, or any other issue as a single issue. It takes two queries for an Epic of ordinary size.
 * Everything is read by number or link, never through a list that lags.
 */
export async function loadAnySnapshot(
  github: GitHub,
  number: number,
  tree = wholeEpic(number),
): Promise<Snapshot> {
  const needs = 'contents: read, issues: read and pull-requests: read';
  const repository = await github
    .queryRepository(snapshotQuery(number, tree), {}, repositorySchema, needs)
    .catch(missingTicket(github, number));
  const rest = <T>(name: keyof ReturnType<typeof connections>, first: Page<T>, node: z.ZodType<T>) =>
    allNodes(first, async (after) => {
      const query = `query ($owner: String!, $repo: String!, $after: String) {
        repository(owner: $owner, name: $repo) { page: ${connections(number)[name]('after: $after')} }
      }`;
      return (await github.queryRepository(query, { after }, z.object({ page: pageOf(node) }))).page;
    });

  const epic = await tree.load(github, repository);
  const { epicRef, issueRef } = repository;
  const mainBranches = await mainBranchesOf(github, repository);
  const { baseBranch } = mainBranches;
  const ledger = ledgerSchema.parse(notesOf(epic, 'status')[0] ?? { attempts: [], landed: [] });

  const branches = new Map(epicRef ? [[epicBranch(number), epicRef.target.oid]] : []);
  if (epic.single && issueRef) branches.set(issueBranch(number), issueRef.target.oid);
  for (const [name, prefix] of [
    ['stories', `story/epic-${number}/`],
    ['candidates', `epicline/epic-${number}/`],
  ] as const) {
    // Names come relative to the prefix that was asked for.
    for (const ref of await rest(name, repository[name], refNode)) {
      branches.set(prefix + ref.name.slice(ref.name.startsWith(prefix) ? prefix.length : 0), ref.target.oid);
    }
  }
  const outgoing = await rest('outgoing', repository.outgoing, pullNode);
  const pulls = [
    ...(await rest('incoming', repository.incoming, pullNode)),
    ...(epic.single ? await rest('ofIssue', repository.ofIssue, pullNode) : []),
    // A merged release pull request still counts if `base-branch` changes afterwards.
    ...outgoing.filter(
      (pull) =>
        pull.baseRefName === baseBranch.name || (pull.state === 'MERGED' && pull.number === ledger.proposed),
    ),
  ].filter(({ isCrossRepository }) => !isCrossRepository);

  const snapshot: Snapshot = {
    now: github.now(),
    readOnly: isReadOnly(repository.viewerPermission),
    ...mainBranches,
    repositoryLabels: (await rest('labels', repository.labels, labelNode)).map(({ name }) => name),
    epic,
    ledger,
    branches,
    pulls: pulls.sort((a, b) => a.number - b.number).map(toPull),
    behind: !epic.single && epicRef !== null && ledger.base !== baseBranch.head,
  };
  const tags = repository.tags.nodes.map(({ name }) => name);
  return { ...snapshot, releases: { tags, missed: await missesRelease(github, snapshot, tags) } };
}

export function notAnEpic(number: number): HaltError {
  return new HaltError(
    'missing-label',
    `#${number} is not an Epic: it lacks the label \`type::epic\`.`,
    'Add the label `type::epic` to it, or name the Epic instead.',
  );
}

/** Reads an Epic, and refuses any other issue. */
export async function loadSnapshot(github: GitHub, number: number, tree?: TreeQuery): Promise<Snapshot> {
  const snapshot = await loadAnySnapshot(github, number, tree);
  if (snapshot.epic.single) throw notAnEpic(number);
  return snapshot;
}

/** Reads an Epic, or a single issue that a maintainer has started. */
export async function loadActiveSnapshot(github: GitHub, number: number, shape?: Shape): Promise<Snapshot> {
  const snapshot = await loadAnySnapshot(github, number, epicOfShape(number, shape));
  if (snapshot.epic.single && !isStarted(snapshot.epic)) throw notAnEpic(number);
  return snapshot;
}

/**
 * Judging a Story takes only that Story and the plan's documents, in one query however large its Epic is. Keys depend on the other tickets,
 * so the whole Epic is read if they are not those that `advance` saw.
 */
export async function loadSnapshotFor(
  github: GitHub,
  { epic, ticket, keys, shape }: Attempt,
): Promise<Snapshot> {
  if (keys === undefined) return loadActiveSnapshot(github, epic, shape);
  const narrow = await loadSnapshot(github, epic, oneStory(epic, ticket)).catch((error: unknown) => {
    if (isHalt(error, 'missing-ticket')) return undefined;
    throw error;
  });
  const story = narrow && lineage(narrow.epic, ticket).at(-1);
  return story && keysDigest(story) === keys ? narrow : loadSnapshot(github, epic);
}
