import { totalUsage, type Usage } from '../../domain/usage.js';
import { CHECKS, dueAudits, RED_GREEN } from './due-audits.js';
import type { GateRun } from './gate-run.js';
import { readProof, runRules } from './gate.js';
import { judgePart } from './judge.js';
import { withRealQuotes } from './quotes.js';
import { isDemanded } from './red-green.js';
import { failedChecks, found, notRun, notRunAll, type Results } from './results.js';
import { takeOver, type WorkPhase } from './work.js';

/** How an earlier job ended, and the digest of its hand-off if it left one. */
export interface JobEnd {
  result: string;
  digest?: string;
}

/** A job that the workflow does not have is absent. The checks' job never is. */
export interface EarlierJobs {
  folder: string;
  work: JobEnd;
  'red-green'?: JobEnd;
  audits?: JobEnd;
}

/** Only what a job was asked for is taken from it. */
async function resultsOf(gateRun: GateRun, jobs: EarlierJobs, phase: WorkPhase, names: string[]) {
  const digest = jobs[phase]?.digest;
  const taken = digest ? await takeOver(gateRun, jobs.folder, phase, digest) : undefined;
  const results: Results = new Map([...(taken?.results ?? [])].filter(([name]) => names.includes(name)));
  return { results, usage: taken?.usage };
}

const blocks = async (gateRun: GateRun, results: Results) =>
  (await judgePart(gateRun, results)).verdict === 'fail';

/**
 * The tested code could have written this hand-off. So it may explain a failure, or add one, but the job's
 * conclusion alone can say that all went well.
 */
async function fromChecksJob(gateRun: GateRun, jobs: EarlierJobs, advice: string[]): Promise<Results> {
  const commands = dueAudits(gateRun.auditPlan, 'command').map(({ name }) => name);
  const { results } = await resultsOf(gateRun, jobs, 'work', [CHECKS, ...commands, ...advice]);
  const { result } = jobs.work;
  if (result === 'success') {
    const passed: Results = new Map(commands.map((name) => [name, found([])]));
    const untold = advice.map(
      (name) => [name, notRun('no result came from the job that runs the checks')] as const,
    );
    return new Map([...passed, ...untold, ...results, [CHECKS, found([])]]);
  }
  const cause = results.get(CHECKS)?.observations[0]?.summary;
  if (result === 'failure' && !cause && (await blocks(gateRun, results)))
    return results.set(CHECKS, found([]));
  return results.set(
    CHECKS,
    failedChecks(`The job that runs the checks ended as "${result}". ${cause ?? ''}`.trim()),
  );
}

/** The same holds here. A job that ended badly and does not say why leaves the proof without a result. */
async function fromProofJob(gateRun: GateRun, jobs: EarlierJobs): Promise<Results> {
  const { results } = await resultsOf(gateRun, jobs, 'red-green', [RED_GREEN]);
  if (jobs['red-green']?.result === 'success') return new Map([[RED_GREEN, found([])], ...results]);
  return (await blocks(gateRun, results)) ? results : new Map();
}

async function fromModelJob(
  gateRun: GateRun,
  jobs: EarlierJobs,
): Promise<{ results: Results; usage?: Usage }> {
  const due = dueAudits(gateRun.auditPlan, 'model');
  if (!jobs.audits) return { results: notRunAll(due, 'this run has no job with a model key') };
  const { results, usage } = await resultsOf(
    gateRun,
    jobs,
    'audits',
    due.map(({ name }) => name),
  );
  for (const [name, result] of results) results.set(name, await withRealQuotes(gateRun, result, name));
  return { results, usage };
}

/** Runs the rules, and takes everything else from the earlier jobs. Nothing of the change is run. */
export async function gather(
  gateRun: GateRun,
  jobs: EarlierJobs,
): Promise<{ results: Results; usage: Usage }> {
  const proof = await readProof(gateRun);
  const demanded = isDemanded(gateRun.change);
  const models = await fromModelJob(gateRun, jobs);
  const results: Results = new Map([
    ...(await runRules(gateRun)),
    ...proof.results,
    ...(await fromChecksJob(gateRun, jobs, proof.experiment && !demanded ? [RED_GREEN] : [])),
    ...(proof.experiment && demanded ? await fromProofJob(gateRun, jobs) : []),
    ...models.results,
  ]);
  return { results, usage: models.usage ?? totalUsage([]) };
}
