import { found } from '../github/errors.js';
import type { JobResult, Run } from '../github/records.js';
import { cancelRun } from '../github/routes/actions.js';
import type { Concurrency } from './concurrency.js';
import { evaluate, evaluateToText, holds, type Scope } from './expressions.js';
import { runJob } from './job.js';
import type { Runner } from './runner.js';
import type { ResolvedJob, Values } from './workflow.js';

const EMPTY: Values = { string: '', number: 0, boolean: false };

interface Ended extends JobResult {
  reran?: boolean;
}

/** `chain` holds the results of all jobs before it, direct or not. */
type EndedInChain = Ended & { chain: string[] };

const CANCELLED: Ended = { result: 'cancelled', outputs: {} };

function combine(results: Ended[]) {
  const result =
    ['failure', 'cancelled', 'success'].find((each) => results.some((other) => other.result === each)) ??
    'skipped';
  const outputs = Object.fromEntries(results.flatMap((each) => Object.entries(each.outputs)));
  return { result, outputs, reran: results.some(({ reran }) => reran) };
}

async function callWorkflow(
  runner: Runner,
  run: Run,
  job: ResolvedJob,
  scope: Scope,
  name: string,
): Promise<Ended> {
  const defaults = Object.entries(job.declaredInputs ?? {}).map(
    ([input, spec]) => [input, spec?.default ?? EMPTY[spec?.type ?? '']] as const,
  );
  const inputs = { ...Object.fromEntries(defaults), ...(evaluate(job.with ?? {}, scope) as Values) };
  const called = {
    github: scope.github,
    inputs,
    secrets: evaluateToText(job.secrets, scope),
    followsRerun: scope.followsRerun,
  };
  const { jobs, ...ended } = await runJobs(runner, run, job.called ?? [], called, `${name} / `);
  const outputs = Object.entries(job.declaredOutputs ?? {}).map(([id, { value }]) => [id, value] as const);
  return { ...ended, outputs: evaluateToText(Object.fromEntries(outputs), { ...called, jobs }) };
}

/** When failed jobs run again, one that succeeded keeps its result, unless a job before it ran again. */
async function runOrKeep(runner: Runner, run: Run, job: ResolvedJob, scope: Scope, name: string) {
  const earlier = run.results.get(name);
  if (earlier?.result === 'success' && !scope.followsRerun) return { ...earlier, reran: false };
  const ended = await runJob(runner, run, job, scope, name);
  // An output that is not set again keeps its value from the attempt before.
  const result = { ...ended, outputs: { ...earlier?.outputs, ...ended.outputs } };
  run.results.set(name, result);
  return { ...result, reran: run.attempt > 1 };
}

async function runVariant(
  runner: Runner,
  run: Run,
  job: ResolvedJob,
  scope: Scope,
  name: string,
): Promise<Ended> {
  // Cancelling a run takes its jobs out of their queues.
  const wasCancelled = run.cancelled;
  const unlessCancelled = (start: () => Promise<Ended>) =>
    run.cancelled && !wasCancelled ? CANCELLED : start();
  const work = async () =>
    job.called
      ? callWorkflow(runner, run, job, scope, name)
      : ((await runner.slots.pass(() => unlessCancelled(() => runOrKeep(runner, run, job, scope, name)))) ??
        CANCELLED);
  if (!job.concurrency) return work();
  const concurrency = evaluate(job.concurrency, scope) as Concurrency;
  return (await runner.groups.run(concurrency, work, () => cancelRun(run))) ?? CANCELLED;
}

/** Runs one workflow's jobs, each as soon as the jobs that it needs have ended. */
export async function runJobs(
  runner: Runner,
  run: Run,
  jobs: ResolvedJob[],
  workflowScope: Scope,
  prefix = '',
): Promise<Ended & { jobs: Record<string, JobResult> }> {
  const started = new Map<string, Promise<EndedInChain>>();
  const start = (id: string) => {
    const running = started.get(id) ?? runWhenDue(found(jobs.find((job) => job.id === id)));
    started.set(id, running);
    return running;
  };

  async function runWhenDue(job: ResolvedJob): Promise<EndedInChain> {
    const before = await Promise.all(job.needs.map(start));
    const needs = Object.fromEntries(
      before.map(({ result, outputs }, index) => [job.needs[index], { result, outputs }]),
    );
    const followsRerun = Boolean(workflowScope.followsRerun) || before.some(({ reran }) => reran);
    const scope = { ...workflowScope, needs, matrix: {}, followsRerun };
    // `success()` and `failure()` look at all earlier jobs of the chain, not only the direct ones.
    const chain = before.flatMap((each) => [each.result, ...each.chain]);
    const name = prefix + job.id;
    if (
      !holds(job.if, scope, {
        success: !run.cancelled && chain.every((result) => result === 'success'),
        cancelled: run.cancelled,
        failure: chain.includes('failure'),
      })
    ) {
      run.jobs.push({ id: runner.hub.nextId(), name, result: 'skipped', createdAt: runner.hub.now() });
      return { result: 'skipped', outputs: {}, chain };
    }
    if (!job.strategy) return { ...(await runVariant(runner, run, job, scope, name)), chain };

    const [[key, values]] = Object.entries(evaluate(job.strategy.matrix, scope) as Record<string, string[]>);
    if (values.length === 0) throw new Error(`Matrix vector '${key}' does not contain any values.`);
    const variants = values.map((value) =>
      runVariant(runner, run, job, { ...scope, matrix: { [key]: value } }, `${name} (${value})`),
    );
    return { ...combine(await Promise.all(variants)), chain };
  }

  const ended = await Promise.all(jobs.map(({ id }) => start(id)));
  const byId = ended.map(({ result, outputs }, index) => [jobs[index].id, { result, outputs }] as const);
  return { ...combine(ended), jobs: Object.fromEntries(byId) };
}
