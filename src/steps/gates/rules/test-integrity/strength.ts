import { normalise } from './syntax/lexemes.js';
import { comparisonIn, isLiteral, truthOf, type Names } from './syntax/truth.js';

/** How much an assertion can show. */
export type Strength =
  | 'exact'
  /** It leaves room: a bound, a type, or a value that the result is not. */
  | 'loose'
  /** It asks only that something is true, or that it is there at all. */
  | 'truthy'
  | 'present'
  /** It guards a step of the test, as `require.NoError` does. */
  | 'incidental'
  /** It fails whenever it is reached, so the branch around it is the real assertion. */
  | 'failure'
  | 'trivial';

// An assertion's verb is its names, joined and in lower case: `expecttobe`, `assertequal`.
const FAILS =
  /^(?:\w{1,2}(?:errorf|fatalf?|fail(?:now)?)|(?:t?assert|self|pytest|require|assertions)?fail(?:now)?|flunk|panic|raise(?:assertionerror)?)$/;
const PASSES = /^\w{1,6}pass$/;
const UNFINISHED = /^(?:expect|assertthat)$/;
const INCIDENTAL =
  /noerr|iferr|nilerror|^\w{1,2}(?:error|resolves)$|not(?:to)?(?:throw|reject)|nothingraised/;
const PRESENT =
  /(?<!(?<!not)(?:tobe|is)un)defined$|not(?:to)*(?:be)?(?:null|nil|none|undefined)$|refutenil|exists?$/;
const TRUTHY = /(?:assert|ok|true|truthy)$/;
const FALSY = /(?:false|falsy|notok|refute|assertnot)$/;
const EQUAL = /(?:equals?|equalto|eql?|same|is|be|that)$/;
const NEGATED = /not|refute|assertne$/;
const LOOSE = /greater|less|above|below|instance|typeof/;
const AT_LEAST = /greater(?:than)?(?:or)?equal/;

const ANY_VALUE = /^(?:expect\.any(?:thing)?\(.*\)|(?:mock\.)?ANY|anything)$/;
const UNBOUNDED = /^-?(?:Infinity|float\(['"]-?inf['"]\)|math\.inf)$/;
const EXISTS = /(?:isnotNone|!==?(?:null|nil|None|undefined|"undefined"))$/;

function ofCondition(condition: string, holds: boolean, names: Names): Strength {
  const truth = truthOf(condition, names);
  if (truth !== undefined) return truth === holds ? 'trivial' : 'failure';
  if (!holds || /^(?:not |!)/.test(condition)) return 'exact';
  if (EXISTS.test(normalise(condition))) return 'present';
  const operator = comparisonIn(condition)?.[1];
  if (!operator) return 'truthy';
  return /^(?:===?|is)$/.test(operator) ? 'exact' : 'loose';
}

function ofComparison(verb: string, first: string, second: string, names: Names): Strength {
  if (ANY_VALUE.test(second)) return 'present';
  if (AT_LEAST.test(verb) && truthOf(`${first} >= ${second}`)) return 'trivial';
  if (LOOSE.test(verb) && UNBOUNDED.test(second)) return 'trivial';
  const [left = '', right = ''] = [first, second.replace(/^Is\.EqualTo\((.*)\)$/, '$1')].map((side) =>
    normalise(names(side) ?? side),
  );
  const [compares, isNegated] = [EQUAL.test(verb), NEGATED.test(verb)];
  if (isLiteral(left) && isLiteral(right) && (compares || verb.startsWith('expectto'))) return 'trivial';
  const isGranted = left === right || (/^(?:true|True|Is\.True)$/.test(right) && truthOf(first, names));
  if (compares && !isNegated && isGranted) return 'trivial';
  return LOOSE.test(verb) || (compares && isNegated) ? 'loose' : 'exact';
}

/** Judges an assertion of any framework by its names and operands. */
export function strengthOf(links: string[], operands: string[], names: Names): Strength {
  const verb = links.join('').replace(/[!?_]/g, '').toLowerCase();
  const [first = '', second] = operands;
  // Go's `t.Error` fails, and tap's `t.error` checks that there is none.
  if (FAILS.test(verb) || /^\w\w?,Error$/.test(links.join())) return 'failure';
  if (INCIDENTAL.test(verb) || (/^err\d?$/.test(first) && /(?<!not)nil$/.test(verb))) return 'incidental';
  if (PASSES.test(verb) || (UNFINISHED.test(verb) && second === undefined && links.length === 1))
    return 'trivial';
  const isConstant = isLiteral(names(first) ?? first);
  if (PRESENT.test(verb)) return isConstant && second === undefined ? 'trivial' : 'present';
  // JUnit 4 takes the message first.
  const condition =
    /^assert(?:True|False)$/.test(links.join()) && first.startsWith('"') ? (second ?? first) : first;
  if (FALSY.test(verb)) return ofCondition(condition, false, names);
  if (TRUTHY.test(verb) || (verb.endsWith('that') && !second)) return ofCondition(condition, true, names);
  if (second !== undefined) return ofComparison(verb, first, second, names);
  return isConstant && /^expect(?:not)?tobe/.test(verb) ? 'trivial' : 'exact';
}
