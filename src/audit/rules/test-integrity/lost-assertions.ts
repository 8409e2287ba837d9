import type { Observation } from '../../../model/finding.js';
import { without } from '../../change.js';
import { isMostlyIn, liveAssertions, valuesIn, type NewMaterial } from './new-material.js';
import { bodyOf, callsIn, counts, type Assertion, type Unit } from './outline.js';
import type { RemovedCode } from './removed-code.js';
import { capitalise, describe, placeIn, report } from './report.js';
import { normalise, wordsIn } from './syntax/lexemes.js';
import { isLiteral } from './syntax/truth.js';
import { groupBy } from './tally.js';

/** The rest of the change, which may account for a loss. */
export interface Surroundings {
  material: NewMaterial;
  removedCode: () => RemovedCode;
}

const INERT_CALL =
  /^(?:log\w*|print\w*|puts|debug|info|warn|error|Log\w*|Print\w*|Sprint\w*|Write\w*|Skip\w*|skip\w*|dbg|eprintln|if|for|while|catch|function|func|async|expect|assertThat|str|String|bool|Boolean|repr)$/;
const REASONS = { unreachable: 'can no longer be reached', swallowed: 'has its failure caught and dropped' };

const keyOf = ({ key }: Assertion) => key;
const subjectsOf = ({ operands }: Assertion) => operands.filter((operand) => !isLiteral(operand));

/** `toBe(3)` became `toBeDefined()`. Turning `equal(x, true)` into `ok(x)` loses nothing. */
function isWeaker(now: Assertion, was: Assertion): boolean {
  const wasExact = was.strength === 'exact' && was.operands.length > 1;
  const isSameQuestion = was.operands.some((operand) =>
    /^(?:true|false|null|nil|none|undefined)$/i.test(operand),
  );
  return wasExact && !isSameQuestion && (now.strength === 'present' || now.strength === 'truthy');
}

/** Sets aside the assertions that are still made about the same subject, with another expectation. */
function matchUpdates(missing: Assertion[], gained: Assertion[]) {
  const bySubject = groupBy(
    gained.flatMap((now) => subjectsOf(now).map((subject) => ({ subject, now }))).reverse(),
    ({ subject }) => subject,
  );
  const updates = new Map<Assertion, Assertion>();
  const lost = missing.filter((was) => {
    const now = subjectsOf(was)
      .map((subject) => bySubject.get(subject)?.pop()?.now)
      .find((one) => one && !updates.has(one));
    if (now) updates.set(now, was);
    return !now;
  });
  return { lost, added: gained.filter((now) => !updates.has(now)), updates };
}

/** An assertion that now runs only where it would pass: `if (sum === 3) expect(sum).toBe(3)`. */
function selfGuarded(before: Unit, after: Unit): Assertion | undefined {
  const { flow } = after.file;
  const old = normalise(bodyOf(before));
  return liveAssertions(after).find(({ start, operands, text, key }) => {
    if (operands.length < 2 || !old.includes(key)) return false;
    return [...flow.guards(start, after.body), ...flow.earlyExits(start, after.body)].some(
      ({ condition }) => {
        const plain = normalise(condition);
        return (
          condition !== text &&
          /[!=]=/.test(plain) &&
          !old.includes(plain) &&
          operands.every((operand) => plain.includes(operand))
        );
      },
    );
  });
}

/** Whether the test newly calls something that may do the asserting now. */
function delegates(before: Unit, after: Unit, material: NewMaterial): boolean {
  const known = new Set(wordsIn(bodyOf(before)));
  const isAssertion = new Set(
    after.assertions.filter((one) => !counts(one)).flatMap(({ text }) => wordsIn(text)),
  );
  const isNew = (name: string) =>
    !known.has(name) && !isAssertion.has(name) && !INERT_CALL.test(name) && !material.isIdle(name);
  const calls = callsIn(after.file, { start: Math.max(after.body, 0), end: after.end });
  return calls.some(({ name }) => isNew(name)) || (!known.has('throw') && /\bthrow\b/.test(bodyOf(after)));
}

function lostCases(
  before: Unit,
  after: Unit,
  [missing, gained]: [Assertion[], Assertion[]],
  around: Surroundings,
): Observation[] {
  const [first] = missing;
  if (!first || gained.length >= missing.length) return [];
  const unexplained = missing.filter(({ text }) => !isMostlyIn(wordsIn(text), around.material.words));
  const excuses = unexplained.map(({ text }) => around.removedCode().excuseFor(text, before));
  if (excuses.every((excuse) => excuse === 'removed')) return [];
  const isRowsOnly = without(liveAssertions(after), liveAssertions(before), keyOf).length === 0;
  const sure = isRowsOnly && excuses.every((excuse) => !excuse) && !delegates(before, after, around.material);
  const place = { ...placeIn(after), proof: first.text };
  return [
    report(
      'test-deleted',
      `A case is removed from the table of ${describe(after)} while its code remains.`,
      place,
      sure,
    ),
  ];
}

