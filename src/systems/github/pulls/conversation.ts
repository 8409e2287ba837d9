import { z } from 'zod';
import type { ReviewRecord } from '../../../domain/findings/review-record.js';
import { hasMarker, readMarker } from '../../../domain/markers/marker.js';
import { epicBranch, epicOfBranch } from '../../../domain/tickets/names.js';
import type { MarkedComment } from '../../../domain/tickets/ticket.js';
import type { GitHub } from '../client/client.js';
import { absentIfNotFound } from '../client/failure.js';
import { allNodes, PAGE, pageOf, type Page } from '../client/paging.js';
import type { Thread } from '../issues/comments.js';
import { AUTHORED, authoredSchema, isTrusted } from '../repository/access.js';
import { missingPull } from './pulls.js';

/** What a person wrote on a pull request. Nothing is known yet of their access. */
export interface Remark {
  id: number;
  kind: 'comment' | 'review' | 'review-comment';
  /** The id by which a receipt refers to this remark. */
  source: string;
  by: string;
  body: string;
  at: string;
  edited: boolean;
  /** The id of the finding in whose thread it stands. */
  finding?: string;
  /** The id of the review that it is, or is a part of. */
  review?: number;
  /** For a comment on a line: where that is, as `path:line`, and whether its thread is resolved. */
  thread?: { place: string; isResolved: boolean };
}

/** The thread that an inline comment of the review has started. */
export interface FindingThread {
  id: string;
  finding: string;
  first: { id: number; body: string };
  open: boolean;
}

/** A pull request, and everything that has been said on it. */
export interface Conversation extends Thread {
  title: string;
  body: string;
  /** Who wrote the title and the body. */
  opener: z.infer<typeof authoredSchema>;
  open: boolean;
  fromFork: boolean;
  base: string;
  head: string;
  headBranch: string;
  /** The Story or Epic for which Epicline opened it. */
  ticket: number | undefined;
  remarks: Remark[];
  threads: FindingThread[];
  /** The review that holds the summary. Only its author can edit it. */
  summary: { id: number; body: string; record: ReviewRecord; isOwn: boolean } | undefined;
}

const POST = `fullDatabaseId body createdAt lastEditedAt ${AUTHORED}`;
const CONNECTIONS = {
  comments: POST,
  reviews: `${POST} state`,
  reviewThreads: `id isResolved path line originalLine
    comments(first: 100) { nodes { ${POST} pullRequestReview { fullDatabaseId state } } }`,
};

const postNode = authoredSchema.extend({
  fullDatabaseId: z.coerce.number(),
  body: z.string(),
  createdAt: z.string(),
  lastEditedAt: z.string().nullish(),
  state: z.string().optional(),
  pullRequestReview: z.object({ fullDatabaseId: z.coerce.number(), state: z.string() }).nullish(),
});
type Post = z.infer<typeof postNode>;

const threadNode = z.object({
  id: z.string(),
  isResolved: z.boolean(),
  path: z.string(),
  line: z.number().nullable(),
  originalLine: z.number().nullable(),
  comments: z.object({ nodes: z.array(postNode) }),
});

const pullNode = authoredSchema.extend({
  title: z.string(),
  body: z.string(),
  state: z.string(),
  isCrossRepository: z.boolean(),
  baseRefOid: z.string(),
  headRefOid: z.string(),
  headRefName: z.string(),
  comments: pageOf(postNode),
  reviews: pageOf(postNode),
  reviewThreads: pageOf(threadNode),
});

