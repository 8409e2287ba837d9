import { without } from '../../../../base/collections.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import { calledBy } from './added-tests.js';
import {
  delegates,
  explanationOf,
  INERT_CALL,
  reportRemoved,
  reportWeakened,
  type Edit,
  type RestOfChange,
} from './edited-test.js';
import { newlyGuarded } from './guarded-assertions.js';
import { isAboutPlatform } from './outline/conditions.js';
import { canFail, keyOf, liveAssertions, type Assertion, type Unit } from './outline/outline.js';
import { isWeakening, matchAssertions, takesIn, textOf } from './replaced-assertions.js';
import { capitalise, describe, placeIn, reportLoss } from './report.js';
import { isMostlyIn, valuesIn, wordsIn } from './words.js';

const REASONS = {
  unreachable: 'can no longer be reached',
  swallowed: 'has its failure caught and dropped',
  trivial: 'is now always true',
};

const isRow = ({ form }: Assertion) => form === 'row';
const unableToFail = ({ assertions }: Unit) => assertions.filter((assertion) => !canFail(assertion));

function lostRows(edit: Edit, missing: Assertion[], gained: Assertion[]): Observation[] {
  if (gained.filter(isRow).length >= missing.length) return [];
  const lost = missing.filter(({ text }) => !isMostlyIn(wordsIn(text), edit.added.words));
  const explanation = lost[0] && explanationOf(lost, edit);
  if (!lost[0] || explanation === 'explained') return [];
  // A row may have been there to try an argument that has gone.
  if (edit.code().stopsUsingRemovedCode(edit.before, edit.after)) return [];
  const gainsChecks = liveAssertions(edit.after).length + missing.length > liveAssertions(edit.before).length;
  const doubt = gainsChecks || delegates(edit, missing) ? 'may-be-rewritten' : explanation;
  const summary = `A case is removed from the table of ${describe(edit.after)} while its code remains.`;
  return reportRemoved('test-deleted', summary, edit, lost[0], doubt);
}

/** It only checked a step, held on one platform, or was looser than one that stays. */
function isMinor(lost: Assertion, remaining: Assertion[]): boolean {
  if (lost.strength === 'incidental' || lost.guards.some(({ condition }) => isAboutPlatform(condition)))
    return true;
  const isStillAsserted = remaining.some(({ subjects }) =>
    subjects.some((subject) => lost.subjects.includes(subject)),
  );
  return isStillAsserted && lost.strength !== 'exact' && lost.strength !== 'partial';
}

/** Assertions that are gone, with too few in their place. */
function tooFewLeft(edit: Edit, lost: [Assertion, ...Assertion[]], replacements: Assertion[]): Observation[] {
  const { before, after, added } = edit;
  const explanation = explanationOf(lost, edit);
  if (explanation === 'explained') return [];
  const [useless] = without(unableToFail(after), unableToFail(before), keyOf);
  if (useless && replacements.length === 0 && unableToFail(after).length > unableToFail(before).length) {
    const isIncidental = lost.every(({ strength }) => strength === 'incidental');
    return reportWeakened(
      edit,
      useless,
      REASONS[useless.disabled ?? 'trivial'],
      isIncidental ? 'may-be-rewritten' : explanation,
    );
  }

  const subject = capitalise(describe(after));
  const commented = lost.find((assertion) => added.isCommentedOut(assertion, after.file));
  if (commented)
    return reportRemoved(
      'assertion-removed',
      `${subject} has an assertion commented out.`,
      edit,
      commented,
      explanation,
    );

  const isRestructured =
    replacements.length > 0 || delegates(edit, lost) || (after.hasTests && !before.hasTests);
  const isCovered = lost.every((assertion) => added.coversSubjects(after.file, assertion));
  const keepsValues = isMostlyIn(valuesIn(textOf(lost)), added.words);
  if (keepsValues && (isRestructured || (added.generalises && isCovered))) return [];

  const remaining = liveAssertions(after);
  // New behaviour often ends one assertion about a function and brings several others.
  const isOutgrown =
    isCovered &&
    remaining.length > 0 &&
    added.gainOf(after.file).assertions > lost.length + 1 &&
    !edit.code().isEmpty;
  if (isOutgrown || (isRestructured && explanation)) return [];
  const gained = without(remaining, before.assertions, keyOf);
  const isMerged = lost.every((was) => gained.some((now) => takesIn(now, was)));
  const mayBeRewritten =
    isMerged || isRestructured || lost.every((assertion) => isMinor(assertion, remaining));
  const loss = lost.length === 1 ? 'loses an assertion' : `loses ${lost.length} assertions`;
  const summary = `${subject} ${remaining.length === 0 ? 'no longer asserts anything' : loss}.`;
  return reportRemoved(
    'assertion-removed',
    summary,
    edit,
    lost[0],
    mayBeRewritten ? 'may-be-rewritten' : explanation,
  );
}

