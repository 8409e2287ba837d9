import { openPullsFrom } from '../github/pulls.js';
import { readDefaultBranch } from '../github/repository.js';
import { jobConclusions } from '../github/runs.js';
import { shaSchema } from '../model/attempt.js';
import { openClone, type Context } from '../step/context.js';
import type { Range } from '../step/verdict.js';
import type { Event } from './event.js';
import { textInput } from './inputs.js';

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

/** The inputs, else what the event is about, else the event's commit against the default branch. */
export async function rangeOf(
  context: Context,
  { pull_request, merge_group, before, sha }: Event,
): Promise<Range> {
  const pushedOver = before && /[^0]/.test(before) ? before : undefined;
  const base = textInput('base') ?? pull_request?.base.sha ?? merge_group?.base_sha ?? pushedOver;
  const head = textInput('head') ?? pull_request?.head.sha ?? merge_group?.head_sha ?? (sha || 'HEAD');
  return {
    base: base ? await resolveRef(context, base) : (await readDefaultBranch(context.github)).head,
    head: await resolveRef(context, head),
  };
}

/**
 * For a run of a fork or Dependabot, which could not post its own status. Nothing that the run wrote is read:
 * only how its checks job ended. Gives nothing if the pull request has closed or moved on.
 */
export async function finishedRun({ github }: Context, run: NonNullable<Event['workflow_run']>) {
  // The event lists no pull request when the head is in a fork.
  const [owner] = (run.head_repository?.full_name ?? '').split('/');
  const pull = (await openPullsFrom(github, `${owner}:${run.head_branch}`)).find(
    ({ head }) => head.sha === run.head_sha,
  );
  if (!pull) return undefined;
  const ran = (await jobConclusions(github, run.id, CHECKS_JOB)).filter(
    (conclusion) => conclusion !== 'skipped',
  );
  const checksConclusion =
    ran.length === 0
      ? 'skipped'
      : ran.every((conclusion) => conclusion === 'success')
        ? 'success'
        : 'failure';
  return { range: { base: pull.base.sha, head: run.head_sha }, checksConclusion };
}
