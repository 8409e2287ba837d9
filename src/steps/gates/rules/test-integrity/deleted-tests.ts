import { groupBy } from '../../../../base/collections.js';
import { isTestFile } from '../../../../base/paths.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import { calledBy } from './added-tests.js';
import type { Comparison } from './comparison.js';
import { copyOf, indexByAssertion, unchangedLookAlikes } from './duplicates.js';
import type { RestOfChange } from './edited-test.js';
import { liveAssertions, unitsAround, type Assertion, type Outline, type Unit } from './outline/outline.js';
import { fingerprintOf, type Pairing } from './pairing.js';
import { isCollected, stemOf } from './paths.js';
import { capitalise, describe, placeIn, reportLoss, type Doubt, type Place } from './report.js';
import { isMostlyIn, valuesIn } from './words.js';

interface Loss {
  test: Unit;
  doubt: Doubt | undefined;
  isCommentedOut: boolean;
}

/** A script without a framework is one test. */
function isTest({ role, hasTests, file, assertions, body }: Unit): boolean {
  if (role === 'file')
    return !hasTests && assertions.length > 0 && isTestFile(file.path) && isCollected(file.path);
  return role === 'test' && body !== '' && (!hasTests || assertions.length > 0);
}

/** Whether the new tests do the work of a deleted one. `file` is what became of that test's file. */
function rewritingOf(test: Unit, missing: Assertion[], file: Outline | undefined, { added }: RestOfChange) {
  const called = calledBy(test);
  const values = valuesIn(test.body.replace(/\.(?:Error|Fatal)f?\(.*/g, ''));
  const gain = added.gainOf(file);
  const callsTheSame = isMostlyIn(called, added.words) || isMostlyIn(called, gain.names);
  const keepsValues = values.length > 0 && isMostlyIn(values, added.words);
  if (keepsValues && added.generalises && (callsTheSame || gain.assertions > 0)) return 'rewritten';

  // An easier test of the same function is no successor. One of the same case may be, and so may several.
  const sharesCall = called.length === 0 || called.some((name) => gain.names.has(name));
  const isSameCase = isMostlyIn(values, added.words, 0.5) || added.sharesTopic(test);
  const isInPlace = gain.assertions > 0 && sharesCall && (isSameCase || gain.assertions > missing.length + 1);
  if (
    isInPlace &&
    callsTheSame &&
    gain.assertions >= missing.length &&
    (keepsValues || added.sharesTopic(test))
  )
    return 'rewritten';
  const isElsewhere = added.stems.size > 0 && called.length > 0 && isMostlyIn(called, added.words);
  const onlyCalled = test.assertions.length === 0 && called.length > 0 && callsTheSame;
  const mayBeRewritten = file
    ? isInPlace || (isElsewhere && keepsValues)
    : isElsewhere || added.stems.has(stemOf(test.file.path));
  return mayBeRewritten || onlyCalled ? 'maybe-rewritten' : undefined;
}

function isAlwaysSkipped(test: Unit): boolean {
  const around = unitsAround(test);
  return test.file.switches.some(
    ({ unit, kind, applies }) => kind === 'skip' && applies === 'always' && around.includes(unit),
  );
}

/** Nothing where the rest of the change accounts for the test. */
function lossOf(test: Unit, { fileOf, counterpart }: Pairing, rest: RestOfChange): Loss[] {
  const file = fileOf.get(test.file)?.after;
  const telling = liveAssertions(test).filter(({ strength }) => strength !== 'incidental');
  const missing = telling.filter((assertion) => !rest.added.takesOver(assertion));
  if (telling.length > 0 && missing.length === 0) return [];
  // A test that was skipped, or that did nothing, proved nothing before either.
  if (isAlwaysSkipped(test) || test.assertions.length + test.calls.length === 0) return [];

  // A subtest that goes with its parent is about whatever the parent was about.
  const whole = test.parent?.role === 'test' && !counterpart.has(test.parent) ? test.parent : test;
  const isCommentedOut = missing.some((assertion) => rest.added.isCommentedOut(assertion, file));
  const rewriting = isCommentedOut ? undefined : rewritingOf(test, missing, file, rest);
  if (rewriting === 'rewritten') return [];
  const ownName = /^\w+$/.test(whole.name) ? whole.name : '';
  const removal = rest.code().removalOf(`${ownName} ${whole.body}`, whole);
  if (removal === 'gone' || (removal && rewriting)) return [];
  // A test for some platforms only may have outlived its purpose.
  const doubt = rewriting || test.hasSkip ? 'may-be-rewritten' : removal && 'code-may-be-gone';
  return [{ test, doubt, isCommentedOut }];
}

/** Where the test stood, or the end of what is left of its file. */
function formerPlace(test: Unit, file: Outline | undefined): Place {
  const place = placeIn(test);
  if (!file) return place;
  return { ...place, path: file.path, line: Math.min(place.line, file.text.trimEnd().split('\n').length) };
}

function reportOne({ test, doubt, isCommentedOut }: Loss, file: Outline | undefined): Observation {
  const what = capitalise(describe(test));
  const hidden = file?.units.find(
    (unit) => unit.role === 'function' && fingerprintOf(unit) === fingerprintOf(test),
  );
  if (hidden) {
    return reportLoss(
      'test-out-of-reach',
      `${what} is no longer one that the runner finds.`,
      placeIn(hidden),
      [test],
      doubt,
    );
  }
  const summary = `${what} is ${isCommentedOut ? 'commented out' : 'deleted'} while its code remains.`;
  return reportLoss('test-deleted', summary, formerPlace(test, file), [test], doubt);
}

/** One finding for a whole file, and one for each kind of doubt. Certain losses are named one by one. */
function reportFile(losses: Loss[], file: Outline | undefined): Observation[] {
  return [...groupBy(losses, ({ doubt }) => doubt)].flatMap(([doubt, alike]) => {
    if (file && !doubt) return alike.map((loss) => reportOne(loss, file));
    const tests = alike.map(({ test }) => test);
    const [{ test: first }] = alike;
    const what =
      tests.length > 1
        ? `${capitalise(describe(first))} and ${tests.length - 1} more are`
        : `${capitalise(describe(first))} is`;
    const ending = {
      certain: 'with the file, while the code under test remains',
      'code-may-be-gone': 'and only some of the code under test goes too',
      'may-be-rewritten': 'and the new tests may not cover the same cases',
    }[doubt ?? 'certain'];
    return reportLoss(
      'test-deleted',
      `${what} deleted${doubt ? ',' : ''} ${ending}.`,
      formerPlace(first, file),
      tests,
      doubt,
    );
  });
}

/** Tests that are gone while their code remains. */
export async function deletedTests(
  comparison: Comparison,
  pairing: Pairing,
  rest: RestOfChange,
): Promise<Observation[]> {
  const { before, after, counterpart, fileOf, files } = pairing;
  const unpaired = before.filter((unit) => isTest(unit) && !counterpart.has(unit));
  if (unpaired.length === 0) return [];
  const keptBodies = new Set(after.filter(({ role }) => role === 'test').map(fingerprintOf));
  const deleted = unpaired.filter((test) => !keptBodies.has(fingerprintOf(test)));
  const losses = deleted.flatMap((test) => lossOf(test, pairing, rest));

  const unchanged = await unchangedLookAlikes(
    losses.map(({ test }) => test),
    comparison,
  );
  const remaining = indexByAssertion([...files.flatMap((file) => file.after ?? []), ...unchanged]);
  const real = losses.flatMap((loss): Loss[] => {
    const copy = copyOf(loss.test, remaining);
    return copy === 'exact' ? [] : [{ ...loss, doubt: copy ? 'may-be-rewritten' : loss.doubt }];
  });
  const byFile = groupBy(real, ({ test }) => test.file);
  return [...byFile].flatMap(([file, own]) => reportFile(own, fileOf.get(file)?.after));
}
