import { pullsOf } from '../pulls.js';
import { pageUrl } from '../views.js';
import { commit, connection } from './basics.js';

export default function pullNodes({ hub, guarded, authored }) {
  const reviewNode = (review) => ({
    ...authored(review),
    state: review.state,
    commit: commit(review.commit),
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
    repository: {
      pullRequests: guarded('pull-requests:read', ({ baseRefName, headRefName, ...args }) => {
        const matches = ({ pull }) =>
          (baseRefName ?? pull.baseRef) === pull.baseRef && (headRefName ?? pull.headRef) === pull.headRef;
        return connection(pullsOf(hub).filter(matches), pullNode, args);
      }),
    },
  };
}
