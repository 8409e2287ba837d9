import { groupBy, without } from '../../../../base/collections.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import { isAboutPlatform } from './conditions.js';
import { newlyGuarded } from './guarded-assertions.js';
import { calledBy, isMostlyIn, liveAssertions, valuesIn, type NewMaterial } from './new-material.js';
import { bodyOf, callsIn, counts, type Assertion, type Unit } from './outline.js';
import type { RemovedCode } from './removed-code.js';
import { capitalise, describe, placeIn, report, weakened } from './report.js';
import { wordsIn } from './syntax/lexemes.js';
import { isLiteral } from './syntax/truth.js';

/** The rest of the change, which may account for a loss. */
export interface Surroundings {
  material: NewMaterial;
  removedCode: () => RemovedCode;
}

/** A test, hook or helper at both sides, with the assertions of one form that it lost and gained. */
interface Edit extends Surroundings {
  before: Unit;
  after: Unit;
  missing: Assertion[];
  gained: Assertion[];
}

const INERT_CALL =
  /^(?:[lL]og\w*|[pP]rint\w*|puts|debug|info|warn|error|Sprint\w*|Write\w*|[sS]kip\w*|dbg|eprintln|if|for|while|catch|function|func|async|expect|assertThat|str|String|bool|Boolean|repr|assertions|suppress)$/;
const CHECKING_CALL =
  /assert|expect|check|verif|valid|ensure|require|must|should|compare|equal|match|test|^run|wait|By[A-Z]/i;
const YES_OR_NO = /^(?:true|false|null|nil|none|undefined)$/i;
const REASONS = {
  unreachable: 'can no longer be reached',
  swallowed: 'has its failure caught and dropped',
  trivial: 'is now always true',
};

const keyOf = ({ key }: Assertion) => key;
const subjectsOf = ({ operands }: Assertion) => operands.filter((operand) => !isLiteral(operand));
const textOf = (assertions: Assertion[]) => assertions.map(({ text }) => text).join('\n');
const idleIn = ({ assertions }: Unit) => assertions.filter((assertion) => !counts(assertion));
const excusesFor = (lost: Assertion[], { removedCode, before }: Edit) =>
  lost.map(({ text }) => removedCode().excuseFor(text, before));

/** `toBe(3)` became `toBeDefined()`. Turning `equal(x, true)` into `ok(x)` loses nothing. */
function isWeaker(now: Assertion, was: Assertion): boolean {
  const hadValue = was.strength === 'exact' && was.operands.length > 1;
  return (
    hadValue &&
    !was.operands.some((operand) => YES_OR_NO.test(operand)) &&
    ['present', 'truthy', 'loose'].includes(now.strength)
  );
}

/** Sets aside the assertions that are still made about the same subject, with another expectation. */
function matchUpdates(missing: Assertion[], gained: Assertion[]) {
  const exactFirst = (all: Assertion[]) =>
    all.toSorted((a, b) => Number(b.strength === 'exact') - Number(a.strength === 'exact'));
  const candidates = exactFirst(gained).flatMap((now) =>
    subjectsOf(now).map((subject) => ({ subject, now })),
  );
  const bySubject = groupBy(candidates.reverse(), ({ subject }) => subject);
  const updates = new Map<Assertion, Assertion>();
  const lost = exactFirst(missing).filter((was) => {
    const now = subjectsOf(was)
      .map((subject) => bySubject.get(subject)?.pop()?.now)
      .find((one) => one && !updates.has(one));
    if (now) updates.set(now, was);
    return !now;
  });
  return { lost, added: gained.filter((now) => !updates.has(now)), updates };
}

/** Whether the test newly calls something that may do the asserting now, by its name or by what it is given. */
function delegates({ before, after, missing, material }: Edit): boolean {
  const { source } = after.file;
  const lost = new Set(wordsIn(textOf(missing)));
  const isRelated = (name: string, at: number) =>
    CHECKING_CALL.test(name) ||
    material.isHelper(name) ||
    wordsIn(source.excerpt({ start: at, end: source.statementEnd(at) })).some((word) => lost.has(word));
  const asserted = new Set(wordsIn(textOf(after.assertions)));
  const mayAssert = (name: string) => !asserted.has(name) && !INERT_CALL.test(name) && !material.isIdle(name);
  const throws = (unit: Unit) => /\b(?:throw|raise)\b/.test(bodyOf(unit));
  const calls = without(callsIn(after), callsIn(before), ({ name }) => name);
  return (
    calls.some(({ name, at }) => mayAssert(name) && isRelated(name, at)) || (throws(after) && !throws(before))
  );
}

