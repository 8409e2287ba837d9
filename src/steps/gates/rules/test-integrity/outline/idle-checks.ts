// Checks that look as if they could fail their test, in any of the languages, and never do.
import { literalOf, operationOf, type SyntaxNode } from '../../../../../base/syntax/index.js';
import type { WrittenAssertion, WrittenSwitch } from '../languages/conventions.js';
import { HANDLERS, pathUp } from './flow.js';
import type { Source } from './source.js';
import { isComparison, truthOf } from './truth.js';

/** Some libraries assert with an operator, as in `total.should == 3`. */
const ASSERTS_BY_OPERATOR = /expect|should|assert|must/i;
const IDLE_HANDLER = /^(?:\{\s*\}|pass|\.\.\.|\{?\s*(?:console\.\w+|print)\(.*\);?\s*\}?)$/;
/** A retry leaves its loop, and a test of an assertion fails by itself if nothing was thrown. */
const GOES_ON_AFTER_SUCCESS = /\b(?:break|return|else|throw|raise|fail\w*)\b/;

/** `total == 3` or `matches!(total, 3);` as a statement. Under `raises` or `try` it may be there to throw. */
function isDroppedComparison(statement: SyntaxNode, source: Source): boolean {
  const [expression] = statement.parts;
  if (!expression || ASSERTS_BY_OPERATOR.test(source.excerpt(statement))) return false;
  const { operator = '', right } = operationOf(expression) ?? {};
  // `value == None` only shows that comparing does not crash.
  const compares =
    (isComparison(operator) && literalOf(right) !== null) || expression.field('macro')?.text === 'matches';
  return compares && !pathUp(statement).some(({ type }) => /^(?:with|try)_statement$/.test(type));
}

const SUPPRESSES_FAILURES = /^with [\w.]*suppress\(.*\b(?:AssertionError|(?:Base)?Exception)\b/;

/** Whether a `try` or `suppress` around the assertion does nothing about a failure. */
function isCaughtAndDropped({ node }: WrittenAssertion, source: Source): boolean {
  if (pathUp(node).some(({ type, text }) => type === 'with_statement' && SUPPRESSES_FAILURES.test(text)))
    return true;
  const block = pathUp(node).find(({ parent }) => parent?.type === 'try_statement');
  const attempt = block?.parent;
  if (!attempt || block.fieldName !== 'body' || GOES_ON_AFTER_SUCCESS.test(source.excerpt(attempt)))
    return false;
  const mayBeRetried = pathUp(attempt).some(({ type }) => /^(?:while|do)_statement$/.test(type));
  const dropsAll = (handler: SyntaxNode) => {
    const body = handler.parts.at(-1) ?? handler;
    const head = source.excerpt({ start: handler.start, end: body.start });
    const catchesFailures = /^[^A-Z]*$|\b(?:AssertionError|(?:Base)?Exception|Throwable)\b/.test(head);
    return catchesFailures && IDLE_HANDLER.test(source.excerpt(body));
  };
  return !mayBeRetried && attempt.parts.some((part) => HANDLERS.has(part.type) && dropsAll(part));
}

/** `stock["nut"] == 3 or "nut" in stock`: the alternative asks only that what is compared is there. */
function isImpliedBy(comparison: SyntaxNode, alternative: SyntaxNode): boolean {
  const { operator, left, right } = operationOf(alternative) ?? {};
  const compared = operationOf(comparison);
  if (compared?.operator !== '==' || !literalOf(compared.right) || !left || !right) return false;
  const isPart = ({ text }: SyntaxNode) => compared.left.text.includes(text);
  return isPart(left) && (operator === 'in' ? isPart(right) : operator === '!=' && literalOf(right) === null);
}

/** `expect(total).toBe;`, `expect(total === 3);`, `assert total == 3 or True` and `assert (total == 3, "why")`. */
function decidesNothing({ node, operands: [first, second], isUnfinished }: WrittenAssertion): boolean {
  if (!first) return false;
  const compares = (each: SyntaxNode | undefined) =>
    isComparison((each && operationOf(each)?.operator) ?? '');
  if (isUnfinished)
    return node.parent?.type === 'expression_statement' && (compares(first) || !node.text.endsWith(')'));
  const { operator, left, right } = operationOf(first) ?? {};
  if (operator === '||' && left && right && !second)
    return compares(left) && (truthOf(right) === true || isImpliedBy(left, right));
  return node.type === 'assert_statement' && first.type === 'tuple' && compares(first.parts[0]);
}

export function idleChecks(source: Source, assertions: WrittenAssertion[]): WrittenSwitch[] {
  const comparisons = source
    .nodes('expression_statement')
    .filter((node) => isDroppedComparison(node, source));
  const idle = assertions.filter((each) => decidesNothing(each) || isCaughtAndDropped(each, source));
  return [...comparisons, ...idle.map(({ node }) => node)].map((node) => ({ kind: 'idle-check', node }));
}
