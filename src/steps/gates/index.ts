import type { FailOn } from '../../domain/findings/finding.js';
import { asHalt, HaltError } from '../../domain/halt.js';
import type { Attempt, Gate } from '../../domain/state/attempt.js';
import type { Usage } from '../../domain/usage.js';
import type { Context } from '../runtime/context.js';
import { STALE } from '../runtime/job.js';
import type { Outcome } from '../runtime/outcome.js';
import {
  claimTarget,
  directTarget,
  publishVerdict,
  reportNoVerdict,
  type Range,
} from '../runtime/verdict.js';
import { openGateRun, checksContextOf, type GateRun } from './gate-run.js';
import { runWholeGate } from './gate.js';
import { gather, type EarlierJobs } from './gathering.js';
import { judge, type GateResult } from './judge.js';
import { CRASHED, type Results } from './results.js';
import { renderGate } from './summary.js';
import { WORK, type Worked, type WorkPhase } from './work.js';

export { auditLocally } from './local.js';
export { addedPackages } from './rules/dependencies.js';
export { staleDocs } from './rules/docs-freshness.js';
export { hygiene } from './rules/hygiene.js';
export { UNFINISHED } from './rules/hygiene/leftovers.js';

export type GatePhase =
  { name: 'all' } | { name: WorkPhase; folder: string } | { name: 'publish'; jobs: EarlierJobs };

export interface GateRequest {
  gate: Gate;
  target: { attempt: Attempt } | (Range & { pull?: number });
  failOn: FailOn | undefined;
}

export type GateOutcome = Outcome<GateResult> & Omit<Worked, keyof Outcome>;

async function publish(gateRun: GateRun, results: Results, usage: Usage): Promise<GateOutcome> {
  const { checkTarget, change } = gateRun;
  const result = await judge(gateRun, results);
  const summary = renderGate(result, change.to);
  const [first] = result.blocking;
  // No rework mends an audit that broke, so under `advance` it is no verdict on the change.
  if (checkTarget.job && first && result.blocking.every(({ rule }) => rule === CRASHED)) {
    // Its job was lost. An attempt that ends without a word is made again.
    if (!results.has(first.type)) return { summary, data: result };
    const halt =
      results.get(first.type)?.halt ??
      new HaltError('gate-failed', first.summary, first.suggested_fix).at(checkTarget.check);
    await reportNoVerdict(checkTarget, halt);
    return { summary, data: result, halt };
  }
  await publishVerdict(checkTarget, { ...result, ...usage });
  return { summary, data: result };
}

async function runPhase(gateRun: GateRun, phase: GatePhase): Promise<GateOutcome> {
  if (phase.name !== 'all' && phase.name !== 'publish') return WORK[phase.name](gateRun, phase.folder);
  const { context, trusted } = gateRun.checkTarget;
  // Also in the publisher, which is the one to tell people that there are no checks.
  const checksContext = await checksContextOf(gateRun);
  const { results, usage } =
    phase.name === 'publish'
      ? await gather(gateRun, phase.jobs)
      : await runWholeGate(gateRun, checksContext, { key: context.agentKey, trusted });
  return publish(gateRun, results, usage);
}

/** Runs one gate on a change, or one job's share of it, and reports it as a commit status. */
export async function auditGate(
  context: Context,
  phase: GatePhase,
  { gate, target, failOn }: GateRequest,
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
    return await runPhase(await openGateRun(checkTarget, { gate, failOn, pull }), phase);
  } catch (error) {
    const halt = asHalt(error, check);
    if (publishes) await reportNoVerdict(checkTarget, halt);
    return { summary: '', halt };
  }
}