function lostClaims(
  before: Unit,
  after: Unit,
  [missing, gained]: [Assertion[], Assertion[]],
  around: Surroundings,
): Observation[] {
  const { material } = around;
  const weakened = (now: Assertion, how: string, sure = true) => [
    report(
      'assertion-weakened',
      `An assertion in ${describe(after)} ${how}.`,
      placeIn(after, now.start),
      sure,
    ),
  ];
  const idle = without(
    after.assertions.filter((one) => !counts(one)),
    before.assertions.filter((one) => !counts(one)),
    keyOf,
  );
  const missingKeys = new Set(missing.map(keyOf));
  const disabled = idle.find(({ key }) => missingKeys.has(key));
  if (disabled)
    return weakened(disabled, disabled.disabled ? REASONS[disabled.disabled] : 'is now always true');

  const isEmptied = liveAssertions(after).length === 0;
  const { lost, added, updates } = matchUpdates(
    missing.filter(({ strength }) => isEmptied || strength !== 'incidental'),
    gained,
  );
  const excuses = (lose: Assertion[]) => lose.map(({ text }) => around.removedCode().excuseFor(text, before));
  const exact = new Set(
    gained.filter(({ strength }) => strength === 'exact').flatMap(({ text }) => wordsIn(text)),
  );
  for (const [now, was] of updates) {
    const isPinnedElsewhere = exact.size > 0 && isMostlyIn(valuesIn(was.text), exact);
    if (isWeaker(now, was) && !isPinnedElsewhere)
      return weakened(now, 'no longer checks the value', added.length === 0 && !excuses([was])[0]);
  }
  const [first] = lost;
  const [vague] = added;
  if (!first) return [];
  if (vague && added.every((now) => now.strength === 'present') && isWeaker(vague, first))
    return weakened(vague, 'no longer checks the value', !excuses([first])[0]);
  if (added.length >= lost.length) return [];

  const [stand] = idle;
  const commented = lost.find(({ text }) => material.isCommentedOut(text, after.file));
  const excused = excuses(lost);
  if (excused.every((excuse) => excuse === 'removed')) return [];
  const isUnexcused = excused.every((excuse) => !excuse);
  if (stand && added.length === 0)
    return weakened(stand, stand.disabled ? REASONS[stand.disabled] : 'is now always true', isUnexcused);
  const isRestructured =
    !commented &&
    (added.length > 0 || delegates(before, after, material) || (after.hasTests && !before.hasTests));
  if (isRestructured && isMostlyIn(valuesIn(lost.map(({ text }) => text).join('\n')), material.words))
    return [];
  const what = commented
    ? 'has an assertion commented out'
    : isEmptied
      ? 'no longer asserts anything'
      : `loses ${lost.length === 1 ? 'an assertion' : `${lost.length} assertions`}`;
  const isMinor =
    lost.every(({ strength }) => strength === 'incidental') ||
    (!isEmptied &&
      lost.every(
        ({ form, strength }) => strength === 'present' || (form === 'delegation' && before.role !== 'test'),
      ));
  const place = { ...placeIn(after), proof: (commented ?? first).text };
  return [
    report(
      'assertion-removed',
      `${capitalise(describe(after))} ${what}.`,
      place,
      isUnexcused && !isRestructured && !isMinor,
    ),
  ];
}

/** Compares the assertions of a test, hook or helper that is at both sides. */
export function lostAssertions(before: Unit, after: Unit, around: Surroundings): Observation[] {
  const [old, current] = [liveAssertions(before), liveAssertions(after)];
  const missing = without(old, current, keyOf).filter((assertion) => !around.material.takesOver(assertion));
  const guarded =
    after.role === 'test' &&
    !after.hasTests &&
    bodyOf(before) !== bodyOf(after) &&
    selfGuarded(before, after);
  if (guarded)
    return [
      report(
        'assertion-weakened',
        `An assertion in ${describe(after)} now runs only where it would pass.`,
        placeIn(after, guarded.start),
      ),
    ];
  if (missing.length === 0) return [];
  const gained = without(current, old, keyOf);
  const isCase = ({ form }: Assertion) => form === 'case';
  return [
    ...lostCases(before, after, [missing.filter(isCase), gained.filter(isCase)], around),
    ...lostClaims(
      before,
      after,
      [missing.filter((one) => !isCase(one)), gained.filter((one) => !isCase(one) || !old.some(isCase))],
      around,
    ),
  ];
}
