import { readDefaultBranch } from '../github/repository.js';
import { reportStatus, type Status } from '../github/statuses.js';
import { count } from '../markdown/blocks.js';
import type { Attempt } from '../model/attempt.js';
import type { Finding } from '../model/finding.js';
import { haltKind, type Halt } from '../model/halt.js';
import type { Check, EntryOf } from '../model/marker.js';
import type { Context } from './context.js';
import { claimAttempt, recordEntry, reportHalt, type Job } from './job.js';
import { briefFindings } from './report.js';

export interface Range {
  base: string;
  head: string;
}

/** A change that a gate or the review is about to judge. */
export interface Trial extends Range {
  context: Context;
  check: Check;
  /** The head of the default branch: where the config, the prompts and the check commands come from. */
  trusted: string;
  /** Present when `advance` asked for the verdict. */
  job: Job | undefined;
}

export async function directTrial(context: Context, check: Check, range: Range): Promise<Trial> {
  return {
    ...range,
    context,
    check,
    trusted: (await readDefaultBranch(context.github)).head,
    job: undefined,
  };
}

/** Gives nothing for a stale or doubled attempt. */
export async function claimTrial(
  context: Context,
  check: Check,
  attempt: Attempt,
): Promise<Trial | undefined> {
  const job = await claimAttempt(context, attempt, check);
  const { base, head } = job?.attempt ?? {};
  return job && base && head
    ? { base, head, context, check, trusted: job.snapshot.defaultBranch.head, job }
    : undefined;
}

function postStatus({ context, check, head, job }: Trial, status: Status): Promise<void> {
  const isStory = job?.ticket.kind === 'story';
  // The head of a sync belongs to the default branch, and the result is not about that commit.
  const commit = (!isStory && job?.attempt?.merge) || head;
  const required: Check[] = isStory
    ? ['gate-1', 'review', 'gate-2']
    : job && check !== 'gate-2'
      ? ['gate-4']
      : check === 'review'
        ? []
        : [check];
  return reportStatus(context.github, { ...status, commit, check, required, link: context.link });
}

export interface Verdict {
  verdict: EntryOf<'verdict'>['verdict'];
  blocking: Finding[];
  cost: number;
}

/** Posts the commit status, then tells `advance` through the ticket. */
export async function publishVerdict(trial: Trial, { verdict, blocking, cost }: Verdict): Promise<void> {
  const { context, check, base, head, job } = trial;
  if (context.dryRun) return;
  const descriptions = {
    pass: 'Passed',
    'not-run': 'Not run: switched off in the config',
    fail: `${count(blocking.length, 'blocking finding')}: ${blocking[0]?.summary.replace(/[^ -\ud7ff]/g, '')}`,
  };
  await postStatus(trial, {
    state: verdict === 'fail' ? 'failure' : 'success',
    description: descriptions[verdict],
  });
  if (!job) return;
  const findings = briefFindings(blocking);
  await recordEntry(job, {
    ...job.stamp,
    step: 'verdict',
    check,
    verdict,
    base,
    head,
    merge: job.attempt?.merge,
    findings,
    cost,
  });
}

/** A gate or review that could not finish shows as an error, never as a pass. */
export async function reportNoVerdict(trial: Trial, halt: Halt): Promise<void> {
  if (trial.context.dryRun || haltKind(halt.reason_code) === 'passing') return;
  await postStatus(trial, { state: 'error', description: `Could not finish: ${halt.reason_code}` }).catch(
    (error: unknown) => trial.context.log(`The status could not be posted: ${String(error)}`),
  );
  if (trial.job) await reportHalt(trial.job, halt);
}
