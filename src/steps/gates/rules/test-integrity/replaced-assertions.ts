// Matches the assertions that a test lost with those that it gained.
import { groupBy } from '../../../../base/collections.js';
import type { Assertion } from './outline/outline.js';
import { isMostlyIn, valuesIn, wordsIn } from './words.js';

export interface Replacement {
  was: Assertion;
  now: Assertion;
}

export const textOf = (assertions: Assertion[]) => assertions.map(({ text }) => text).join('\n');

const isExact = ({ strength }: Assertion) => strength === 'exact';
const exactFirst = (all: Assertion[]) => all.toSorted((a, b) => Number(isExact(b)) - Number(isExact(a)));

/** Whether `part` is `whole`, or is read from it: `user.name` and `len(user)` for `user`. */
function isPartOf(subject: string, whole: string): boolean {
  const part = subject.replace(/^typeof/, '');
  const at = part.indexOf(whole);
  return at >= 0 && !/[\w.]/.test(part.charAt(at - 1)) && !/\w/.test(part.charAt(at + whole.length));
}

/** Whether an exact assertion is about the same value as a lost one, or about a whole that the value is part of. */
export function takesIn(now: Assertion, was: Assertion): boolean {
  return isExact(now) && now.subjects.some((whole) => was.subjects.some((part) => isPartOf(part, whole)));
}

/** Whether one exact assertion on a whole value says all that a lost one said about the value or a part of it. */
function isCoveredBy(was: Assertion, now: Assertion): boolean {
  if (!takesIn(now, was)) return false;
  if (/snapshot/i.test(now.text)) return true;
  if (!now.hasExpectedValue) return false;
  const asksForValue = was.strength === 'exact' || was.strength === 'partial';
  const isNegated = /\bnot\b|[nN]ot[A-Z]|False/.test(was.text);
  const expected = valuesIn(was.text).filter(
    (value) => !was.subjects.some((subject) => subject.includes(value)),
  );
  const written = now.text.toLowerCase();
  return !asksForValue || isNegated || expected.every((value) => written.includes(value.toLowerCase()));
}

/** Sorts the assertions into those that are only updated, those that are lost and those that are new. */
export function matchAssertions(missing: Assertion[], gained: Assertion[]) {
  const offers = exactFirst(gained).flatMap((now) => now.subjects.map((subject) => ({ subject, now })));
  const offersBySubject = groupBy(offers.reverse(), ({ subject }) => subject);
  const updates = new Map<Assertion, Replacement>();
  const unmatched: Assertion[] = [];
  for (const was of exactFirst(missing)) {
    const candidates = was.subjects.map((subject) => offersBySubject.get(subject)?.pop()?.now);
    const now = candidates.find((candidate) => candidate && !updates.has(candidate));
    if (now) updates.set(now, { was, now });
    else unmatched.push(was);
  }

  const covering = new Map<Assertion, Assertion | undefined>();
  for (const was of unmatched)
    covering.set(
      was,
      gained.slice(0, 100).find((now) => isCoveredBy(was, now)),
    );
  const used = new Set([...updates.keys(), ...covering.values()]);
  return {
    updates: [...updates.values()],
    lost: unmatched.filter((was) => !covering.get(was)),
    added: gained.filter((now) => !used.has(now)),
  };
}

/** `toBe(3)` became `toBeDefined()`, and no other new assertion asks for the 3. */
export function isWeakening({ was, now }: Replacement, added: Assertion[]): boolean {
  const hadValue = (isExact(was) || was.strength === 'partial') && was.hasExpectedValue;
  if (!hadValue || !['present', 'truthy', 'loose'].includes(now.strength)) return false;
  const stillExpected = new Set(wordsIn(textOf(added.filter(isExact))));
  return stillExpected.size === 0 || !isMostlyIn(valuesIn(was.text), stillExpected);
}
