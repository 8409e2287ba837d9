import { constantLike, hasNearMiss, returnedValues } from './constants.js';
import { condition, insertAt, NUMBER, ownNodes, TEXT, wrap, type Emptier } from './emptier.js';

const NEAR_MISS = `v + abs(v) // 10 + 1 if v.__class__ in (int, float) and abs(v) < 1e15 else [${NUMBER}] * v.__len__() if v.__class__ is [].__class__ else ${NUMBER}`;

export const emptyPython: Emptier = (node, body, emptying) => {
  const isLambda = node.type === 'lambda';
  const values = isLambda ? [body] : returnedValues(body);
  const constant = constantLike(values, body, node.field('return_type')?.text)?.replace('true', 'True');
  if (emptying === 'near')
    return hasNearMiss(constant)
      ? values.flatMap((value) => wrap(value, ` (lambda v: ${NEAR_MISS})((`, '))'))
      : undefined;
  // An asynchronous generator may return no value.
  const isGenerator = ownNodes(body, /^yield$/).length > 0;
  if (emptying === 'constant' && (!constant || isGenerator)) return undefined;
  const value = emptying === 'constant' ? constant : '';
  const isEmptied = condition('len("")', emptying);
  const exit = emptying === 'error' ? `raise Exception(${TEXT})` : `return ${value}`;
  if (isLambda && emptying === 'error') return undefined;
  if (isLambda) return wrap(body, `(${value || 'None'} if ${isEmptied} else (`, '))');

  // The docstring stays first, because it may hold tests.
  const first = body.parts.find(
    (statement, index) =>
      index > 0 || statement.parts[0]?.type !== 'string' || statement.type !== 'expression_statement',
  );
  if (!first) return undefined;
  const beforeFirst = node.text.slice(0, first.start - node.start);
  const [, indent] = /\n([ \t]*)$/.exec(beforeFirst) ?? [];
  if (indent !== undefined) return [insertAt(first.start, `if ${isEmptied}: ${exit}\n${indent}`)];
  return [insertAt(first.start, emptying === 'control' ? 'pass; ' : `${exit}; `)];
};
