import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startProcess, type StartOptions } from '../processes.js';
import { locate } from './calls.js';
import { only, readAction, Unimplemented } from './definitions.js';
import { evaluateToText, holds, type Scope } from './expressions.js';
import type { Job } from './job.js';
import { runProcess } from './process.js';
import type { Runner } from './runner.js';
import { standInFor, type StandIn } from './stand-ins.js';
import type { Step, Values } from './workflow.js';

interface StepResult {
  failed: boolean;
  outputs: Record<string, string>;
}

function hashFile(job: Job, path: string) {
  if (/[*?[]/.test(path)) throw new Unimplemented('The runner does not implement patterns in hashFiles.');
  const file = join(job.workspace, path);
  return existsSync(file) ? createHash('sha256').update(readFileSync(file)).digest('hex') : '';
}

async function runStandIn(
  runner: Runner,
  job: Job,
  { run }: StandIn,
  given: Record<string, string>,
): Promise<StepResult> {
  try {
    return { failed: false, outputs: (await run(runner, job, given)) ?? {} };
  } catch (error) {
    if (error instanceof Unimplemented) throw error;
    job.annotations.push({ level: 'error', message: (error as Error).message });
    return { failed: true, outputs: {} };
  }
}

async function runAction(
  runner: Runner,
  job: Job,
  step: Step & { uses: string },
  scope: Scope,
  home: string | undefined,
  env: Record<string, string>,
): Promise<StepResult> {
  const given = evaluateToText(step.with, scope);
  job.actions.push(step.uses);
  const standIn = standInFor(step.uses);
  if (standIn?.inputs) only(step.uses, given, ...standIn.inputs);
  if (standIn) return runStandIn(runner, job, standIn, given);

  const target = step.uses.startsWith('./')
    ? { home: job.workspace, path: step.uses }
    : locate(step.uses, home, runner.suite);
  const folder = join(target.home, target.path);
  const action = readAction(step.uses, readFileSync(join(folder, 'action.yml'), 'utf8'));
  only(`the inputs of ${step.uses}`, given, ...Object.keys(action.inputs ?? {}));
  const defaults = Object.fromEntries(
    Object.entries(action.inputs ?? {}).map(([name, spec]) => [name, spec?.default]),
  );
  const inputs = { ...evaluateToText(defaults, scope), ...given };

  if (action.runs.using === 'composite') {
    // A composite action sees no secrets, and gets no INPUT_ variables.
    const inner = { github: { ...scope.github, action_path: folder }, runner: scope.runner, inputs };
    const { failed } = await runSteps(runner, job, action.runs.steps ?? [], inner, target.home, {
      ...env,
      GITHUB_ACTION_PATH: folder,
    });
    return { failed, outputs: {} };
  }
  const variables = Object.entries(inputs).map(
    ([name, value]) => [`INPUT_${name.replaceAll(' ', '_').toUpperCase()}`, value] as const,
  );
  const entry = join(folder, action.runs.main);
  const isOfSuite = target.home === runner.suite.folder;
  const start = (options: StartOptions) => runner.machine.startNode(entry, [], options, isOfSuite);
  const result = await runProcess(job, start, {
    ...env,
    ...Object.fromEntries(variables),
  });
  const undeclared = Object.keys(result.outputs).filter((name) => !Object.hasOwn(action.outputs ?? {}, name));
  if (undeclared.length > 0)
    runner.hub.problems.push(`${step.uses} set outputs that it does not declare: ${undeclared.join(', ')}`);
  return result;
}

function runScript(job: Job, step: Step, scope: Scope, env: Record<string, string>) {
  const { run, shell } = evaluateToText({ run: step.run, shell: step.shell }, scope);
  if (shell && shell !== 'bash') throw new Unimplemented(`The runner does not implement the shell ${shell}.`);
  const args = ['--noprofile', '--norc', '-e', ...(shell ? ['-o', 'pipefail'] : []), '-c', run];
  return runProcess(job, (options) => startProcess('bash', args, options), env);
}

export async function runSteps(
  runner: Runner,
  job: Job,
  definitions: Step[],
  outerScope: Scope,
  home: string | undefined,
  outerEnv: Record<string, string> = {},
) {
  const steps: Values = {};
  let failed = false;
  for (const step of definitions) {
    if (job.killed) break;
    const scope = {
      ...outerScope,
      steps,
      env: { ...job.env, ...outerEnv },
      functions: { hashFiles: (path: string) => hashFile(job, path) },
    };
    if (
      !holds(step.if, scope, {
        success: !failed && !job.cancelled,
        failure: failed,
        cancelled: job.cancelled,
      })
    )
      continue;
    const env = { ...outerEnv, ...evaluateToText(step.env, scope) };
    const result = await (step.uses
      ? runAction(runner, job, { ...step, uses: step.uses }, scope, home, env)
      : runScript(job, step, scope, env));
    failed ||= result.failed && step['continue-on-error'] !== true;
    if (step.id) steps[step.id] = { outputs: result.outputs, outcome: result.failed ? 'failure' : 'success' };
  }
  return { failed, steps };
}
