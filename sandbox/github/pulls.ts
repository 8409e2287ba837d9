import type { Caller } from './accounts.js';
import { HttpError, validate } from './errors.js';
import type { Hub } from './hub.js';
import { addIssue, setState, type IssueText } from './issues.js';
import type { PullIssue } from './records.js';
import { pullView, runView } from './views.js';

export function pullsOf(hub: Hub) {
  return hub.issues.filter((issue): issue is PullIssue => issue.pull !== undefined);
}

/** Workflows run on a trial merge, so a pull request with conflicts starts none. */
function announcePull(hub: Hub, caller: Caller, action: string, issue: PullIssue) {
  const { baseRef, head, mergeCommit } = issue.pull;
  const sha =
    mergeCommit ?? (hub.branch(baseRef) && hub.repository.merge(hub.headOf(baseRef), head, 'Trial merge'));
  const ref = mergeCommit ? `refs/heads/${baseRef}` : `refs/pull/${issue.number}/merge`;
  if (sha)
    hub.announce(
      'pull_request',
      caller,
      { action, number: issue.number, pull_request: pullView(hub, issue) },
      { sha, ref },
    );
}

export interface NewPull extends IssueText {
  base: string;
  head: string;
  draft?: boolean;
  /** The commit of a branch that lives in the caller's own copy of the repository. */
  fork?: string;
}

export function createPull(
  hub: Hub,
  caller: Caller,
  { title, body, base, head: headRef, draft, fork }: NewPull,
) {
  if (caller.isDefaultToken && !hub.settings.actionsMayOpenPulls) {
    throw new HttpError(403, 'GitHub Actions is not permitted to create or approve pull requests.');
  }
  const head = fork ?? hub.branch(headRef);
  validate(head, 'PullRequest', 'head', undefined, 'invalid');
  validate(hub.branch(base), 'PullRequest', 'base', undefined, 'invalid');
  validate(
    !hub.repository.isAncestor(head, hub.headOf(base)),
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

  const pull = { baseRef: base, base: hub.headOf(base), headRef, headOwner, head, draft, reviews: [] };
  const issue = Object.assign(addIssue(hub, caller.user, { title, body }), { pull });
  hub.repository.git(['update-ref', `refs/pull/${issue.number}/head`, head]);
  announcePull(hub, caller, 'opened', issue);
  return issue;
}

export function markReady(hub: Hub, caller: Caller, issue: PullIssue) {
  issue.pull.draft = false;
  announcePull(hub, caller, 'ready_for_review', issue);
}

export function closePull(hub: Hub, caller: Caller, issue: PullIssue, mergeCommit?: string) {
  Object.assign(issue.pull, { mergeCommit });
  setState(hub, caller, issue, 'closed');
  announcePull(hub, caller, 'closed', issue);
}

/** A push moves the pull requests from a branch, and marks as merged those whose head their base now holds. */
export function followPush(hub: Hub, branch: string, caller: Caller) {
  const commit = hub.branch(branch);
  // Runs that still wait for approval fail when their branch goes.
  for (const run of hub.runs.filter(({ conclusion }) => !commit && conclusion === 'action_required'))
    if (runView(hub, run).head_branch === branch) run.conclusion = 'failure';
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
