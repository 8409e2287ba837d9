import { join } from 'node:path';
import { z } from 'zod';
import { blocks } from '../../base/markdown/blocks.js';
import { fence } from '../../base/markdown/escape.js';
import { usageSchema, type Usage } from '../../domain/usage.js';
import { readHandOff, refuseHandOff, writeHandOff } from '../runtime/hand-off.js';
import type { Outcome } from '../runtime/outcome.js';
import { CHECKS, dueAudits } from './due-audits.js';
import { checksContextOf, type GateRun } from './gate-run.js';
import { readProof, runExperiment, runOwnCode, runRules } from './gate.js';
import { judgePart, type GateResult } from './judge.js';
import { askModels, withoutAgent } from './models.js';
import { isDemanded } from './red-green.js';
import { CRASHED, resultSchema, type Results } from './results.js';
import { renderPart } from './summary.js';

/** The jobs before the publisher. `work` runs the checks, and `audits` is the one with a model key. */
export type WorkPhase = 'work' | 'red-green' | 'audits';

export interface Worked extends Outcome {
  /** Why the job must fail. For a job that runs the change, its conclusion is the verdict. */
  failure?: string;
  /** The later jobs that have something to do. */
  due?: WorkPhase[];
  /** From `audits`: whether the change is worth a review, and what the review need not look at again. */
  sofar?: Pick<GateResult, 'verdict' | 'audited'>;
}

const reportSchema = z.strictObject({
  head: z.string(),
  results: z.array(z.tuple([z.string(), resultSchema])),
  usage: usageSchema.optional(),
});

async function handOver(
  { checkTarget }: GateRun,
  parent: string,
  phase: WorkPhase,
  results: Results,
  usage?: Usage,
) {
  const folder = join(parent, phase);
  const result = { head: checkTarget.head, results: [...results], usage };
  return { folder, digest: await writeHandOff(folder, `gate-${phase}`, { result }) };
}

export async function takeOver({ checkTarget }: GateRun, parent: string, phase: WorkPhase, digest: string) {
  const { result } = await readHandOff(
    { folder: join(parent, phase), digest },
    `gate-${phase}`,
    reportSchema,
  );
  if (result?.head !== checkTarget.head) throw refuseHandOff('it is about another commit than the head');
  return { results: new Map(result.results), usage: result.usage };
}

async function conclude(
  gateRun: GateRun,
  folder: string,
  phase: WorkPhase,
  results: Results,
): Promise<Worked> {
  const judged = await judgePart(gateRun, results);
  // That the checks passed is all in the job's conclusion.
  if (judged.verdict === 'pass' && results.size === 1 && results.has(CHECKS))
    return { summary: `The checks passed on ${gateRun.change.to.slice(0, 7)}.` };
  return {
    summary: renderPart(judged, gateRun.change.to),
    failure: judged.blocking[0]?.summary,
    handOff: await handOver(gateRun, folder, phase, results),
  };
}

/** A proof that is only advice runs here too, and so costs no job. */
async function checks(gateRun: GateRun, folder: string): Promise<Worked> {
  const checksContext = await checksContextOf(gateRun);
  const { experiment } = await readProof(gateRun);
  const { results, output } = await runOwnCode(gateRun, checksContext);
  const demanded = isDemanded(gateRun.change);
  const advice =
    experiment && !demanded && output === undefined
      ? await runExperiment(gateRun, experiment, checksContext)
      : [];
  const worked = await conclude(gateRun, folder, 'work', new Map([...results, ...advice]));
  const due: WorkPhase[] = [];
  if (experiment && demanded) due.push('red-green');
  if (dueAudits(gateRun.auditPlan, 'model').length > 0) due.push('audits');
  return { ...worked, summary: blocks(worked.summary, output && fence(output)), due };
}

async function redGreen(gateRun: GateRun, folder: string): Promise<Worked> {
  const { experiment, results } = await readProof(gateRun);
  const proof = experiment
    ? await runExperiment(gateRun, experiment, await checksContextOf(gateRun))
    : results;
  return conclude(gateRun, folder, 'red-green', proof);
}

/**
 * It fails when a model still has to be asked, and only then: running the failed jobs again, as is done after a
 * waiver, then asks what is missing and pays for nothing twice.
 */
async function audits(gateRun: GateRun, folder: string): Promise<Worked> {
  const { checkTarget, change, auditPlan } = gateRun;
  const { agentKey: key } = checkTarget.context;
  // GitHub's dependency review is left to the publisher, which would have to ask again anyway.
  const offline = { ...gateRun, change: { ...change, reviewDependencies: undefined } };
  const ruled = await judgePart(
    gateRun,
    new Map([...(await runRules(offline)), ...(await readProof(gateRun)).results]),
  );
  if (ruled.verdict === 'fail') {
    const results = withoutAgent(gateRun, key);
    const summary = 'No model was asked, because the rules already fail the gate.';
    const failure = results.size < dueAudits(auditPlan, 'model').length ? summary : undefined;
    return { summary, failure, sofar: ruled, handOff: await handOver(gateRun, folder, 'audits', results) };
  }
  const { results, usage } = await askModels(gateRun, { key, trusted: checkTarget.trusted });
  const judged = await judgePart(gateRun, results);
  return {
    summary: renderPart(judged, change.to),
    failure: judged.blocking.find(({ rule }) => rule === CRASHED)?.summary,
    sofar: judged,
    handOff: await handOver(gateRun, folder, 'audits', results, usage),
  };
}

export const WORK: Record<WorkPhase, (gateRun: GateRun, folder: string) => Promise<Worked>> = {
  work: checks,
  'red-green': redGreen,
  audits,
};
