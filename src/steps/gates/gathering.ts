// How the publisher of a split gate turns the ends of the earlier jobs into results.
import { totalUsage, type Usage } from '../../domain/usage.js';
import { CHECKS, dueAudits, RED_GREEN } from './due-audits.js';
import type { GateRun } from './gate-run.js';
import { readProof, runRules } from './gate.js';
import { readJobReport, type EarlierJobs } from './job-hand-off.js';
import { judgePart } from './judge.js';
import { isStrict } from './proof/index.js';
import { withRealQuotes } from './quotes.js';
import { failedChecks, found, notRun, notRunAll, passedChecks, type Results } from './results.js';

async function failsGate(gateRun: GateRun, results: Results): Promise<boolean> {
  return (await judgePart(gateRun, results)).verdict === 'fail';
}

/**
 * The tested code could have written this hand-off. So it may explain a failure, or add one, but the job's
 * conclusion alone can say that all went well.
 */
async function fromChecksJob(gateRun: GateRun, jobs: EarlierJobs, hasProof: boolean): Promise<Results> {
  const { result = 'not given', digest } = jobs.work ?? {};
  const attempt = gateRun.checkTarget.job?.attempt;
  if (result === 'skipped' && attempt?.known) return new Map([[CHECKS, passedChecks()]]);

  const commands = dueAudits(gateRun.auditPlan, 'command').map(({ name }) => name);
  const names = [CHECKS, ...commands, ...(hasProof ? [RED_GREEN] : [])];
  const { results } = await readJobReport(gateRun, jobs, 'work', names);
  if (result === 'success') {
    const passed = commands.map((name) => [name, found([])] as const);
    return new Map([...passed, ...results, [CHECKS, passedChecks(results.get(CHECKS)?.flaky)]]);
  }
  // A job that left no word was probably lost. With no result the attempt is made again, and no agent is sent for.
  if (!digest && attempt?.tries === 1) return results;

  const { summary: cause, detail: output } = results.get(CHECKS)?.observations[0] ?? {};
  if (result === 'failure' && !cause && (await failsGate(gateRun, results)))
    return results.set(CHECKS, found([]));
  const summary = `The job that runs the checks ended as "${result}". ${cause ?? ''}`;
  return results.set(CHECKS, failedChecks(summary.trim(), output));
}

/** What stands for a proof whose result the checks' job did not hand over. A strict one then fails the gate. */
function withoutProofResult({ change }: GateRun, jobs: EarlierJobs): Results {
  if (jobs.work?.result !== 'success') return new Map();
  if (!isStrict(change))
    return new Map([[RED_GREEN, notRun('no result came from the job that runs the checks')]]);
  // The job would have failed if a strict proof had.
  return new Map(jobs.conclusionsOnly ? [[RED_GREEN, found([])]] : []);
}

/** For a workflow that runs the proof in a job of its own. That job's conclusion counts as the checks' does. */
async function fromProofJob(gateRun: GateRun, jobs: EarlierJobs): Promise<Results> {
  const { results } = await readJobReport(gateRun, jobs, 'red-green', [RED_GREEN]);
  if (jobs['red-green']?.result === 'success') return new Map([[RED_GREEN, found([])], ...results]);
  return (await failsGate(gateRun, results)) ? results : new Map();
}

async function fromJobsThatRunCode(gateRun: GateRun, jobs: EarlierJobs): Promise<Results> {
  const proof = readProof(gateRun);
  const results = await fromChecksJob(gateRun, jobs, proof.needsRuns);
  if (!proof.needsRuns) return new Map([...proof.results, ...results]);

  const hasOwnJob = (jobs['red-green']?.result ?? 'skipped') !== 'skipped';
  if (!hasOwnJob || !isStrict(gateRun.change))
    return new Map([...withoutProofResult(gateRun, jobs), ...results]);
  results.delete(RED_GREEN);
  return new Map([...results, ...(await fromProofJob(gateRun, jobs))]);
}

async function fromModelJob(
  gateRun: GateRun,
  jobs: EarlierJobs,
): Promise<{ results: Results; usage?: Usage }> {
  const due = dueAudits(gateRun.auditPlan, 'model');
  if (!jobs.audits) return { results: notRunAll(due, 'this run has no job with a model key') };
  const { results, usage } = await readJobReport(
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
  const models = await fromModelJob(gateRun, jobs);
  const results: Results = new Map([
    ...(await runRules(gateRun)),
    ...(await fromJobsThatRunCode(gateRun, jobs)),
    ...models.results,
  ]);
  return { results, usage: models.usage ?? totalUsage([]) };
}
