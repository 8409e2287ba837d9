// Why an assertion that is written down cannot fail its test.
import { chainsIn, linksOf, shapeOf, type Chain, type SyntaxNode } from '../../../../../base/syntax/index.js';
import { HANDLERS, pathUp, type Flow } from './flow.js';
import type { Assertion } from './outline.js';
import type { Source } from './source.js';

const TIMER = /^set(?:Timeout|Immediate|Interval)\(/;
/** A test that takes no callback or handle, and neither waits nor moves a fake clock. */
const ENDS_AT_ONCE = /^\(\) => \{(?![^]*(?:await|return|[tT]imer|[tT]ick|[cC]lock))/;

/** A handler that names no type, or a type that a failed assertion has. */
const CATCHES_FAILURES =
  /^[^A-Z]*$|\b(?:(?:Base)?Exception|Throwable|Error|\w*(?:Assert|Expectation|Xunit)\w*)\b/;
const RETHROWS = /\b(?:throw|raise)\b|= *(?:e|ex|exc|err|error)\b/;
const REPORTS_FAILURE =
  /reject|flunk|fail|assert|^expect|^t\.(?!skip|todo|pass|log|diagnostic)|\.(?:push|append|add)\(/i;
const HANDS_ERROR_ON = /^(?:done|next|callback|cb)\(/;
/** An assertion that says no more than that there is an error. */
const SAYS_NOTHING =
  /^(?:assert(?:\.ok|True|NotNull)?|expect)\((?:e|ex|err|error|true|True)\)(?:\.toBe(?:Defined\(\)|Truthy\(\)|\(true\)))?$/;
const SUPPRESSES =
  /\b(?:suppress|raises|assertRaises)\((?:[^)]*\W)?(?:AssertionError|(?:Base)?Exception)\b|catch_unwind|assertThrows\(\s*Assert/;
const SILENT_CATCH = /^\s*\.catch\(\s*\(?\w*\)?\s*=>\s*(?:\{\s*\}|null|undefined)\s*\)/;

/** A function that is thrown away, or that a timer calls after the test has ended. */
function isNeverCalled(lambda: SyntaxNode, source: Source, testBody: SyntaxNode | undefined): boolean {
  const holder = lambda.parent?.type === 'expression_list' ? lambda.parent.parent : lambda.parent;
  if (!holder || lambda.field('name')) return false;
  if (holder.type === 'expression_statement' || holder.parts[0]?.text === '_') return true;
  const isTimed = holder.parent !== undefined && TIMER.test(shapeOf(linksOf(holder.parent)));
  return isTimed && testBody !== undefined && ENDS_AT_ONCE.test(source.excerpt(testBody));
}

function passesFailureOn({ shape, links, node }: Chain): boolean {
  if (HANDS_ERROR_ON.test(shape)) return Boolean(links[0]?.args?.length);
  return REPORTS_FAILURE.test(shape) && !SAYS_NOTHING.test(node.text);
}

function dropsFailure(clause: SyntaxNode, source: Source): boolean {
  const body = clause.field('body') ?? clause.parts.find(({ type }) => type === 'block');
  if (clause.type === 'finally_clause')
    return Boolean(body?.parts.some(({ type }) => type === 'return_statement'));
  const head = source.excerpt({ start: clause.start, end: body?.start ?? clause.end });
  if (!CATCHES_FAILURES.test(head)) return false;
  if (!body) return true;
  const asserts = body.parts.some(({ type }) => type === 'assert_statement');
  return !asserts && !RETHROWS.test(source.excerpt(body)) && !chainsIn(body).some(passesFailureOn);
}

/** Whether the node's parent catches a failure in the node and drops it. */
function isSwallowed(node: SyntaxNode, source: Source): boolean {
  const { parent } = node;
  if (!parent || HANDLERS.has(node.type)) return false;
  if (/^(?:try_\w*statement|begin|body_statement)$/.test(parent.type)) {
    const isClause = ({ type }: SyntaxNode) => HANDLERS.has(type) || type === 'finally_clause';
    const isProtected = !/^(?:else|else_clause|ensure|finally_clause)$/.test(node.type);
    return isProtected && parent.parts.some((part) => isClause(part) && dropsFailure(part, source));
  }
  if (parent.type !== 'with_statement' && !source.isFunction(node)) return false;
  const holder = parent.type === 'with_statement' ? parent : (parent.parent ?? parent);
  const before = source.excerpt({ start: Math.max(holder.start, node.start - 200), end: node.start });
  return SUPPRESSES.test(before) || SILENT_CATCH.test(source.code.slice(holder.end, holder.end + 80));
}

/** `body` is that of the test, hook or function that holds the assertion. */
export function whyDisabled(
  assertion: SyntaxNode,
  body: SyntaxNode | undefined,
  source: Source,
  flow: Flow,
): Assertion['disabled'] {
  const path = pathUp(assertion, body);
  const isIdle = path.some((node) => source.isFunction(node) && isNeverCalled(node, source, body));
  if (isIdle || flow.isDead(assertion, body)) return 'unreachable';
  return path.some((node) => isSwallowed(node, source)) ? 'swallowed' : undefined;
}
