import { mergeFields } from '../merging.js';
import { pullsOf } from '../pulls.js';
import { threadsOf } from '../reviews.js';
import { nodeId, pageUrl } from '../views.js';
import { commit, connection, graphqlError } from './basics.js';

export default function pullNodes({ hub, guarded, authored }) {
  const reviewNode = (review) => ({
    ...authored(review),
    state: review.state,
    commit: commit(review.commit),
  });

  const commentNode = (comment) => ({ ...authored(comment), lastEditedAt: comment.updatedAt ?? null });

  const threadNode = ({ first, comments }) => ({
    id: nodeId('PRRT', first.id),
    isResolved: Boolean(first.resolved),
    comments: (args) => connection(comments, commentNode, args),
  });

  // Users report that this takes `contents: write` as well, which GitHub does not document.
  const resolveReviewThread = guarded(
    'contents:write',
    guarded('pull-requests:write', ({ input: { threadId } }) => {
      const thread = pullsOf(hub)
        .flatMap(threadsOf)
        .find(({ first }) => nodeId('PRRT', first.id) === threadId);
      if (!thread)
        throw graphqlError('NOT_FOUND', `Could not resolve to a node with the global id of '${threadId}'.`);
      thread.first.resolved = true;
      return { thread: threadNode(thread) };
    }),
  );

  const pullNode = (issue) => ({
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
    comments: (args) => connection(hub.commentsOn(issue), commentNode, args),
    reviews: (args) => connection(issue.pull.reviews, reviewNode, args),
    reviewThreads: (args) => connection(threadsOf(issue), threadNode, args),
    headRefOid: issue.pull.head,
    latestOpinionatedReviews: ({ writersOnly, ...args }) => {
      const opinions = issue.pull.reviews.filter(
        ({ state, user }) =>
          ['APPROVED', 'CHANGES_REQUESTED'].includes(state) &&
          (!writersOnly || ['admin', 'maintain', 'write'].includes(user.role)),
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
      pullRequest: guarded('pull-requests:read', ({ number }) => {
        const issue = pullsOf(hub).find((each) => each.number === number);
        if (issue) return pullNode(issue);
        throw graphqlError('NOT_FOUND', `Could not resolve to a PullRequest with the number of ${number}.`);
      }),
      pullRequests: guarded('pull-requests:read', ({ baseRefName, headRefName, ...args }) => {
        const matches = ({ pull }) =>
          (baseRefName ?? pull.baseRef) === pull.baseRef && (headRefName ?? pull.headRef) === pull.headRef;
        return connection(pullsOf(hub).filter(matches), pullNode, args);
      }),
    },
  };
}