async function queryPull<T>(
  github: GitHub,
  number: number,
  fields: string,
  answer: z.ZodType<T>,
  after?: string | null,
) {
  const query = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) { pullRequest(number: $number) { ${fields} } }
  }`;
  const found = await github
    .queryRepository(query, { number, after }, z.object({ pullRequest: answer }), 'pull-requests: read')
    .catch(absentIfNotFound);
  if (found) return found.pullRequest;
  throw missingPull(github, number);
}

async function trustedAmong(github: GitHub, posts: Post[]): Promise<Post[]> {
  const trusted: Post[] = [];
  for (const post of posts) if (hasMarker(post.body) && (await isTrusted(github, post))) trusted.push(post);
  return trusted;
}

/**
 * The Story or Epic of a pull request. Other tokens cannot trust the App that opens a release pull request,
 * so that one is recognised by its branch.
 */
async function ticketOf(github: GitHub, pull: z.infer<typeof pullNode>): Promise<number | undefined> {
  if (pull.isCrossRepository || !hasMarker(pull.body)) return undefined;
  const epic = epicOfBranch(pull.headRefName);
  const isRelease = epic !== undefined && pull.headRefName === epicBranch(epic);
  const isOurs = (isRelease && pull.author?.__typename === 'Bot') || (await isTrusted(github, pull));
  return isOurs ? readMarker('pull', pull.body)?.ticket : undefined;
}

function toRemarks(
  posts: Post[],
  kind: Remark['kind'],
  where?: Pick<Remark, 'finding' | 'thread'>,
): Remark[] {
  return posts.flatMap((post) => {
    const { fullDatabaseId: id, author, body, createdAt: at, lastEditedAt } = post;
    const review = kind === 'review' ? post : post.pullRequestReview;
    // A person's own token also sees the review that they have not submitted yet.
    if (author?.__typename !== 'User' || review?.state === 'PENDING') return [];
    const written = { by: author.login, body, at, edited: Boolean(lastEditedAt) };
    return { id, kind, source: `${kind}-${id}`, ...written, review: review?.fullDatabaseId, ...where };
  });
}

/** One query, unless the pull request has more than 100 comments, reviews or threads. */
export async function readConversation(github: GitHub, number: number): Promise<Conversation> {
  const select = (name: keyof typeof CONNECTIONS) =>
    `${name}(first: 100, after: $after) { ${PAGE} nodes { ${CONNECTIONS[name]} } }`;
  const fields = `title body state isCrossRepository baseRefOid headRefOid headRefName ${AUTHORED}
    ${select('comments')} ${select('reviews')} ${select('reviewThreads')}`;
  const pull = await queryPull(github, number, fields, pullNode);
  const all = <T>(name: keyof typeof CONNECTIONS, first: Page<T>, node: z.ZodType<T>) =>
    allNodes(first, async (after) => {
      const answer = z.object({ page: pageOf(node) });
      return (await queryPull(github, number, `page: ${select(name)}`, answer, after)).page;
    });

  const comments = await all('comments', pull.comments, postNode);
  const reviews = await all('reviews', pull.reviews, postNode);
  const remarks = [...toRemarks(comments, 'comment'), ...toRemarks(reviews, 'review')];
  const threads: FindingThread[] = [];
  for (const thread of await all('reviewThreads', pull.reviewThreads, threadNode)) {
    const { id, isResolved, path, line, originalLine } = thread;
    const { nodes } = thread.comments;
    const [first] = await trustedAmong(github, nodes.slice(0, 1));
    const marker = first && readMarker('finding', first.body);
    const finding = marker?.ticket === number ? marker.id : undefined;
    const place = [path, line ?? originalLine].filter(Boolean).join(':');
    remarks.push(...toRemarks(nodes, 'review-comment', { finding, thread: { place, isResolved } }));
    if (!first || !finding) continue;
    threads.push({
      id,
      finding,
      first: { id: first.fullDatabaseId, body: first.body },
      open: !isResolved && !marker?.closed,
    });
  }
  const summaries = (await trustedAmong(github, reviews)).flatMap(
    ({ fullDatabaseId: id, body, viewerDidAuthor: isOwn }) => {
      const { ticket, record } = readMarker('review', body) ?? {};
      return record && ticket === number ? { id, body, record, isOwn } : [];
    },
  );
  return {
    number,
    title: pull.title,
    body: pull.body,
    opener: { author: pull.author, viewerDidAuthor: pull.viewerDidAuthor },
    open: pull.state === 'OPEN',
    fromFork: pull.isCrossRepository,
    base: pull.baseRefOid,
    head: pull.headRefOid,
    headBranch: pull.headRefName,
    ticket: await ticketOf(github, pull),
    comments: (await trustedAmong(github, comments)).map(
      ({ fullDatabaseId: id, body, createdAt: at }): MarkedComment => ({ id, body, at }),
    ),
    remarks,
    threads,
    summary: summaries.at(-1),
  };
}
