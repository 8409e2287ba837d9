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

function closeByKeywords(hub, caller, text) {
  for (const [, number] of text.matchAll(/\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):? +#(\d+)/gi)) {
    const issue = hub.issues[number - 1];
    if (issue && !issue.pull) setState(hub, caller, issue, 'closed');
  }
}

export function mergePull(hub, caller, issue, { sha, merge_method = 'merge' }) {
  const { pull } = issue;
  const intoDefault = pull.baseRef === hub.defaultBranch;
  if (sha && sha !== pull.head)
    throw new HttpError(409, 'Head branch was modified. Review and try the merge again.');
  const gates = hub.statusesOf(pull.head).find(({ context }) => context === 'epicline/gates');
  if (intoDefault && hub.settings.protectDefaultBranch && gates?.state !== 'success') {
    throw new HttpError(405, 'Required status check "epicline/gates" is expected.');
  }
  if (merge_method === 'rebase') hub.problems.push('Merging by rebase is not implemented.');
  const base = hub.branch(pull.baseRef);
  const commit =
    issue.state === 'open' &&
    hub.repository.merge(base, pull.head, `${issue.title} (#${issue.number})`, {
      squash: merge_method === 'squash',
    });
  if (!commit) throw new HttpError(405, 'Pull Request is not mergeable');
  pull.mergingAs = commit;
  hub.setRef(`refs/heads/${pull.baseRef}`, commit, caller);
  if (intoDefault)
    closeByKeywords(
      hub,
      caller,
      `${issue.body}\n${hub.repository.git(['log', '--format=%B', `${base}..${commit}`])}`,
    );
  return commit;
}

/** Puts a pull request into the merge queue, and gives the commit that the queue tests. */
export function enqueue(hub, caller, issue) {
  const base = hub.branch(issue.pull.baseRef);
  const sha = hub.repository.merge(base, issue.pull.head, `Merge pull request #${issue.number}`);
  const ref = `refs/heads/gh-readonly-queue/${issue.pull.baseRef}/pr-${issue.number}-${base}`;
  hub.setRef(ref, sha, caller);
  const merge_group = {
    base_sha: base,
    base_ref: `refs/heads/${issue.pull.baseRef}`,
    head_sha: sha,
    head_ref: ref,
  };
  hub.announce('merge_group', caller, { action: 'checks_requested', merge_group }, { sha, ref });
  return sha;
}
