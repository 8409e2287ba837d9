import { evaluate, evaluateToText, holds } from './expressions.js';
import { runJob } from './job.js';

const EMPTY = { string: '', number: 0, boolean: false };

const CANCELLED = { result: 'cancelled', outputs: {} };

function combine(results) {
  const result =
    ['failure', 'cancelled', 'success'].find((each) => results.some((other) => other.result === each)) ??
    'skipped';
  return { result, outputs: Object.assign({}, ...results.map(({ outputs }) => outputs)) };
}

function callWorkflow(runner, run, job, scope, name) {
  const defaults = Object.entries(job.declaredInputs).map(([input, spec]) => [
    input,
    spec.default ?? EMPTY[spec.type],
  ]);
  const inputs = { ...Object.fromEntries(defaults), ...evaluate(job.with ?? {}, scope) };
  const called = { github: scope.github, inputs, secrets: evaluateToText(job.secrets, scope) };
  return runJobs(runner, run, job.called, called, `${name} / `).then(({ result }) => ({
    result,
    outputs: {},
  }));
}

async function runVariant(runner, run, job, scope, name) {
  // Cancelling a run takes its jobs out of their queues.
  const wasCancelled = run.cancelled;
  const unlessCancelled = (start) => (run.cancelled && !wasCancelled ? CANCELLED : start());
  const work = () =>
    job.called
      ? callWorkflow(runner, run, job, scope, name)
      : runner.slots.pass(() => unlessCancelled(() => runJob(runner, run, job, scope, name)));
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
    const scope = { ...workflowScope, needs, matrix: {} };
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
