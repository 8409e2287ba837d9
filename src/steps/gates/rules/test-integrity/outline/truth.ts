// Evaluates a condition of any of the languages, as far as it is constant.
import {
  linksOf,
  literalOf,
  operationOf,
  shapeOf,
  unwrap,
  type Constant,
  type SyntaxNode,
} from '../../../../../base/syntax/index.js';
import { anyOf } from '../../../../../base/text/patterns.js';
import { normalise } from '../words.js';
import type { Truth } from './outline.js';

/** Gives the expression that a name stands for. */
export type ValueOfName = (name: SyntaxNode) => SyntaxNode | undefined;

export interface Known {
  valueOfName?: ValueOfName;
  /** Whether to assume the variables that a test sees in CI, which is where a gate runs it. */
  inCi?: boolean;
}

const MAX_DEPTH = 20;
const NAME = /^(?:identifier|constant|name|variable_name|shorthand_property_identifier)$/;

/** Conditions that only look as if they depended on something. They are matched without their spaces. */
const ALWAYS_TRUE = anyOf([
  /^(?:len\(.*\)|.*\.(?:length|size|Count|Length|len|count)(?:\(\))?)(?:>=0|>-1)$/,
  /^sys\.version_info(?:\.major|\[0\]|\[:2\])?(?:>=?\(?[0-2]\b.*|>=\(?3(?:,0)?\)?|<=?\(?(?:[4-9]|\d\d+)\b.*)$/,
  /^(?:process(?:\.(?:env|platform|versions?|pid))?|sys\.(?:platform|version_info)|os\.name|RUBY_VERSION)$/,
  /^(?:Date\.now|time\.time)\(\)>=?0$/,
  /^isinstance\(.*,object\)$|^Boolean\.TRUE$/,
]);
const PLATFORM =
  /^(?:process\.platform|os\.platform\(\)|sys\.platform|os\.name|platform\.system\(\)|runtime\.GOOS)$/;
const REAL_PLATFORM =
  /win|linux|mac|bsd|aix|sunos|solaris|illumos|android|ios|posix|nt|java|js|was[im]|emscripten|plan9|dragonfly|os[/\d]|zos|vms|haiku|hurd|gnu|msys|vxworks|riscos|nacl|browser|cli|harmony/i;
const READS_ENVIRONMENT =
  /^(?:process\.env\.|os\.environ\.|_?ENV\.|(?:\w+\.)?get(?:env|EnvironmentVariable)\()/i;
const CI_VARIABLES = new Map([
  ['CI', 'true'],
  ['GITHUB_ACTIONS', 'true'],
  ['NODE_ENV', 'test'],
]);
const ARITHMETIC: Record<string, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
};

export const not = (truth: Truth): Truth => (truth === undefined ? undefined : !truth);

export function all(truths: Truth[]): Truth {
  if (truths.includes(false)) return false;
  return truths.includes(undefined) ? undefined : true;
}

export const any = (truths: Truth[]): Truth => not(all(truths.map(not)));

export const isComparison = (operator: string) => /^(?:[=!]=|[<>]=?)$/.test(operator);

/** The expression with a name replaced by what it stands for, as far as that is known. */
export function resolve(expression: SyntaxNode, { valueOfName }: Known): SyntaxNode {
  let node = unwrap(expression);
  for (let step = 0; step < 3 && NAME.test(node.type); step++) node = valueOfName?.(node) ?? node;
  return node;
}

function valueInCi(node: SyntaxNode): Constant | undefined {
  const links = linksOf(node);
  const last = links.at(-1);
  if (!last || !READS_ENVIRONMENT.test(shapeOf(links))) return undefined;
  return CI_VARIABLES.get(String(last.args ? literalOf(last.args[0]) : last.name));
}

export function valueOf(expression: SyntaxNode, known: Known, depth = 0): Constant | undefined {
  const node = resolve(expression, known);
  const literal = literalOf(node);
  if (literal !== undefined || depth > MAX_DEPTH) return literal;
  const operation = operationOf(node);
  if (!operation) return known.inCi ? valueInCi(node) : undefined;

  const { operator } = operation;
  if (operator === 'void') return null;
  const calculate = ARITHMETIC[operator];
  if (!calculate || !operation.right) return undefined;
  const left = valueOf(operation.left, known, depth + 1);
  const right = valueOf(operation.right, known, depth + 1);
  if (typeof left === 'number' && typeof right === 'number') return calculate(left, right);
  return typeof left === 'string' && typeof right === 'string' && operator === '+' ? left + right : undefined;
}

const plainText = (node: SyntaxNode) => (node.end - node.start > 2000 ? undefined : normalise(node.text));

export function areSame(left: SyntaxNode, right: SyntaxNode, known: Known): boolean {
  const text = plainText(resolve(left, known));
  return text !== undefined && text === plainText(resolve(right, known));
}

/** Below, at or above zero as the left side is less, equal or greater. NaN where they only differ. */
function orderOf(left: SyntaxNode, right: SyntaxNode, known: Known): number | undefined {
  const [first, second] = [valueOf(left, known), valueOf(right, known)];
  if (typeof first === 'number' && typeof second === 'number') return first - second;
  if (first !== undefined && second !== undefined) return first === second ? 0 : NaN;
  if (areSame(left, right, known)) return 0;
  const isMadeUpPlatform =
    PLATFORM.test(left.text) && typeof second === 'string' && !REAL_PLATFORM.test(second);
  return isMadeUpPlatform ? NaN : undefined;
}

export function compare(left: SyntaxNode, operator: string, right: SyntaxNode, known: Known): Truth {
  const order = orderOf(left, right, known);
  if (order === undefined) return undefined;
  if (operator === '==' || operator === '!=') return (order === 0) === (operator === '==');
  if (Number.isNaN(order)) return undefined;
  return order === 0 ? operator.endsWith('=') : operator.startsWith(order < 0 ? '<' : '>');
}

/** Whether the second negates the first, as in `a || !a`. */
function negates(first: SyntaxNode, second: SyntaxNode): boolean {
  const operation = operationOf(second);
  if (operation?.operator === '!') return areSame(first, operation.left, {});
  return operation?.operator === '!=' && normalise(second.text).replace('!=', '==') === plainText(first);
}

export function truthOf(condition: SyntaxNode, known: Known = {}, depth = 0): Truth {
  if (depth > MAX_DEPTH) return undefined;
  const inner = (part: SyntaxNode | undefined) => part && truthOf(part, known, depth + 1);
  const node = resolve(condition, known);
  const value = valueOf(node, known);
  if (value !== undefined) return Boolean(value);
  // A tuple is always true, so Python's `assert (a == b, "message")` cannot fail.
  if (/^(?:array|object)$/.test(node.type) || (node.type === 'tuple' && node.parts.length > 0)) return true;
  if (/^(?:arrow_function|lambda)$/.test(node.type)) return inner(node.field('body'));

  const text = plainText(node) ?? '';
  if (ALWAYS_TRUE.test(text) || (known.inCi && /^"(?:CI|GITHUB_ACTIONS)"inos\.environ$/.test(text)))
    return true;
  const operation = operationOf(node);
  if (!operation) {
    const links = linksOf(node);
    return /^(?:bool|Boolean)\(\)$/.test(shapeOf(links)) ? inner(links[0]?.args?.[0]) : undefined;
  }

  const { left, operator, right } = operation;
  if (!right) return operator === '!' ? not(inner(left)) : undefined;
  if (isComparison(operator)) return compare(left, operator, right, known);
  if (operator !== '&&' && operator !== '||') return undefined;
  if (negates(left, right) || negates(right, left)) return operator === '||';
  return (operator === '&&' ? all : any)([inner(left), inner(right)]);
}