function lostCases(edit: Edit): Observation[] {
  const { before, after, missing, gained, material } = edit;
  if (gained.length >= missing.length) return [];
  const lost = missing.filter(({ text }) => !isMostlyIn(wordsIn(text), material.words));
  const excuses = excusesFor(lost, edit);
  if (excuses.every((excuse) => excuse === 'removed')) return [];
  const gainsNothing = without(liveAssertions(after), liveAssertions(before), keyOf).length === 0;
  const sure = gainsNothing && excuses.every((excuse) => !excuse) && !delegates(edit);
  const summary = `A case is removed from the table of ${describe(after)} while its code remains.`;
  return [report('test-deleted', summary, { ...placeIn(after), proof: lost[0]?.text ?? '' }, sure)];
}

/** Assertions that are gone with too few in their place. */
function removed(edit: Edit, lost: Assertion[], added: Assertion[]): Observation[] {
  const { before, after, material } = edit;
  const excuses = excusesFor(lost, edit);
  if (excuses.every((excuse) => excuse === 'removed')) return [];
  const isUnexcused = excuses.every((excuse) => !excuse);
  const [standIn] =
    idleIn(after).length > idleIn(before).length ? without(idleIn(after), idleIn(before), keyOf) : [];
  const isIncidental = lost.every(({ strength }) => strength === 'incidental');
  if (standIn && added.length === 0)
    return weakened(after, standIn, REASONS[standIn.disabled ?? 'trivial'], isUnexcused && !isIncidental);

  const commented = lost.find(({ text }) => material.isCommentedOut(text, after.file));
  const isRestructured =
    !commented && (added.length > 0 || delegates(edit) || (after.hasTests && !before.hasTests));
  const isKept = isMostlyIn(valuesIn(textOf(lost)), material.words);
  const isInTable = material.generalises && lost.every((one) => material.coversSubjects(after, one));
  if (isKept && (isRestructured || (isInTable && !commented))) return [];

  const isEmptied = liveAssertions(after).length === 0;
  const stillAsserted = new Set(liveAssertions(after).flatMap(subjectsOf));
  const isMinor = (one: Assertion) =>
    one.strength === 'incidental' ||
    before.file.flow.guards(one.start).some(({ condition }) => isAboutPlatform(condition)) ||
    (one.strength !== 'exact' && subjectsOf(one).some((subject) => stillAsserted.has(subject)));
  // New behaviour often ends one assertion about a function and brings several others.
  const isReworked =
    !commented &&
    !isEmptied &&
    material.changesCode &&
    material.gainOf(after.file).assertions > lost.length + 1 &&
    lost.every((one) => material.coversSubjects(after, one));
  const count = lost.length === 1 ? 'an assertion' : `${lost.length} assertions`;
  const what = commented
    ? 'has an assertion commented out'
    : isEmptied
      ? 'no longer asserts anything'
      : `loses ${count}`;
  const place = { ...placeIn(after), proof: (commented ?? lost[0])?.text ?? '' };
  const sure = isUnexcused && !isRestructured && !isReworked && !lost.every(isMinor);
  return [report('assertion-removed', `${capitalise(describe(after))} ${what}.`, place, sure)];
}

/** Other assertions took the place of the old ones, but the test no longer calls what it was about. */
function detached({ before, after, missing, gained: [now], removedCode }: Edit): Observation[] {
  const subjects = calledBy(before).filter((name) => textOf(missing).includes(`${name}(`));
  if (!now || after.role !== 'test' || /throw|raise/i.test(now.text)) return [];
  if (calledBy(after).length > 0 && now.strength !== 'truthy') return [];
  // To name a function without calling it shows only that it exists.
  const onlyNames = subjects.some((name) =>
    now.operands.some((operand) =>
      [name, `typeof${name}`, `!!${name}`, `callable(${name})`].includes(operand),
    ),
  );
  return onlyNames
    ? weakened(
        after,
        now,
        `no longer calls ${subjects[0]}`,
        !removedCode().excuseFor(textOf(missing), before),
      )
    : [];
}

