import { count } from '../../base/markdown/blocks.js';
import { truncate } from '../../base/markdown/escape.js';
import { storedAdvice, type Advice } from '../../domain/findings/advice.js';
import { bySeverity, type Finding } from '../../domain/findings/finding.js';
import type { VerdictEvidence } from '../../domain/findings/proof.js';
import { haltKind, type Halt } from '../../domain/halt.js';
import type { Check, EntryOf } from '../../domain/markers/marker.js';
import type { Attempt } from '../../domain/state/attempt.js';
import { needsMergeTest } from '../../domain/state/moved-base.js';
import { entriesFor, notesOf } from '../../domain/tickets/ticket.js';
import { MAX_DESCRIPTION, reportStatus, type Status } from '../../systems/github/pulls/statuses.js';
import { readDefaultBranch } from '../../systems/github/repository/repository.js';
import type { Context } from './context.js';
import { claimAttempt, recordEntry, reportHalt, type Job } from './job.js';
import { briefFindings } from './report.js';

export interface Range {
  base: string;
  head: string;
}

/** A change that a gate or the review is about to judge. */
export interface CheckTarget extends Range {
  context: Context;
  check: Check;
  /** The head of the default branch: where the config, the prompts and the check commands come from. */
  trusted: string;
  /** Present when `advance` asked for the verdict. */
  job: Job | undefined;
}

export async function directTarget(context: Context, check: Check, range: Range): Promise<CheckTarget> {
  return {
    ...range,
    context,
    check,
    trusted: (await readDefaultBranch(context.github)).head,
    job: undefined,
  };
}

/** Gives nothing for a stale or doubled attempt. */
export async function claimTarget(
  context: Context,
  check: Check,
  attempt: Attempt,
): Promise<CheckTarget | undefined> {
  const job = await claimAttempt(context, attempt, check);
  const { base, head } = job?.attempt ?? {};
  return job && base && head
    ? { base, head, context, check, trusted: job.snapshot.defaultBranch.head, job }
    : undefined;
}

/** On the first try at a Story's new commit, its report says all that was posted there. */
function passedSoFar({ head, job }: CheckTarget): Check[] | undefined {
  if (job?.ticket.kind !== 'story' || job.attempt?.tries !== 1 || notesOf(job.ticket, 'halt').length > 0)
    return undefined;
  const verdicts = entriesFor(job.ticket, 'verdict').filter((entry) => entry.head === head);
  return verdicts.every(({ attempt }) => attempt === job.stamp.attempt)
    ? verdicts.map(({ check }) => check)
    : undefined;
}

/** The checks that must pass before `epicline/gates` does. */
function requiredChecks({ check, head, job }: CheckTarget): Check[] {
  if (!job) return check === 'review' ? [] : [check];
  if (job.ticket.kind !== 'story') return ['gate-4'];
  const skipsGate2 = job.ticket.single && !needsMergeTest(job.snapshot, head);
  return skipsGate2 ? ['gate-1', 'review'] : ['gate-1', 'review', 'gate-2'];
}

function postStatus(checkTarget: CheckTarget, status: Status): Promise<void> {
  const { context, check, head, job } = checkTarget;
  const isStory = job?.ticket.kind === 'story';
  // In a sync, `head` is a commit of the base branch. The result is about the merge commit, so it goes there.
  const commit = (!isStory && job?.attempt?.merge) || head;
  const required = requiredChecks(checkTarget);
  const passed = status.state === 'success' ? passedSoFar(checkTarget) : undefined;
  return reportStatus(context.github, { ...status, commit, check, required, passed, link: context.link });
}

export interface Verdict {
  verdict: EntryOf<'verdict'>['verdict'];
  blocking: Finding[];
  advice: Advice[];
  cost: number;
  tokens?: number;
  seconds?: number;
  /** Stored with the verdict, for the sign-off. */
  forSignOff?: VerdictEvidence;
  /** What a gate stores about checks that passed. */
  checks?: Pick<EntryOf<'verdict'>, 'checked' | 'flaky'>;
}

/** GitHub refuses a status whose description has a character outside the Basic Multilingual Plane. */
function forStatus(finding: Pick<Finding, 'summary'> | undefined): string {
  return finding?.summary.replace(/[^ -\ud7ff]/g, '') ?? '';
}

function describePass({ checks, advice }: Verdict): string {
  const passed = checks?.flaky ? 'Passed, but the checks are flaky' : 'Passed';
  if (advice.length === 0) return passed;
  return `${passed}. ${count(advice.length, 'finding')} to consider: ${forStatus(bySeverity(advice)[0])}`;
}

/** Posts the commit status, then tells `advance` through the ticket. */
export async function publishVerdict(checkTarget: CheckTarget, given: Verdict): Promise<void> {
  const { verdict, blocking, cost, tokens, seconds } = given;
  const { context, check, base, head, job } = checkTarget;
  if (context.dryRun) return;
  const descriptions = {
    pass: describePass(given),
    'not-run': 'Not run: switched off in the config',
    fail: `${count(blocking.length, 'blocking finding')}: ${forStatus(blocking[0])}`,
  };
  await postStatus(checkTarget, {
    state: verdict === 'fail' ? 'failure' : 'success',
    description: truncate(descriptions[verdict], MAX_DESCRIPTION),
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
    criteria: check === 'review' ? job.attempt?.criteria : undefined,
    findings,
    ...storedAdvice(given.advice),
    ...given.forSignOff,
    ...given.checks,
    cost,
    tokens: tokens || undefined,
    seconds: seconds || undefined,
  });
}

/** A gate or review that could not finish shows as an error, never as a pass. */
export async function reportNoVerdict(checkTarget: CheckTarget, halt: Halt): Promise<void> {
  if (!checkTarget.context.dryRun && haltKind(halt.reason_code) !== 'temporary')
    await postStatus(checkTarget, {
      state: 'error',
      description: `Could not finish: ${halt.reason_code}`,
    }).catch((error: unknown) => checkTarget.context.log(`The status could not be posted: ${String(error)}`));
  if (checkTarget.job) await reportHalt(checkTarget.job, halt);
}
