import { HttpError, validate } from './errors.js';
import { addIssue, setState } from './issues.js';
import { pullView } from './views.js';

export function pullsOf(hub) {
  return hub.issues.filter((issue) => issue.pull);
}

/** Workflows run on a trial merge, so a pull request with conflicts starts none. */
function announcePull(hub, caller, action, issue) {
  const { baseRef, head, mergeCommit } = issue.pull;
  const sha =
    mergeCommit ?? (hub.branch(baseRef) && hub.repository.merge(hub.branch(baseRef), head, 'Trial merge'));
  const ref = mergeCommit ? `refs/heads/${baseRef}` : `refs/pull/${issue.number}/merge`;
  if (sha)
    hub.announce(
      'pull_request',
      caller,
      { action, number: issue.number, pull_request: pullView(hub, issue) },
      { sha, ref },
    );
}

/** `fork` is the commit of a branch that lives in the caller's own copy of the repository. */
export function createPull(hub, caller, { title, body, base, head: headRef, fork }) {
  if (caller.isDefaultToken && !hub.settings.actionsMayOpenPulls) {
    throw new HttpError(403, 'GitHub Actions is not permitted to create or approve pull requests.');
  }
  const head = fork ?? hub.branch(headRef);
  validate(head, 'PullRequest', 'head', undefined, 'invalid');
  validate(hub.branch(base), 'PullRequest', 'base', undefined, 'invalid');
  validate(
    !hub.repository.isAncestor(head, hub.branch(base)),
    'PullRequest',
    undefined,
    `No commits between ${base} and ${headRef}`,
  );
  const headOwner = fork ? caller.user.login : hub.owner;
  const twin = pullsOf(hub).find(
    ({ state, pull }) =>
      state === 'open' && pull.headRef === headRef && pull.baseRef === base && pull.headOwner === headOwner,
  );
  validate(!twin, 'PullRequest', undefined, `A pull request already exists for ${headOwner}:${headRef}.`);

  const issue = addIssue(hub, caller.user, { title, body });
  issue.pull = { baseRef: base, base: hub.branch(base), headRef, headOwner, head, reviews: [] };
  hub.repository.git(['update-ref', `refs/pull/${issue.number}/head`, head]);
  announcePull(hub, caller, 'opened', issue);
  return issue;
}

export function closePull(hub, caller, issue, mergeCommit) {
  Object.assign(issue.pull, { mergeCommit });
  setState(hub, caller, issue, 'closed');
  announcePull(hub, caller, 'closed', issue);
}

/** A push moves the pull requests from a branch, and marks as merged those whose head their base now holds. */
export function followPush(hub, branch, caller) {
  const commit = hub.branch(branch);
  for (const issue of pullsOf(hub).filter(({ state }) => state === 'open')) {
    const { pull } = issue;
    const isHead = pull.headRef === branch && pull.headOwner === hub.owner;
    if (!isHead && pull.baseRef !== branch) continue;
    if (!commit) {
      closePull(hub, caller, issue);
    } else if (isHead) {
      Object.assign(pull, { head: commit, base: hub.branch(pull.baseRef) });
      hub.repository.git(['update-ref', `refs/pull/${issue.number}/head`, commit]);
      announcePull(hub, caller, 'synchronize', issue);
    } else if (pull.mergingAs === commit || hub.repository.isAncestor(pull.head, commit)) {
      closePull(hub, caller, issue, commit);
    }
  }
}

export { enqueue, mergePull } from './merging.js';
