// Reads workflows and action.yml files with GitHub's parser, into plain data with Expressions in it.
import { language } from '../github-language.js';
import { Expression } from './expressions.js';

const { parseWorkflow, parseAction, ensureStatusFunction, NoOperationTraceWriter, TokenType } = language;

/** Valid syntax that the runner does not carry out. Ignoring it would make a test prove too much. */
export class Unimplemented extends Error {}

export function only(what, object, ...known) {
  const unknown = Object.keys(object ?? {}).filter((key) => !known.includes(key));
  if (unknown.length > 0)
    throw new Unimplemented(`The runner does not implement ${unknown.join(', ')} in ${what}.`);
}

function toPlain(token, key) {
  if (key === 'if')
    return new Expression(
      ensureStatusFunction(token.expression ?? String(token.value), token.definitionInfo),
    );
  switch (token.templateTokenType) {
    case TokenType.BasicExpression:
      return new Expression(token.expression);
    case TokenType.Sequence:
      return [...token].map((item) => toPlain(item));
    case TokenType.Mapping:
      return Object.fromEntries(
        [...token].map((pair) => [pair.key.value, toPlain(pair.value, pair.key.value)]),
      );
    default:
      return token.value ?? null;
  }
}

const parsed = new Map();

function parseWith(parser, name, content) {
  if (!parsed.has(content)) {
    const { context, value } = parser({ name, content }, new NoOperationTraceWriter());
    const errors = context.errors.getErrors().map(({ message }) => message);
    if (errors.length > 0) throw new Error(`Invalid workflow file: ${errors.join('; ')}`);
    parsed.set(content, toPlain(value));
  }
  return parsed.get(content);
}

function checkSteps(steps = []) {
  for (const step of steps)
    only('a step', step, 'id', 'name', 'if', 'uses', 'with', 'run', 'shell', 'env', 'continue-on-error');
}

export function readWorkflow(path, content) {
  const workflow = parseWith(parseWorkflow, path, content);
  const on =
    typeof workflow.on === 'string' || Array.isArray(workflow.on)
      ? Object.fromEntries([workflow.on].flat().map((name) => [name, null]))
      : workflow.on;
  return { name: path, ...workflow, on, path };
}

export function checkImplemented(workflow) {
  only('a workflow', workflow, 'name', 'run-name', 'on', 'permissions', 'jobs', 'path');
  only('workflow_call', workflow.on.workflow_call, 'inputs', 'secrets');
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
      job.secrets === 'inherit' ||
      typeof job.permissions === 'string'
    ) {
      throw new Unimplemented('The runner implements concurrency, secrets and permissions only as maps.');
    }
    only('concurrency', job.concurrency, 'group', 'queue');
    checkSteps(job.steps);
  }
}

export function readAction(path, content) {
  const action = parseWith(parseAction, path, content);
  only('an action', action.runs, 'using', 'main', 'steps');
  if (!['node24', 'composite'].includes(action.runs.using))
    throw new Unimplemented(`The runner does not implement ${action.runs.using} actions.`);
  if (action.runs.using === 'composite')
    only('a composite action', action, 'name', 'description', 'inputs', 'runs');
  checkSteps(action.runs.steps);
  return action;
}
