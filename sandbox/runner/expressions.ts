import { language } from '../github-language.js';

const { Evaluator, Lexer, Parser, data, truthy } = language;

/** A `${{ }}` in a workflow. Text with several has become one call to `format`. */
export class Expression {
  constructor(source) {
    this.source = source;
  }
}

const toData = (value) => JSON.parse(JSON.stringify(value ?? null), data.reviver);

function run(source, { functions = {}, ...contexts }) {
  const definitions = Object.entries(functions).map(([name, call]) => ({
    name,
    minArgs: 0,
    maxArgs: 255,
    call: (...args) => toData(call(...args.map((arg) => arg.coerceString()))),
  }));
  const tree = new Parser(new Lexer(source).lex().tokens, Object.keys(contexts), definitions).parse();
  const used = Object.entries(contexts).filter(([name]) => source.includes(name));
  return new Evaluator(
    tree,
    toData(Object.fromEntries(used)),
    new Map(definitions.map((each) => [each.name.toLowerCase(), each])),
  ).evaluate();
}

/** Fills in every expression of a value. `scope` holds the contexts, and under `functions` the callable names. */
export function evaluate(value, scope) {
  if (value instanceof Expression) return JSON.parse(JSON.stringify(run(value.source, scope), data.replacer));
  if (Array.isArray(value)) return value.map((item) => evaluate(item, scope));
  if (value && typeof value === 'object')
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, evaluate(item, scope)]));
  return value;
}

export function evaluateToText(values, scope) {
  return Object.fromEntries(
    Object.entries(evaluate(values ?? {}, scope)).map(([key, value]) => [key, String(value ?? '')]),
  );
}

/** An `if`. `success` and `failure` say how the earlier steps or jobs went. */
export function holds(
  condition = new Expression('success()'),
  scope,
  { success, failure, cancelled = false },
) {
  const functions = {
    ...scope.functions,
    success: () => success,
    failure: () => failure,
    always: () => true,
    cancelled: () => cancelled,
  };
  return truthy(run(condition.source, { ...scope, functions }));
}
