import { truncate } from '../../base/markdown/escape.js';
import type { FailOn } from '../../domain/findings/finding.js';
import { asHalt, HaltError } from '../../domain/halt.js';
import type { Attempt, Gate } from '../../domain/state/attempt.js';
import type { Usage } from '../../domain/usage.js';
import type { Context } from '../runtime/context.js';
import { callsFor } from '../runtime/halves.js';
import { STALE } from '../runtime/job.js';
import type { Outcome } from '../runtime/outcome.js';
import {
  claimTarget,
  directTarget,
  publishVerdict,
  reportNoVerdict,
  type Range,
  type Verdict,
} from '../runtime/verdict.js';
import { adviceOf } from './advice.js';
import { CHECKS } from './due-audits.js';
import { openGateRun, checksContextOf, type GateRun } from './gate-run.js';
import { runWholeGate } from './gate.js';
import { gather } from './gathering.js';
import type { EarlierJobs, WorkPhase } from './job-hand-off.js';
import { judge, type GateResult } from './judge.js';
import { keyToStore, notingReuse } from './known-checks.js';
import { CRASHED, type Results } from './results.js';
import { renderGate } from './summary.js';
import { WORK, type WorkOutcome } from './work.js';

export type { EarlierJobs, JobEnd } from './job-hand-off.js';
export { openChange } from './change.js';
export { findKnownChecks } from './known-checks.js';
export { auditLocally } from './local.js';
export { proofWithoutRuns, runExperiments } from './proof/index.js';
export { addedPackages } from './rules/dependencies.js';
export { isManifest } from './rules/dependencies/manifests.js';
export { staleDocs } from './rules/docs-freshness.js';
export { hygiene } from './rules/hygiene.js';
export { UNFINISHED } from './rules/hygiene/leftovers.js';

export type GatePhase =
  { name: 'all' } | ({ name: WorkPhase } & EarlierJobs) | { name: 'publish'; jobs: EarlierJobs };

export interface GateRequest {
  gate: Gate;
  target: { attempt: Attempt } | (Range & { pull?: number });
  failOn: FailOn | undefined;
  /** The caller gives the result's `proof` to the review, which then judges the changed behaviours. */
  reviewFollows?: boolean;
}

export type GateOutcome = Outcome<GateResult> & Omit<WorkOutcome, keyof Outcome>;

const MAX_FLAKY_TEXT = 200;

/** Checks that passed are stored for later gates. In a split gate, only the job's conclusion can say that they did. */
async function checksToStore(
  gateRun: GateRun,
  phase: GatePhase,
  results: Results,
): Promise<Verdict['checks']> {
  const checks = results.get(CHECKS);
  const hasPassed =
    phase.name === 'publish' ? phase.jobs.work?.result === 'success' : checks?.observations.length === 0;
  return hasPassed
    ? { checked: await keyToStore(gateRun), flaky: checks?.flaky && truncate(checks.flaky, MAX_FLAKY_TEXT) }
    : undefined;
}

async function publish(
  gateRun: GateRun,
  phase: GatePhase,
  results: Results,
  usage: Usage,
): Promise<GateOutcome> {
  const { checkTarget, change } = gateRun;
  const result = await judge(gateRun, notingReuse(gateRun, results));
  const summary = renderGate(result, change.to);
  const [first] = result.blocking;
  // An agent cannot mend an audit that crashed, so a Story is not sent back for one.
  if (checkTarget.job && first && result.blocking.every(({ rule }) => rule === CRASHED)) {
    // The audit's job was lost. `advance` starts an attempt again if it stored no result.
    if (!results.has(first.type)) return { summary, data: result };
    const halt =
      results.get(first.type)?.halt ??
      new HaltError('gate-failed', first.summary, first.suggested_fix).at(checkTarget.check);
    await reportNoVerdict(checkTarget, { ...halt, spent: usage });
    return { summary, data: result, halt };
  }
  const checks = await checksToStore(gateRun, phase, results);
  await publishVerdict(checkTarget, { ...result, ...usage, checks, advice: adviceOf(gateRun, result) });
  return { summary, data: result };
}

async function runPhase(gateRun: GateRun, phase: GatePhase): Promise<GateOutcome> {
  if (phase.name !== 'all' && phase.name !== 'publish') return WORK[phase.name](gateRun, phase);
  const { context, trusted } = gateRun.checkTarget;
  // Also in the publisher, which is the one to tell people that there are no checks.
  const checksContext = await checksContextOf(gateRun);
  const { results, usage } =
    phase.name === 'publish'
      ? await gather(gateRun, phase.jobs)
      : await runWholeGate(gateRun, checksContext, { key: context.agentKey, trusted });
  return publish(gateRun, phase, results, usage);
}

/** Runs one gate on a change, or one job's share of it, and reports it as a commit status. */
export async function auditGate(
  context: Context,
  phase: GatePhase,
  { gate, target, failOn, reviewFollows }: GateRequest,
): Promise<GateOutcome> {
  const check = `gate-${gate}` as const;
  const publishes = phase.name === 'all' || phase.name === 'publish';
  const [checkTarget, pull] =
    'attempt' in target
      ? [await claimTarget(context, check, target.attempt)]
      : [await directTarget(context, check, target), target.pull];
  // A job that ran nothing must not succeed, since the publisher takes its success as a result.
  if (!checkTarget) return publishes ? STALE : { ...STALE, failure: STALE.summary };
  try {
    const gateRun = await openGateRun(checkTarget, { gate, failOn, pull });
    return await callsFor(checkTarget.job).during(() => runPhase({ ...gateRun, reviewFollows }, phase));
  } catch (error) {
    const halt = asHalt(error, check);
    if (publishes) await reportNoVerdict(checkTarget, halt);
    return { summary: '', halt };
  }
}
