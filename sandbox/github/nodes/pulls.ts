import { mergeFields } from '../merging.js';
import { pullsOf } from '../pulls.js';
import type { Comment, PullIssue, Review, ReviewComment } from '../records.js';
import { reviewCommentsOn, threadsOf } from '../reviews.js';
import { nodeId, pageUrl } from '../views.js';
import { commit, connection, graphqlError, type Page, type Part, type Viewer } from './basics.js';

export default function pullNodes({ hub, guarded, authored }: Viewer): Part {
  const reviewNode = (review: Review) => ({
    ...authored(review),
    state: review.state,
    lastEditedAt: review.updatedAt ?? null,
    commit: commit(review.commit),
  });

  const commentNode = (comment: Comment | ReviewComment) => ({
    ...authored(comment),
    lastEditedAt: comment.updatedAt ?? null,
    pullRequestReview: () => {
      const reviews = pullsOf(hub).flatMap(({ pull }) => pull.reviews);
      const review = reviews.find(({ id }) => 'review' in comment && id === comment.review);
      return review && reviewNode(review);
    },
  });

  const threadNode = ({ first, comments }: { first: ReviewComment; comments: ReviewComment[] }) => ({
    id: nodeId('PRRT', first.id),
    isResolved: Boolean(first.resolved),
    path: first.path,
    line: first.line,
    originalLine: first.line,
    comments: (args: Page) => connection(comments, commentNode, args),
  });

  // Users report that this takes `contents: write` as well, which GitHub does not document.
  const resolveReviewThread = guarded(
    'contents:write',
    guarded('pull-requests:write', ({ input: { threadId } }: { input: { threadId: string } }) => {
      const thread = pullsOf(hub)
        .flatMap(threadsOf)
        .find(({ first }) => nodeId('PRRT', first.id) === threadId);
      if (!thread)
        throw graphqlError('NOT_FOUND', `Could not resolve to a node with the global id of '${threadId}'.`);
      thread.first.resolved = true;
      return { thread: threadNode(thread) };
    }),
  );

  const pullNode = (issue: PullIssue) => ({
    ...authored(issue),
    ...mergeFields(hub, issue),
    number: issue.number,
    title: issue.title,
    url: pageUrl(hub, issue),
    state: issue.pull.mergeCommit ? 'MERGED' : issue.state.toUpperCase(),
    isCrossRepository: issue.pull.headOwner !== hub.owner,
    baseRefName: issue.pull.baseRef,
    baseRefOid: issue.pull.base,
    headRefName: issue.pull.headRef,
    comments: (args: Page) => connection(hub.commentsOn(issue), commentNode, args),
    reviews: (args: Page) => connection(issue.pull.reviews, reviewNode, args),
    reviewThreads: (args: Page) => connection(threadsOf(issue), threadNode, args),
    totalCommentsCount:
      hub.commentsOn(issue).length +
      reviewCommentsOn(issue).length +
      issue.pull.reviews.filter(({ body }) => body).length,
    headRefOid: issue.pull.head,
    latestOpinionatedReviews: ({ writersOnly, ...args }: Page & { writersOnly?: boolean }) => {
      const opinions = issue.pull.reviews.filter(
        ({ state, user }) =>
          ['APPROVED', 'CHANGES_REQUESTED'].includes(state) &&
          (!writersOnly || ['admin', 'maintain', 'write'].includes(user.role ?? '')),
      );
      return connection(
        [...new Map(opinions.map((review) => [review.user, review])).values()],
        reviewNode,
        args,
      );
    },
    mergeCommit: issue.pull.mergeCommit ? commit(issue.pull.mergeCommit) : null,
  });

  return {
    root: { resolveReviewThread },
    repository: {
      pullRequest: guarded('pull-requests:read', ({ number }: { number: number }) => {
        const issue = pullsOf(hub).find((each) => each.number === number);
        if (issue) return pullNode(issue);
        throw graphqlError('NOT_FOUND', `Could not resolve to a PullRequest with the number of ${number}.`);
      }),
      pullRequests: guarded(
        'pull-requests:read',
        ({ baseRefName, headRefName, ...args }: Page & { baseRefName?: string; headRefName?: string }) => {
          const matches = ({ pull }: PullIssue) =>
            (baseRefName ?? pull.baseRef) === pull.baseRef && (headRefName ?? pull.headRef) === pull.headRef;
          return connection(pullsOf(hub).filter(matches), pullNode, args);
        },
      ),
    },
  };
}
