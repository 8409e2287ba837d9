import { evaluate, evaluateToText, holds } from './expressions.js';
import { runJob } from './job.js';

const EMPTY = { string: '', number: 0, boolean: false };

const CANCELLED = { result: 'cancelled', outputs: {} };

function combine(results) {
  const result =
    ['failure', 'cancelled', 'success'].find((each) => results.some((other) => other.result === each)) ??
    'skipped';
  const outputs = Object.assign({}, ...results.map((each) => each.outputs));
  return { result, outputs, reran: results.some(({ reran }) => reran) };
}

function callWorkflow(runner, run, job, scope, name) {
  const defaults = Object.entries(job.declaredInputs).map(([input, spec]) => [
    input,
    spec.default ?? EMPTY[spec.type],
  ]);
  const inputs = { ...Object.fromEntries(defaults), ...evaluate(job.with ?? {}, scope) };
  const called = {
    github: scope.github,
    inputs,
    secrets: evaluateToText(job.secrets, scope),
    followsRerun: scope.followsRerun,
  };
  return runJobs(runner, run, job.called, called, `${name} / `).then((ended) => ({ ...ended, outputs: {} }));
}

/** When failed jobs run again, one that succeeded keeps its result, unless a job before it ran again. */
async function runOrKeep(runner, run, job, scope, name) {
  const earlier = run.results.get(name);
  if (earlier?.result === 'success' && !scope.followsRerun) return { ...earlier, reran: false };
  const result = await runJob(runner, run, job, scope, name);
  run.results.set(name, result);
  return { ...result, reran: run.attempt > 1 };
}

async function runVariant(runner, run, job, scope, name) {
  // Cancelling a run takes its jobs out of their queues.
  const wasCancelled = run.cancelled;
  const unlessCancelled = (start) => (run.cancelled && !wasCancelled ? CANCELLED : start());
  const work = () =>
    job.called
      ? callWorkflow(runner, run, job, scope, name)
      : runner.slots.pass(() => unlessCancelled(() => runOrKeep(runner, run, job, scope, name)));
  if (!job.concurrency) return work();
  return (await runner.groups.run(evaluate(job.concurrency, scope), work)) ?? CANCELLED;
}

/** Runs one workflow's jobs, each as soon as the jobs that it needs have ended. */
export async function runJobs(runner, run, jobs, workflowScope, prefix = '') {
  const started = new Map();
  const start = (id) => {
    if (!started.has(id)) started.set(id, runWhenDue(jobs.find((job) => job.id === id)));
    return started.get(id);
  };

  async function runWhenDue(job) {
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

    const [[key, values]] = Object.entries(evaluate(job.strategy.matrix, scope));
    if (values.length === 0) throw new Error(`Matrix vector '${key}' does not contain any values.`);
    const variants = values.map((value) =>
      runVariant(runner, run, job, { ...scope, matrix: { [key]: value } }, `${name} (${value})`),
    );
    return { ...combine(await Promise.all(variants)), chain };
  }

  return combine(await Promise.all(jobs.map(({ id }) => start(id))));
}
