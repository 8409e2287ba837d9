import { join } from 'node:path';
import { z } from 'zod';
import { blocks } from '../../base/markdown/blocks.js';
import { fence } from '../../base/markdown/escape.js';
import { usageSchema, type Usage } from '../../domain/usage.js';
import { readHandOff, refuseHandOff, writeHandOff } from '../runtime/hand-off.js';
import type { Outcome } from '../runtime/outcome.js';
import { CHECKS, dueOf } from './due-audits.js';
import { workshopOf, type Sitting } from './gate-run.js';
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
  { trial }: Sitting,
  parent: string,
  phase: WorkPhase,
  results: Results,
  usage?: Usage,
) {
  const folder = join(parent, phase);
  const result = { head: trial.head, results: [...results], usage };
  return { folder, digest: await writeHandOff(folder, `gate-${phase}`, { result }) };
}

export async function takeOver({ trial }: Sitting, parent: string, phase: WorkPhase, digest: string) {
  const { result } = await readHandOff(
    { folder: join(parent, phase), digest },
    `gate-${phase}`,
    reportSchema,
  );
  if (result?.head !== trial.head) throw refuseHandOff('it is about another commit than the head');
  return { results: new Map(result.results), usage: result.usage };
}

async function conclude(
  sitting: Sitting,
  folder: string,
  phase: WorkPhase,
  results: Results,
): Promise<Worked> {
  const judged = await judgePart(sitting, results);
  // That the checks passed is all in the job's conclusion.
  if (judged.verdict === 'pass' && results.size === 1 && results.has(CHECKS))
    return { summary: `The checks passed on ${sitting.change.to.slice(0, 7)}.` };
  return {
    summary: renderPart(judged, sitting.change.to),
    failure: judged.blocking[0]?.summary,
    handOff: await handOver(sitting, folder, phase, results),
  };
}

/** A proof that is only advice runs here too, and so costs no job. */
async function checks(sitting: Sitting, folder: string): Promise<Worked> {
  const workshop = await workshopOf(sitting);
  const { experiment } = await readProof(sitting);
  const { results, output } = await runOwnCode(sitting, workshop);
  const demanded = isDemanded(sitting.change);
  const advice =
    experiment && !demanded && output === undefined ? await runExperiment(sitting, experiment, workshop) : [];
  const worked = await conclude(sitting, folder, 'work', new Map([...results, ...advice]));
  const due: WorkPhase[] = [];
  if (experiment && demanded) due.push('red-green');
  if (dueOf(sitting.agenda, 'model').length > 0) due.push('audits');
  return { ...worked, summary: blocks(worked.summary, output && fence(output)), due };
}

async function redGreen(sitting: Sitting, folder: string): Promise<Worked> {
  const { experiment, results } = await readProof(sitting);
  const proof = experiment ? await runExperiment(sitting, experiment, await workshopOf(sitting)) : results;
  return conclude(sitting, folder, 'red-green', proof);
}

/**
 * It fails when a model still has to be asked, and only then: running the failed jobs again, as is done after a
 * waiver, then asks what is missing and pays for nothing twice.
 */
async function audits(sitting: Sitting, folder: string): Promise<Worked> {
  const { trial, change, agenda } = sitting;
  const { agentKey: key } = trial.context;
  // GitHub's dependency review is left to the publisher, which would have to ask again anyway.
  const offline = { ...sitting, change: { ...change, reviewDependencies: undefined } };
  const ruled = await judgePart(
    sitting,
    new Map([...(await runRules(offline)), ...(await readProof(sitting)).results]),
  );
  if (ruled.verdict === 'fail') {
    const results = withoutAgent(sitting, key);
    const summary = 'No model was asked, because the rules already fail the gate.';
    const failure = results.size < dueOf(agenda, 'model').length ? summary : undefined;
    return { summary, failure, sofar: ruled, handOff: await handOver(sitting, folder, 'audits', results) };
  }
  const { results, usage } = await askModels(sitting, { key, trusted: trial.trusted });
  const judged = await judgePart(sitting, results);
  return {
    summary: renderPart(judged, change.to),
    failure: judged.blocking.find(({ rule }) => rule === CRASHED)?.summary,
    sofar: judged,
    handOff: await handOver(sitting, folder, 'audits', results, usage),
  };
}

export const WORK: Record<WorkPhase, (sitting: Sitting, folder: string) => Promise<Worked>> = {
  work: checks,
  'red-green': redGreen,
  audits,
};
