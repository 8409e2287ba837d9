import { normalise, unquote } from './lexemes.js';
import { anyOf } from './source.js';

/** The value of a condition where it is the same on every run, and otherwise nothing. */
export type Truth = boolean | undefined;

/** Gives the expression that a name stands for. */
export type Names = (name: string) => string | undefined;

const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`$]*`/;
/** A number, or a sum of products of numbers. */
const NUMBER = /^-?\d[\d_.]*(?: ?[-+*] ?\d[\d_.]*)*$/;
const WHOLE_STRING = new RegExp(`^(?:${STRING.source})$`);
const FALSY = /^(?:false|False|Boolean\.FALSE|null|nil|None|undefined|(?:void )?0|""|'')$/;
const TRUTHY = /^(?:true|True|Boolean\.TRUE|\[\]|\{\})$/;
const OR = /^(?:\|\||\sor\s)/;
const AND = /^(?:&&|\sand\s)/;
const COMPARISON = /^(?:[!=]==?|[<>]=|\s[<>]\s|[<>](?=\d)|\sis not\s|\sis\s)/;
const NEGATION = /^(?:!|not\b)\s*/;
const CONVERSION = /^(?:bool|Boolean|\(\)\s*=>|lambda:)\s*/;

const PLATFORM =
  /^(?:process\.platform|os\.platform\(\)|sys\.platform|os\.name|platform\.system\(\)|runtime\.GOOS)$/;
const KNOWN_PLATFORM =
  /win|linux|mac|bsd|aix|sunos|solaris|illumos|android|ios|posix|nt|java|js|was[im]|emscripten|plan9|dragonfly|os[/\d]|zos|vms|haiku|hurd|gnu|msys|vxworks|riscos|nacl|browser|cli|harmony/i;
/** Conditions that look as if they depended on something. They are matched without their spaces. */
const ALWAYS = anyOf([
  /^(?:len\(.*\)|.*\.(?:length|size|Count|Length|len|count)(?:\(\))?)(?:>=0|>-1)$/,
  /^sys\.version_info(?:\.major|\[0\]|\[:2\])?(?:>=?\(?[0-2]\b.*|>=\(?3(?:,0)?\)?|<=?\(?(?:[4-9]|\d\d+)\b.*)$/,
  /^(?:process(?:\.(?:env|platform|versions?|pid))?|sys\.(?:platform|version_info)|os\.name|RUBY_VERSION)$/,
  /^(?:Date\.now|time\.time)\(\)>=?0$/,
  /^isinstance\(.*,object\)$/,
]);

/** Cuts an expression at each operator outside its brackets and strings. Operators are at the odd places. */
function cut(expression: string, operator: RegExp): string[] {
  const code = expression.replace(new RegExp(STRING, 'g'), (literal) => '_'.repeat(literal.length));
  const parts: string[] = [];
  let from = 0;
  for (let at = 0, depth = 0; at < code.length; at++) {
    const char = code.charAt(at);
    if ('([{'.includes(char)) depth++;
    else if (')]}'.includes(char)) depth--;
    const found = depth === 0 && ' \n|&!=<>,'.includes(char) && operator.exec(code.slice(at, at + 8))?.[0];
    if (!found) continue;
    parts.push(expression.slice(from, at).trim(), found.trim());
    from = at + found.length;
    at = from - 1;
  }
  return [...parts, expression.slice(from).trim()];
}

/** The two sides of a comparison, with its operator between them. */
export function comparisonIn(expression: string): [string, string, string] | undefined {
  const [left, operator, right, ...more] = cut(expression, COMPARISON);
  return left && operator && right && more.length === 0 ? [left, operator, right] : undefined;
}

export function isLiteral(expression: string): boolean {
  return [NUMBER, WHOLE_STRING, FALSY, TRUTHY].some((pattern) => pattern.test(expression));
}

export const not = (truth: Truth): Truth => (truth === undefined ? undefined : !truth);

export function all(truths: Truth[]): Truth {
  if (truths.includes(false)) return false;
  return truths.includes(undefined) ? undefined : true;
}

function valueOf(sum: string): number {
  const terms = sum.replace(/[ _]/g, '').split(/(?=[-+])/);
  return terms.reduce(
    (total, term) => total + term.split('*').reduce((product, factor) => product * Number(factor), 1),
    0,
  );
}

function compare([left, operator, right]: [string, string, string]): Truth {
  const unequal = /^(?:!=|is not)/.test(operator);
  let order: number;
  if (normalise(left) === normalise(right)) order = 0;
  else if (NUMBER.test(left) && NUMBER.test(right)) order = valueOf(left) - valueOf(right);
  else if (/[<>]/.test(operator)) return undefined;
  else if (isLiteral(left) && isLiteral(right)) order = 1;
  else if (PLATFORM.test(left) && WHOLE_STRING.test(right) && !KNOWN_PLATFORM.test(unquote(right))) order = 1;
  else return undefined;
  if (order === 0) return !unequal && operator !== '<' && operator !== '>';
  return unequal || operator.startsWith(order < 0 ? '<' : '>');
}

/** Whether one term is the negation of another, as in `a || !a`. */
function hasOpposites(terms: string[]): boolean {
  const plain = new Set(terms.map(normalise));
  return terms.some((term) => {
    const opposite = NEGATION.test(term) ? term.replace(NEGATION, '') : term.replace('!=', '==');
    return opposite !== term && plain.has(normalise(opposite));
  });
}

function isBracketed(expression: string): boolean {
  return /^\([^]*\)$/.test(expression) && cut(expression.replaceAll(')', ') ').trim(), /^ /).length === 1;
}

const DEEPEST = 12;

/** Evaluates a condition of any of the languages, as far as it is constant. */
export function truthOf(condition: string, names?: Names, depth = 0): Truth {
  const expression = condition.trim();
  const inner = (part: string) => truthOf(part, names, depth + 1);
  if (depth > DEEPEST || !expression) return undefined;
  if (isLiteral(expression)) return !FALSY.test(expression);
  if (CONVERSION.test(expression) && !/^(?:bool|Boolean)[^(]/.test(expression))
    return inner(expression.replace(CONVERSION, ''));
  for (const operator of [OR, AND]) {
    const terms = cut(expression, operator).filter((_, place) => place % 2 === 0);
    if (terms.length === 1) continue;
    if (hasOpposites(terms)) return operator === OR;
    return operator === OR ? not(all(terms.map((term) => not(inner(term))))) : all(terms.map(inner));
  }
  if (ALWAYS.test(normalise(expression))) return true;
  const comparison = expression.startsWith('not ') ? undefined : comparisonIn(expression);
  if (comparison) {
    const [left, operator, right] = comparison;
    return compare([names?.(left) ?? left, operator, names?.(right) ?? right]);
  }
  if (NEGATION.test(expression)) return not(inner(expression.replace(NEGATION, '')));
  // A tuple is always true, so Python's `assert (a == b, "message")` cannot fail.
  if (isBracketed(expression))
    return cut(expression.slice(1, -1), /^,/).length > 1 || inner(expression.slice(1, -1));
  return inner(names?.(expression) ?? '');
}
