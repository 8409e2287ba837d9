// The jobs of a split gate that come before its publisher.
import { blocks } from '../../base/markdown/blocks.js';
import { fence } from '../../base/markdown/escape.js';
import type { Outcome } from '../runtime/outcome.js';
import { CHECKS, dueAudits, RED_GREEN } from './due-audits.js';
import { withSecondRun } from './flaky.js';
import { checksContextOf, type GateRun } from './gate-run.js';
import { readProof, runOwnCode, runProofAlone, runRules } from './gate.js';
import { readJobReport, writeJobReport, type EarlierJobs, type WorkPhase } from './job-hand-off.js';
import { judgePart, type GateResult } from './judge.js';
import { askModels, withoutAgent } from './models.js';
import { CRASHED, type Results } from './results.js';
import { renderPart } from './summary.js';

export interface WorkOutcome extends Outcome {
  /** Why the job must fail. For a job that runs the change, its conclusion is the verdict. */
  failure?: string;
  /** The later jobs that have something to do. */
  due?: WorkPhase[];
  /** From `audits`: whether the change is worth a review, and what the review needs to know. */
  forReview?: Pick<GateResult, 'verdict' | 'audited' | 'proof'>;
}

async function conclude(
  gateRun: GateRun,
  jobs: EarlierJobs,
  phase: WorkPhase,
  results: Results,
): Promise<WorkOutcome> {
  const judged = await judgePart(gateRun, results);
  const onlyChecks = results.size === 1 ? results.get(CHECKS) : undefined;
  // That the checks passed is all in the job's conclusion.
  if (judged.verdict === 'pass' && onlyChecks && !onlyChecks.flaky)
    return { summary: `The checks passed on ${gateRun.change.to.slice(0, 7)}.` };
  return {
    summary: renderPart(judged, gateRun.change.to),
    failure: judged.blocking[0]?.summary,
    handOff: await writeJobReport(gateRun, jobs, phase, { results }),
  };
}

/** The checks, the team's commands and the proof. */
async function checks(gateRun: GateRun, jobs: EarlierJobs): Promise<WorkOutcome> {
  const checksContext = await checksContextOf(gateRun);
  const { results, output } = await withSecondRun(gateRun.gate, () => runOwnCode(gateRun, checksContext));
  const outcome = await conclude(gateRun, jobs, 'work', results);
  return {
    ...outcome,
    summary: blocks(outcome.summary, output && fence(output)),
    due: dueAudits(gateRun.auditPlan, 'model').length > 0 ? ['audits'] : [],
  };
}

async function redGreen(gateRun: GateRun, jobs: EarlierJobs): Promise<WorkOutcome> {
  const proof = await runProofAlone(gateRun, await checksContextOf(gateRun));
  return conclude(gateRun, jobs, 'red-green', proof);
}

/**
 * This job fails only when a model still has to be asked. After a waiver the failed jobs run again, so the missing
 * audits are then made and none is paid for twice.
 */
async function audits(gateRun: GateRun, jobs: EarlierJobs): Promise<WorkOutcome> {
  const { checkTarget, change, auditPlan } = gateRun;
  const { agentKey: key } = checkTarget.context;
  // GitHub's dependency review is left to the publisher, which would have to ask again anyway.
  const offline = { ...gateRun, change: { ...change, reviewDependencies: undefined } };
  const withoutModels = await judgePart(
    gateRun,
    new Map([
      ...(await runRules(offline)),
      ...(await readJobReport(gateRun, jobs, 'work', [RED_GREEN])).results,
      ...readProof(gateRun).results,
    ]),
  );
  if (withoutModels.verdict === 'fail') {
    const results = withoutAgent(gateRun, key);
    const summary = 'No model was asked, because the rules already fail the gate.';
    return {
      summary,
      failure: results.size < dueAudits(auditPlan, 'model').length ? summary : undefined,
      forReview: withoutModels,
      handOff: await writeJobReport(gateRun, jobs, 'audits', { results }),
    };
  }
  const report = await askModels(gateRun, { key, trusted: checkTarget.trusted });
  const judged = await judgePart(gateRun, report.results);
  return {
    summary: renderPart(judged, change.to),
    failure: judged.blocking.find(({ rule }) => rule === CRASHED)?.summary,
    forReview: { ...judged, proof: withoutModels.proof },
    handOff: await writeJobReport(gateRun, jobs, 'audits', report),
  };
}

export const WORK: Record<WorkPhase, (gateRun: GateRun, jobs: EarlierJobs) => Promise<WorkOutcome>> = {
  work: checks,
  'red-green': redGreen,
  audits,
};
