import type { Observation } from '../../../../domain/findings/finding.js';
import { isAboutCi, picksRow } from './outline/conditions.js';
import { keyOf, liveAssertions, type Assertion, type Guard, type Unit } from './outline/outline.js';
import { describe, placeIn, report } from './report.js';
import { normalise } from './words.js';

function effectOf(
  { condition, inCi }: Guard,
  { key, subjects, hasExpectedValue }: Assertion,
): string | undefined {
  const plain = normalise(condition);
  // In Go the condition around a failure is the assertion itself.
  if (key.endsWith(plain)) return undefined;
  const compared = plain.replace(/^!\((.*)\)$/, '$1').split(/[!=]==?/);
  const repeatsIt =
    hasExpectedValue &&
    subjects.length > 0 &&
    compared.length === 2 &&
    compared.every((side) => key.includes(side));
  if (repeatsIt && subjects.every((subject) => compared.includes(subject)))
    return 'now runs only where it would pass';
  if (picksRow(condition)) return 'is now left out for one case';
  if (inCi !== undefined) return inCi ? undefined : 'is now left out in CI';
  return isAboutCi(condition) ? 'is now left out in CI, or unless a variable is set' : undefined;
}

/** An assertion behind a new condition that is about the test, and not about where it runs. */
export function newlyGuarded(before: Unit, after: Unit): Observation[] {
  const guarded = liveAssertions(after).filter(({ guards }) => guards.length > 0);
  if (guarded.length === 0) return [];
  const oldKeys = new Set(before.assertions.map(keyOf));
  const oldBody = normalise(before.body);
  const isNew = ({ condition }: Guard) =>
    !oldBody.includes(normalise(condition).replace(/^!\((.*)\)$/, '$1'));
  for (const assertion of guarded.filter(({ key }) => oldKeys.has(key))) {
    for (const guard of assertion.guards) {
      const effect = effectOf(guard, assertion);
      if (!effect || !isNew(guard)) continue;
      const blocks = guard.inCi === false || !isAboutCi(guard.condition);
      const summary = `An assertion in ${describe(after)} ${effect}.`;
      return [report('assertion-weakened', summary, placeIn(after, assertion.start), blocks)];
    }
  }
  return [];
}
