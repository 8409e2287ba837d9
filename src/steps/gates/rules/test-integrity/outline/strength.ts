// Judges an assertion of any framework by its names and operands.
import {
  chainsIn,
  linksOf,
  operationOf,
  shapeOf,
  type SyntaxNode,
} from '../../../../../base/syntax/index.js';
import type { WrittenAssertion } from '../languages/conventions.js';
import { normalise } from '../words.js';
import type { Strength } from './outline.js';
import { areSame, isComparison, resolve, truthOf, valueOf, type Known } from './truth.js';

// These are tried on an assertion's verb: its names joined and in lower case, such as `expecttobe`.
const FAILS =
  /^(?:\w{1,2}(?:errorf|fatalf?|fail(?:now)?)|(?:t?assert|self|this|static|pytest|require|assertions)?fail(?:now)?|flunk|panic)$/;
const PASSES = /^\w{1,6}pass$/;
const INCIDENTAL =
  /noerr|iferr|nilerror|^\w{1,2}(?:error|resolves)$|not(?:to)?(?:throw|reject)|nothingraised/;
const PRESENT =
  /(?<!(?<!not)(?:tobe|is)un)defined$|not(?:to)*(?:be)?(?:null|nil|none|undefined)$|refutenil|exists?$/;
const TRUTHY = /(?:assert|ok|true|truthy)$/;
const FALSY = /(?:false|falsy|notok|refute|assertnot)$/;
const NEGATED = /not|refute|assertne$/;
const LOOSE = /greater|less|above|below|instance|typeof/;
const PARTIAL = /contain|include|startswith|endswith|assertin$|haveproperty|haskey|(?:match(?:es)?|regexp?)$/;
/** The whole last name of a plain comparison. A project's own `assertParsesEqual("1", "1")` is not one. */
const EQUALS =
  /^(?:assert|refute|must|wont|should|to|are|is|not|deep|strict)*(?:equals?|equalto|eql?|ne|same|is|be|that)$/;

const ANY_VALUE = /^(?:expect\.any(?:thing)?\(.*\)|(?:mock\.)?ANY|anything)$/;
const UNBOUNDED = /^-?(?:Infinity|float\(['"]-?inf['"]\)|math\.inf)$/;
const EXISTS = /(?:isnotNone|!==?(?:null|nil|None|undefined|"undefined"))$/;
const HAS_PART = /\.(?:contains|includes?\??|starts_?with|ends_?with)\(\)$/i;

const plainName = (name: string) => name.replace(/[!?_]/g, '').toLowerCase();

/** Two equal calls may give different results, so comparing them shows a little: that they agree. */
function ofSameSides(side: SyntaxNode, other: SyntaxNode, known: Known): Strength {
  const [first, second] = [resolve(side, known), resolve(other, known)];
  const callsTwice = first !== second && chainsIn(first).some(({ shape }) => shape.includes('()'));
  return callsTwice ? 'present' : 'trivial';
}

function ofCondition(condition: SyntaxNode, mustHold: boolean, known: Known): Strength {
  const { left, operator = '', right } = operationOf(condition) ?? {};
  if (mustHold && operator === '==' && left && right && areSame(left, right, known)) {
    return ofSameSides(left, right, known);
  }
  const truth = truthOf(condition, known);
  if (truth !== undefined) return truth === mustHold ? 'trivial' : 'failure';
  if (operator.endsWith('in') || HAS_PART.test(shapeOf(linksOf(condition)))) return 'partial';
  if (!mustHold || operator === '!') return 'exact';
  if (EXISTS.test(normalise(condition.text))) return 'present';
  if (!isComparison(operator)) return 'truthy';
  return operator === '==' ? 'exact' : 'loose';
}

function ofComparison(
  verb: string,
  equals: boolean,
  [left, right]: [SyntaxNode, SyntaxNode],
  known: Known,
): Strength {
  if (LOOSE.test(verb) && UNBOUNDED.test(right.text)) return 'trivial';
  const [first, second] = [valueOf(left, known), valueOf(right, known)];
  if (/greater(?:than)?(?:or)?equal/.test(verb) && second === 0 && /\.length$|^len\(/.test(left.text))
    return 'trivial';
  if (first !== undefined && second !== undefined && (equals || verb.startsWith('expectto')))
    return 'trivial';
  if (equals && NEGATED.test(verb)) return 'loose';
  if (equals && areSame(left, right, known)) return ofSameSides(left, right, known);
  if (equals && (second === true || right.text === 'Is.True') && truthOf(left, known)) return 'trivial';
  if (PARTIAL.test(verb)) return 'partial';
  return LOOSE.test(verb) ? 'loose' : 'exact';
}

export function strengthOf({ names, operands, isUnfinished }: WrittenAssertion, known: Known): Strength {
  const verb = plainName(names.join(''));
  const [first, second] = operands;
  // Go's `t.Error` fails, and tap's `t.error` checks that there is none.
  if (FAILS.test(verb) || /^\w\w?,Error$/.test(names.join())) return 'failure';
  if (INCIDENTAL.test(verb) || (/^err\d?$/.test(first?.text ?? '') && /(?<!not)nil$/.test(verb)))
    return 'incidental';
  if (isUnfinished || PASSES.test(verb)) return 'trivial';
  if (!first) return 'exact';

  const isConstant = valueOf(first, known) !== undefined;
  if (PRESENT.test(verb)) return isConstant && !second ? 'trivial' : 'present';
  // JUnit 4 takes the message first.
  const startsWithMessage = /^assert(?:True|False)$/.test(names.join()) && first.text.startsWith('"');
  const condition = startsWithMessage && second ? second : first;
  if (FALSY.test(verb)) return ofCondition(condition, false, known);
  if (TRUTHY.test(verb) || (verb.endsWith('that') && !second)) return ofCondition(condition, true, known);
  if (second && ANY_VALUE.test(second.text) && operands.length === 2) return 'present';
  if (second) return ofComparison(verb, EQUALS.test(plainName(names.at(-1) ?? '')), [first, second], known);
  return isConstant && /^expect(?:not)?tobe/.test(verb) ? 'trivial' : 'exact';
}
