// Merge methods, branch rules and the merge queue.
import type { Caller } from './accounts.js';
import { found, HttpError } from './errors.js';
import type { Hub } from './hub.js';
import { setState } from './issues.js';
import type { Pull, PullIssue } from './records.js';
import { nodeId } from './views.js';

export function rulesFor(hub: Hub, branch: string) {
  return (hub.settings.rules ?? []).filter(({ everywhere }) => everywhere || branch === hub.defaultBranch);
}

const ruleOn = (hub: Hub, { baseRef }: Pull, name: string) =>
  rulesFor(hub, baseRef).find(({ type }) => type === name);

/** What a rule still misses, as GitHub words it. */
function unmetRule(hub: Hub, pull: Pull) {
  const guardsGates = pull.baseRef === hub.defaultBranch && hub.settings.protectDefaultBranch;
  const listed = ruleOn(hub, pull, 'required_status_checks')?.parameters.required_status_checks ?? [];
  const passed = hub.statusesOf(pull.head).filter(({ state }) => state === 'success');
  const missing = [...(guardsGates ? ['epicline/gates'] : []), ...listed.map(({ context }) => context)].find(
    (name) => !passed.some(({ context }) => context === name),
  );
  if (missing) return `Required status check "${missing}" is expected.`;
  const needed = ruleOn(hub, pull, 'pull_request')?.parameters.required_approving_review_count ?? 0;
  const approvers = new Set(pull.reviews.filter(({ state }) => state === 'APPROVED').map(({ user }) => user));
  return approvers.size < needed
    ? `At least ${needed} approving review is required by reviewers with write access.`
    : undefined;
}

function isTooOld(hub: Hub, pull: Pull) {
  const strict = ruleOn(hub, pull, 'required_status_checks')?.parameters.strict_required_status_checks_policy;
  return strict && !hub.repository.isAncestor(hub.headOf(pull.baseRef), pull.head);
}

function refusedMethod(hub: Hub, pull: Pull, method: string) {
  const ruled = ruleOn(hub, pull, 'pull_request')?.parameters.allowed_merge_methods;
  const refused =
    [hub.settings.mergeMethods, ruled].some((allowed) => allowed && !allowed.includes(method)) ||
    (method === 'merge' && ruleOn(hub, pull, 'required_linear_history'));
  const name = { merge: 'Merge commits', squash: 'Squash merges', rebase: 'Rebase merges' }[method];
  return refused ? `${name} are not allowed on this repository.` : undefined;
}

/** The fields of a pull request's GraphQL node that say whether it can merge. They ignore who may bypass a rule. */
export function mergeFields(hub: Hub, { id, pull }: PullIssue) {
  return {
    id: nodeId('PR', id),
    isMergeQueueEnabled: Boolean(ruleOn(hub, pull, 'merge_queue')),
    isInMergeQueue: pull.queued?.head === pull.head && !pull.mergeCommit,
    mergeStateStatus() {
      if (!hub.repository.merge(hub.headOf(pull.baseRef), pull.head, 'Trial merge')) return 'DIRTY';
      return isTooOld(hub, pull) ? 'BEHIND' : unmetRule(hub, pull) ? 'BLOCKED' : 'CLEAN';
    },
  };
}

/** Replays each commit but the merges. Nothing if one of them conflicts. */
function rebase({ repository }: Hub, base: string, head: string) {
  const commits = repository.git([
    'rev-list',
    '--reverse',
    '--topo-order',
    '--no-merges',
    `${base}..${head}`,
  ]);
  return commits.split('\n').reduce<string | undefined>((onto, commit) => {
    if (!onto) return undefined;
    // A stand-in for `onto` that descends from the commit's parent makes a merge act as a cherry-pick.
    const standIn = repository.commitTree(`${onto}^{tree}`, [`${commit}^`], 'Stand-in');
    const tree = repository.query(['merge-tree', '--write-tree', standIn, commit]);
    return tree && repository.commitTree(tree, [onto], repository.git(['log', '-1', '--format=%B', commit]));
  }, base);
}

function closeByKeywords(hub: Hub, caller: Caller, text: string) {
  for (const [, number] of text.matchAll(/\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?):? +#(\d+)/gi)) {
    const issue = hub.issues[Number(number) - 1];
    if (issue && !issue.pull) setState(hub, caller, issue, 'closed');
  }
}

function land(hub: Hub, caller: Caller, { pull, body }: PullIssue, commit: string) {
  const base = hub.branch(pull.baseRef);
  pull.mergingAs = commit;
  hub.setRef(`refs/heads/${pull.baseRef}`, commit, caller);
  if (pull.baseRef === hub.defaultBranch)
    closeByKeywords(
      hub,
      caller,
      `${body}\n${hub.repository.git(['log', '--format=%B', `${base}..${commit}`])}`,
    );
  return commit;
}

/** For a caller in `settings.bypass`, the route skips the rules without a word, as GitHub's does. */
export function mergePull(
  hub: Hub,
  caller: Caller,
  issue: PullIssue,
  { sha, merge_method: method = 'merge' }: { sha?: string; merge_method?: string },
) {
  const { pull } = issue;
  if (sha && sha !== pull.head)
    throw new HttpError(409, 'Head branch was modified. Review and try the merge again.');
  const objection =
    unmetRule(hub, pull) ??
    refusedMethod(hub, pull, method) ??
    (isTooOld(hub, pull) ? 'Head branch is not up to date with the base branch.' : undefined) ??
    (ruleOn(hub, pull, 'merge_queue') && 'Changes must be made through the merge queue');
  if (objection && !hub.settings.bypass?.includes(caller.user.login)) throw new HttpError(405, objection);

  const base = hub.headOf(pull.baseRef);
  const commit =
    issue.state === 'open' &&
    (method === 'rebase'
      ? rebase(hub, base, pull.head)
      : hub.repository.merge(base, pull.head, `${issue.title} (#${issue.number})`, {
          squash: method === 'squash',
        }));
  if (!commit) throw new HttpError(405, 'Pull Request is not mergeable');
  return land(hub, caller, issue, commit);
}

export function queueObjection(hub: Hub, { pull }: PullIssue, expectedHead = pull.head) {
  if (!ruleOn(hub, pull, 'merge_queue')) return 'The base branch has no merge queue.';
  return expectedHead === pull.head ? unmetRule(hub, pull) : 'The head of the pull request has changed.';
}

/** Puts a pull request into the merge queue, and gives the commit that the queue tests. */
export function enqueue(hub: Hub, caller: Caller, issue: PullIssue) {
  const base = hub.headOf(issue.pull.baseRef);
  const sha = found(hub.repository.merge(base, issue.pull.head, `Merge pull request #${issue.number}`));
  const ref = `refs/heads/gh-readonly-queue/${issue.pull.baseRef}/pr-${issue.number}-${base}`;
  hub.setRef(ref, sha, caller);
  issue.pull.queued = { head: issue.pull.head, sha, ref };
  const merge_group = {
    base_sha: base,
    base_ref: `refs/heads/${issue.pull.baseRef}`,
    head_sha: sha,
    head_ref: ref,
  };
  hub.announce('merge_group', caller, { action: 'checks_requested', merge_group }, { sha, ref });
  return sha;
}

/** What the queue does once its checks have passed. */
export function mergeQueued(hub: Hub, caller: Caller, issue: PullIssue) {
  const { sha, ref } = found(issue.pull.queued);
  hub.repository.git(['update-ref', '-d', ref]);
  return land(hub, caller, issue, sha);
}