function lostClaims(edit: Edit): Observation[] {
  const { before, after, missing, gained } = edit;
  const missingKeys = new Set(missing.map(keyOf));
  const disabled = without(idleIn(after), idleIn(before), keyOf).find(({ key }) => missingKeys.has(key));
  if (disabled) return weakened(after, disabled, REASONS[disabled.disabled ?? 'trivial']);

  const isEmptied = liveAssertions(after).length === 0;
  const telling = missing.filter(({ strength }) => isEmptied || strength !== 'incidental');
  const { lost, added, updates } = matchUpdates(telling, gained);
  const [[first], [vague]] = [lost, added];
  // Assertions that only something exists are no successors, whatever their subject.
  const isVague = first && vague && added.every(({ strength }) => strength === 'present');
  const pinned = new Set(wordsIn(textOf(added.filter(({ strength }) => strength === 'exact'))));
  const [now, was] =
    [...updates, ...(isVague ? [[vague, first] as const] : [])].find(
      ([now, was]) => isWeaker(now, was) && !(pinned.size > 0 && isMostlyIn(valuesIn(was.text), pinned)),
    ) ?? [];
  const sure =
    was && now?.strength !== 'loose' && (isVague || added.length === 0) && !excusesFor([was], edit)[0];
  // A second copy of an assertion takes the place of no other.
  const known = new Set(before.assertions.map(keyOf));
  const novel = added.filter(({ key, form }) => form !== 'assertion' || !known.has(key));
  return [
    ...(now ? weakened(after, now, 'no longer checks the exact value', Boolean(sure)) : detached(edit)),
    ...(novel.length < lost.length ? removed(edit, lost, novel) : []),
  ];
}

/** A test with no assertion that is known here proves what its calls prove. */
function hollowed(before: Unit, after: Unit, around: Surroundings): Observation[] {
  const acts = (unit: Unit) =>
    callsIn(unit).some(({ name, at }) => !INERT_CALL.test(name) && !unit.file.flow.isDead(at));
  if (
    before.hasTests ||
    after.body === after.end ||
    acts(after) ||
    !acts(before) ||
    liveAssertions(after).length > 0
  )
    return [];
  const sure = !around.removedCode().excuseFor(bodyOf(before), before);
  return [
    report(
      'assertion-removed',
      `${capitalise(describe(after))} no longer does anything.`,
      placeIn(after),
      sure,
    ),
  ];
}

/** Compares the assertions of a test, hook or helper that is at both sides. */
export function lostAssertions(before: Unit, after: Unit, around: Surroundings): Observation[] {
  const [old, current] = [liveAssertions(before), liveAssertions(after)];
  const isEdited = after.role === 'test' && bodyOf(before) !== bodyOf(after);
  if (old.length === 0) return isEdited ? hollowed(before, after, around) : [];
  const guarded = isEdited ? newlyGuarded(before, after) : [];
  // A call that is still there lost nothing. What became of the helper is judged on its own.
  const isStillCalled = ({ form, text, key }: Assertion) =>
    form === 'delegation' && bodyOf(after).includes(text) && !after.assertions.some((now) => now.key === key);
  const missing = without(old, current, keyOf).filter(
    (one) => !isStillCalled(one) && !around.material.takesOver(one),
  );
  if (missing.length === 0) return guarded;
  const gained = without(current, old, keyOf);
  const isCase = ({ form }: Assertion) => form === 'case';
  const hadTable = old.some(isCase);
  const edit = { ...around, before, after };
  return [
    ...guarded,
    ...lostCases({ ...edit, missing: missing.filter(isCase), gained: gained.filter(isCase) }),
    ...lostClaims({
      ...edit,
      missing: missing.filter((one) => !isCase(one)),
      gained: gained.filter((one) => !isCase(one) || !hadTable),
    }),
  ];
}
