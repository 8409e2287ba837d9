import type { data as Data } from '@actions/expressions';
import { language } from '../github-language.js';

const { Evaluator, Lexer, Parser, data, truthy } = language;

/** A `${{ }}` in a workflow. Text with several has become one call to `format`. */
export class Expression {
  constructor(readonly source: string) {}
}

/** The contexts that an expression can name, and the functions that it can call. */
export interface Scope {
  [context: string]: unknown;
  github?: Record<string, unknown>;
  secrets?: Record<string, string>;
  functions?: Record<string, (...args: string[]) => unknown>;
}

const toData = (value: unknown) =>
  JSON.parse(JSON.stringify(value ?? null), data.reviver) as Data.ExpressionData;

function run(source: string, { functions = {}, ...contexts }: Scope) {
  const definitions = Object.entries(functions).map(([name, call]) => ({
    name,
    minArgs: 0,
    maxArgs: 255,
    call: (...args: Data.ExpressionData[]) => toData(call(...args.map((arg) => arg.coerceString()))),
  }));
  const tree = new Parser(new Lexer(source).lex().tokens, Object.keys(contexts), definitions).parse();
  const used = Object.entries(contexts).filter(([name]) => source.includes(name));
  return new Evaluator(
    tree,
    toData(Object.fromEntries(used)) as Data.Dictionary,
    new Map(definitions.map((each) => [each.name.toLowerCase(), each])),
  ).evaluate();
}

/** Fills in every expression of a value. */
export function evaluate(value: unknown, scope: Scope): unknown {
  if (value instanceof Expression) return JSON.parse(JSON.stringify(run(value.source, scope), data.replacer));
  if (Array.isArray(value)) return value.map((item) => evaluate(item, scope));
  if (value && typeof value === 'object')
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, evaluate(item, scope)]));
  return value;
}

export function evaluateToText(values: object | undefined, scope: Scope): Record<string, string> {
  const evaluated = evaluate(values ?? {}, scope) as Record<string, string | number | boolean | null>;
  return Object.fromEntries(Object.entries(evaluated).map(([key, value]) => [key, String(value ?? '')]));
}

/** An `if`. `success` and `failure` say how the earlier steps or jobs went. */
export function holds(
  condition = new Expression('success()'),
  scope: Scope,
  { success, failure, cancelled = false }: { success: boolean; failure: boolean; cancelled?: boolean },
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
