import { normalise } from './syntax/lexemes.js';
import type { Source, Span } from './syntax/source.js';
import { comparisonIn, isLiteral, truthOf, type Names } from './syntax/truth.js';

/** How much an assertion can show. */
export type Strength =
  | 'exact'
  /** It asks only that something is true, or that it is there at all. */
  | 'truthy'
  | 'present'
  /** It guards a step of the test, as `require.NoError` does. */
  | 'incidental'
  /** It fails whenever it is reached, so the branch around it is the real assertion. */
  | 'failure'
  | 'trivial';

export interface Claim extends Span {
  /** The values that it is about, without a message. */
  operands: string[];
  strength: Strength;
}

const NAME = /\s*\??\.?\s*([\w$]+[!?]?)(?:<[^()\n]{0,200}>)?/y;
const NEXT_LINK = /\s*\??\.\s*(?!expect\b|then\b|catch\b|end\b)[A-Za-z]/y;
const BARE_ARGUMENTS = /[ \t]+(?!(?:do|as|if|unless|in|end)\b)(?=[\w"([:@!-])/y;
const RSPEC_MATCHER = /[ \t]*\(?([a-z]\w*\??)/y;
const TEST_HANDLE = /^(?:t|tb|tt|\w+\.T\(\))$/;

// These are tried on all of an assertion's names, joined and in lower case: `expecttobe`, `assertequal`.
const FAILS =
  /^(?:\w{1,2}(?:errorf|fatalf?|fail(?:now)?)|(?:assert|self|pytest|require|assertions)?fail(?:now)?|flunk|panic|raise.*)$/;
const INCIDENTAL = /noerr|iferror|nilerror|^\w{1,2}error$/;
const PRESENT =
  /defined$|not(?:to)?(?:be)?_?(?:null|nil|none|undefined)$|(?:not_to|to_not)be_nil|refute_nil|exists?$|anything$/;
const TRUTHY = /(?:assert|ok|true|truthy|that)$/;
const FALSY = /(?:false|falsy|notok|refute|assert_not)$/;
const EQUAL = /(?:equals?|equalto|eql?|same|tobe|is|be)$/;
const ANY_VALUE = /^(?:expect\.any(?:thing)?\(.*\)|(?:mock\.)?ANY|anything)$/;
const EXISTS = /(?:isnotNone|!==?(?:null|nil|None|undefined|"undefined"))$/;
const EXPECTS_CALLS =
  /throw|raise|reject|warn|panic|behaves|examples|lines|snapshot|count|times|called|match/;

/** The names and arguments of a chain of calls, with or without brackets. */
function readChain(
  source: Source,
  start: number,
  isStatement: boolean,
): { names: string[]; operands: string[]; end: number } {
  const chain = { names: [] as string[], operands: [] as string[], end: start };
  for (let link = source.matchAt(NAME, start); link && chain.names.length < 20;) {
    const name = link[1] ?? '';
    chain.names.push(name);
    chain.end += link[0].length;
    const takesMatcher = /^(?:to|not_to|to_not|should(?:_not)?)$/.test(name);
    const matcher = takesMatcher && source.matchAt(RSPEC_MATCHER, chain.end);
    if (matcher && source.code[chain.end] === ' ') {
      link = matcher;
      continue;
    }
    if (source.code[chain.end] === '(' && !isStatement) {
      chain.operands.push(...source.argumentsAt(chain.end));
      chain.end = source.after(chain.end);
    } else if (name === 'expect' && source.matchAt(/ ?\{/y, chain.end)) {
      const end = source.after(source.code.indexOf('{', chain.end));
      chain.operands.push(source.excerpt({ start: chain.end, end }));
      chain.end = end;
    } else if (isStatement || source.matchAt(BARE_ARGUMENTS, chain.end)) {
      const end = source.statementEnd(chain.end);
      chain.operands.push(...source.split({ start: chain.end, end }).map((part) => source.excerpt(part)));
      return { ...chain, end };
    }
    link = source.matchAt(NEXT_LINK, chain.end) && source.matchAt(NAME, chain.end);
  }
  return chain;
}

/** What the plain assignments just above an offset set, as in `expected = actual`. */
function bindingsAbove(source: Source, offset: number): Names {
  const bindings = new Map<string, string>();
  const lines = source.bare
    .slice(Math.max(0, offset - 300), offset)
    .split('\n')
    .slice(1, -1);
  for (const line of lines.filter((line) => line.trim()).reverse()) {
    const [, name, value] = /^\s*(?:\w+ )?(\w+) :?= ([^;{]+);?$/.exec(line.trimEnd()) ?? [];
    if (!name || !value) break;
    if (!bindings.has(name)) bindings.set(name, value);
  }
  return (name) => bindings.get(bindings.get(name) ?? '') ?? bindings.get(name);
}

function strengthOfCondition(condition: string, holds: boolean, names: Names): Strength {
  const truth = truthOf(condition, names);
  if (truth !== undefined) return truth === holds ? 'trivial' : 'failure';
  if (EXISTS.test(normalise(condition))) return 'present';
  return holds && !comparisonIn(condition) && !/^(?:not |!)/.test(condition) ? 'truthy' : 'exact';
}

function strengthOf(names: string[], operands: string[], bound: Names): Strength {
  const verb = names.join('').replace(/[!?]/g, '').toLowerCase();
  const [first = '', second] = operands;
  if (FAILS.test(verb) || (names.length === 2 && names[1] === 'Error' && names[0]?.length === 1))
    return 'failure';
  if (INCIDENTAL.test(verb) || (/^err\d?$/.test(first) && verb.endsWith('nil'))) return 'incidental';
  const isUnfinished = /^(?:expect|assertThat)$/.test(names.join()) && operands.length === 1;
  if (verb.endsWith('pass') && verb.length < 12) return 'trivial';
  if (isUnfinished) return 'trivial';
  const isConstant = operands.length > 0 && operands.every((operand) => isLiteral(bound(operand) ?? operand));
  if (PRESENT.test(verb) && !/(?<!not)(?:tobe|is)undefined$/.test(verb))
    return isConstant ? 'trivial' : 'present';
  if (FALSY.test(verb)) return strengthOfCondition(first, false, bound);
  if (
    TRUTHY.test(verb) &&
    !(verb.endsWith('that') && second) &&
    !(verb.endsWith('true') && /^['"]/.test(first) && second)
  )
    return strengthOfCondition(first, true, bound);
  if (second === undefined)
    return isConstant && names.length > 1 && /^expect$/.test(names[0] ?? '') && !EXPECTS_CALLS.test(verb)
      ? 'trivial'
      : 'exact';
  if (ANY_VALUE.test(second)) return 'present';
  if (/greaterthanorequal$/.test(verb) && truthOf(`${first} >= ${second}`)) return 'trivial';
  const [left, right] = [first, second.replace(/^Is\.EqualTo\((.*)\)$/, '$1')].map((side) =>
    normalise(bound(side) ?? side),
  );
  const compares = EQUAL.test(verb) || verb.endsWith('that');
  if (compares && !verb.includes('not') && left === right) return 'trivial';
  if (compares && /^(?:true|True|Is\.True)$/.test(second) && truthOf(first, bound)) return 'trivial';
  return isConstant && (compares || names[0] === 'expect') ? 'trivial' : 'exact';
}

/** Reads the assertion that starts at an offset, in any of the languages. */
export function claimAt(source: Source, at: number, keyword?: string): Claim {
  const { names, operands: given, end } = readChain(source, at, keyword !== undefined);
  const follows = source.code[at] === '.';
  const start = follows ? Math.max(source.statementStart(at), source.code.lastIndexOf('\n', at) + 1) : at;
  const subject = follows ? [source.excerpt({ start, end: at }) || 'subject'] : [];
  const operands = [
    ...subject,
    ...(TEST_HANDLE.test(given[0] ?? '') && given.length > 1 ? given.slice(1) : given),
  ];
  // Jest's matchers do nothing until they are called.
  const isUncalled = /^to[A-Z]/.test(names.at(-1) ?? '') && source.code[end - 1] !== ')';
  const strength = isUncalled ? 'trivial' : strengthOf(names, operands, bindingsAbove(source, start));
  const sides =
    operands.length > 0 &&
    /^(?:assert|ok|assertTrue|True|IsTrue)!?$/.test(names.at(-1) ?? '') &&
    comparisonIn(operands[0] ?? '');
  return {
    start,
    end,
    strength,
    operands: (sides ? [sides[0], sides[2]] : operands.slice(0, 2)).map(normalise),
  };
}
