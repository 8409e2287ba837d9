// Reads workflows and action.yml files with GitHub's parser, into plain data with Expressions in it.
import type { TemplateToken } from '@actions/workflow-parser/templates/tokens/index';
import { language } from '../github-language.js';
import { Expression } from './expressions.js';
import type { Action, Step, Workflow } from './workflow.js';

const { parseWorkflow, parseAction, ensureStatusFunction, NoOperationTraceWriter, isMapping, isSequence } =
  language;

/** Valid syntax that the runner does not carry out. Ignoring it would make a test prove too much. */
export class Unimplemented extends Error {}

export function only(what: string, object: object | null | undefined, ...known: string[]) {
  const unknown = Object.keys(object ?? {}).filter((key) => !known.includes(key));
  if (unknown.length > 0)
    throw new Unimplemented(`The runner does not implement ${unknown.join(', ')} in ${what}.`);
}

function toPlain(token: TemplateToken, key?: string): unknown {
  const { expression, value = null } = token as { expression?: string; value?: string | number | boolean };
  if (key === 'if')
    return new Expression(ensureStatusFunction(expression ?? String(value), token.definitionInfo));
  if (expression !== undefined) return new Expression(expression);
  if (isSequence(token)) return [...token].map((item) => toPlain(item));
  if (!isMapping(token)) return value;
  return Object.fromEntries(
    [...token].map((pair) => [pair.key.toString(), toPlain(pair.value, pair.key.toString())]),
  );
}

const parsed = new Map<string, unknown>();

function parseWith(parser: typeof parseAction, name: string, content: string) {
  if (!parsed.has(content)) {
    const { context, value } = parser({ name, content }, new NoOperationTraceWriter());
    const errors = context.errors.getErrors().map(({ message }) => message);
    if (errors.length > 0 || !value) throw new Error(`Invalid workflow file: ${errors.join('; ')}`);
    parsed.set(content, toPlain(value));
  }
  return parsed.get(content);
}

function checkSteps(steps: Step[] = []) {
  for (const step of steps)
    only('a step', step, 'id', 'name', 'if', 'uses', 'with', 'run', 'shell', 'env', 'continue-on-error');
}

export function readWorkflow(path: string, content: string): Workflow {
  const workflow = parseWith(parseWorkflow, path, content) as Omit<Workflow, 'name' | 'on'> & {
    on: Workflow['on'] | string | string[];
  };
  const on =
    typeof workflow.on === 'string' || Array.isArray(workflow.on)
      ? Object.fromEntries([workflow.on].flat().map((name) => [name, null]))
      : workflow.on;
  return { name: path, ...workflow, on, path };
}

export function checkImplemented(workflow: Workflow) {
  only('a workflow', workflow, 'name', 'run-name', 'on', 'permissions', 'jobs', 'path');
  only('workflow_call', workflow.on.workflow_call, 'inputs', 'outputs', 'secrets');
  for (const job of Object.values(workflow.jobs)) {
    const own = job.uses
      ? ['uses', 'with', 'secrets', 'strategy']
      : ['runs-on', 'timeout-minutes', 'cache-mode', 'strategy', 'env', 'outputs', 'steps'];
    only('a job', job, 'needs', 'if', 'permissions', 'concurrency', ...own);
    only('a strategy', job.strategy, 'matrix', 'fail-fast');
    if (
      job.strategy &&
      (job.strategy['fail-fast'] !== false || Object.keys(job.strategy.matrix).length > 1)
    ) {
      throw new Unimplemented('The runner implements only a matrix of one key with `fail-fast: false`.');
    }
    if (
      job.concurrency instanceof Expression ||
      typeof job.concurrency === 'string' ||
      typeof job.secrets === 'string' ||
      typeof job.permissions === 'string'
    ) {
      throw new Unimplemented('The runner implements concurrency, secrets and permissions only as maps.');
    }
    only('concurrency', job.concurrency, 'group', 'queue', 'cancel-in-progress');
    if (job.concurrency?.['cancel-in-progress'] && job.concurrency.queue === 'max')
      throw new Error('`queue: max` cannot be combined with `cancel-in-progress`.');
    checkSteps(job.steps);
  }
}

export function readAction(path: string, content: string) {
  const action = parseWith(parseAction, path, content) as Action;
  only('an action', action.runs, 'using', 'main', 'steps');
  if (!['node24', 'composite'].includes(action.runs.using))
    throw new Unimplemented(`The runner does not implement ${action.runs.using} actions.`);
  if (action.runs.using === 'composite')
    only('a composite action', action, 'name', 'description', 'inputs', 'runs');
  checkSteps(action.runs.steps);
  return action;
}