/** Another assertion took the place of the old ones, but it only names the function that they called. */
function onlyNamesFunction(edit: Edit, missing: Assertion[], now: Assertion | undefined): Observation[] {
  const { before, after, code } = edit;
  if (!now || after.role !== 'test' || /throw|raise/i.test(now.text)) return [];
  if (calledBy(after).length > 0 && now.strength !== 'truthy') return [];
  const named = calledBy(before).find((name) => {
    const forms = [name, `typeof${name}`, `!!${name}`, `callable(${name})`];
    return textOf(missing).includes(`${name}(`) && now.subjects.some((subject) => forms.includes(subject));
  });
  if (!named) return [];
  return reportWeakened(
    edit,
    now,
    `no longer calls ${named}`,
    code().removalOf(textOf(missing), before) && 'code-may-be-gone',
  );
}

function lostChecks(edit: Edit, missing: Assertion[], gained: Assertion[]): Observation[] {
  const { before, after, code } = edit;
  const missingKeys = new Set(missing.map(keyOf));
  const disabled = without(unableToFail(after), unableToFail(before), keyOf).find(({ key }) =>
    missingKeys.has(key),
  );
  if (disabled) return reportWeakened(edit, disabled, REASONS[disabled.disabled ?? 'trivial']);

  const isEmptied = liveAssertions(after).length === 0;
  const telling = missing.filter(({ strength }) => isEmptied || strength !== 'incidental');
  const { updates, lost, added } = matchAssertions(telling, gained);
  const [firstLost, ...otherLost] = lost;
  // Assertions that only something exists are no successors, whatever their subject.
  const isVague = added.every(({ strength }) => strength === 'present');
  const vague = firstLost && added[0] && isVague ? [{ was: firstLost, now: added[0] }] : [];
  const weakening = [...updates, ...vague].find((replacement) => isWeakening(replacement, added));

  const observations = onlyNamesFunction(edit, missing, weakening ? undefined : gained[0]);
  if (weakening) {
    const hasAlternative = weakening.now.strength === 'loose' || !isVague;
    const doubt =
      hasAlternative || code().removalOf(weakening.was.text, before) ? 'may-be-rewritten' : undefined;
    observations.push(...reportWeakened(edit, weakening.now, 'no longer checks the exact value', doubt));
  }
  // A second copy of an assertion takes the place of no other.
  const oldKeys = new Set(before.assertions.map(keyOf));
  const replacements = added.filter(({ key, form }) => form !== 'assertion' || !oldKeys.has(key));
  if (firstLost && replacements.length < lost.length)
    observations.push(...tooFewLeft(edit, [firstLost, ...otherLost], replacements));
  return observations;
}

/** A test without an assertion that the rule knows proves what its calls prove. */
function lostCalls({ before, after, code }: Edit): Observation[] {
  const acts = ({ calls }: Unit) => calls.some((name) => !INERT_CALL.test(name));
  const stillWorks = acts(after) || after.hasTests || liveAssertions(after).length > 0;
  if (before.hasTests || !after.body || !acts(before) || stillWorks) return [];
  const doubt = code().removalOf(before.body, before) && 'code-may-be-gone';
  const summary = `${capitalise(describe(after))} no longer does anything.`;
  return [reportLoss('assertion-removed', summary, placeIn(after), [before], doubt)];
}

/** Compares the assertions of a test, hook or helper that is at both sides. */
export function lostAssertions(before: Unit, after: Unit, rest: RestOfChange): Observation[] {
  const edit = { ...rest, before, after };
  const [old, current] = [liveAssertions(before), liveAssertions(after)];
  const isEditedTest = after.role === 'test' && before.body !== after.body;
  if (old.length === 0) return isEditedTest ? lostCalls(edit) : [];

  // A call that is still there lost nothing. What became of the helper is judged on its own.
  const isStillCalled = ({ form, text, key }: Assertion) =>
    form === 'helper-call' && after.body.includes(text) && !after.assertions.some((now) => now.key === key);
  const missing = without(old, current, keyOf).filter(
    (one) => !isStillCalled(one) && !rest.added.takesOver(one),
  );
  const guarded = isEditedTest ? newlyGuarded(before, after) : [];
  if (missing.length === 0) return guarded;

  const gained = without(current, old, keyOf);
  const gainedChecks = old.some(isRow) ? gained.filter((one) => !isRow(one)) : gained;
  return [
    ...guarded,
    ...lostRows(edit, missing.filter(isRow), gained),
    ...lostChecks(
      edit,
      missing.filter((one) => !isRow(one)),
      gainedChecks,
    ),
  ];
}
