import { HaltError } from '../domain/halt.js';
import { shaSchema } from '../domain/state/attempt.js';
import { openClone, type Context } from '../steps/runtime/context.js';
import type { Range } from '../steps/runtime/verdict.js';
import { openPullsFrom, readPull } from '../systems/github/pulls/pulls.js';
import { readStatuses } from '../systems/github/pulls/statuses.js';
import { readMainBranches } from '../systems/github/repository/branches.js';
import { readDefaultBranch } from '../systems/github/repository/repository.js';
import { jobConclusions } from '../systems/github/repository/runs.js';
import type { Event } from './event.js';
import { textInput, ticketInput } from './inputs.js';

/** The job of `gates.yml` that runs the repository's checks. */
const CHECKS_JOB = 'checks';

/** A job's clone has one commit, so a name is usually found only on GitHub. */
async function resolveRef(context: Context, ref: string): Promise<string> {
  if (shaSchema.safeParse(ref).success) return ref;
  const { git, remote } = await openClone(context, (await readDefaultBranch(context.github)).head);
  const name = ref.replace(/^(origin|refs\/heads|refs\/tags)\//, '');
  const refs = await remote.refs(`refs/heads/${name}`, `refs/tags/${name}`, `refs/tags/${name}^{}`);
  return refs.get(`refs/heads/${name}`) ?? refs.get(`refs/tags/${name}`) ?? git.commit(ref);
}

type Target = Range & { pull?: number };

/** Such a run has the repository's secrets, so a fork's code must not get into it. */
async function namedPull({ github }: Context, number: number): Promise<Target> {
  const { base, head } = await readPull(github, number);
  const own = await openPullsFrom(github, `${github.owner}:${head.ref}`);
  if (own.some((pull) => pull.number === number)) return { base: base.sha, head: head.sha, pull: number };
  throw new HaltError(
    'bad-input',
    `#${number} is closed, or comes from a fork.`,
    'Name an open pull request of this repository. A fork gets its gate from the `pull_request` event.',
  );
}

/**
 * A push to the default or the base branch is judged by itself. Any other branch is judged whole, or a harmless second push
 * would turn the status of a failed one green.
 */
async function baseOfPush({ github }: Context, before: string | undefined): Promise<string> {
  const { defaultBranch, baseBranch } = await readMainBranches(github);
  const isMain = [defaultBranch, baseBranch].some(
    ({ name }) => process.env.GITHUB_REF === `refs/heads/${name}`,
  );
  return before && /[^0]/.test(before) && isMain ? before : baseBranch.head;
}

/**
 * Finds the change to judge: the one in the inputs, else the event's, else the event's commit against the
 * base branch.
 */
export async function targetOf(context: Context, event: Event): Promise<Target> {
  const { pull_request, merge_group, before, sha } = event;
  const named = textInput('pull-request') && ticketInput('pull-request', undefined);
  // Other events also name a pull request, but with the head that it had before this run pushed to it.
  if (named && (named !== pull_request?.number || event.name !== 'pull_request'))
    return namedPull(context, named);

  const base =
    textInput('base') ??
    pull_request?.base.sha ??
    merge_group?.base_sha ??
    (await baseOfPush(context, before));
  const head = textInput('head') ?? pull_request?.head.sha ?? merge_group?.head_sha ?? (sha || 'HEAD');
  // Only the name of its branch says which pull request a queue's commit is for.
  const [, queued] = (merge_group && /\/pr-(\d+)-[0-9a-f]+$/.exec(process.env.GITHUB_REF ?? '')) ?? [];
  return {
    base: await resolveRef(context, base),
    head: await resolveRef(context, head),
    pull: queued ? Number(queued) : pull_request?.number,
  };
}

/**
 * For a run of a fork or Dependabot. Nothing that the run wrote is read: only how its checks job ended. Gives
 * nothing if the pull request has closed or moved on, or if Dependabot's run could post its own status.
 */
export async function finishedRun({ github }: Context, run: NonNullable<Event['workflow_run']>) {
  // The event lists no pull request when the head is in a fork.
  const [owner] = (run.head_repository?.full_name ?? '').split('/');
  const pull = (await openPullsFrom(github, `${owner}:${run.head_branch}`)).find(
    ({ head }) => head.sha === run.head_sha,
  );
  if (!pull) return undefined;
  const statuses = [...(await readStatuses(github, run.head_sha)).values()];
  if (statuses.some(({ link }) => link?.endsWith(`/runs/${run.id}`))) return undefined;
  const ran = (await jobConclusions(github, run.id, CHECKS_JOB)).filter(
    (conclusion) => conclusion !== 'skipped',
  );
  const checksConclusion =
    ran.length === 0
      ? 'skipped'
      : ran.every((conclusion) => conclusion === 'success')
        ? 'success'
        : 'failure';
  return { target: { base: pull.base.sha, head: run.head_sha, pull: pull.number }, checksConclusion };
}
