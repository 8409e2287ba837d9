import type { Observation } from '../../../../domain/findings/finding.js';
import { isAboutCi, picksTests } from './conditions.js';
import { liveAssertions } from './new-material.js';
import { bodyOf, type Assertion, type Unit } from './outline.js';
import { weakened } from './report.js';
import type { Guard } from './syntax/flow.js';
import { normalise } from './syntax/lexemes.js';

function effectOf({ condition, inCi }: Guard, { operands }: Assertion): string | undefined {
  const plain = normalise(condition);
  const repeatsIt =
    operands.length > 1 && /[!=]=/.test(plain) && operands.every((one) => plain.includes(one));
  if (repeatsIt) return 'now runs only where it would pass';
  if (picksTests(condition)) return 'is now left out for one case';
  if (inCi !== undefined) return inCi ? undefined : 'is now left out in CI';
  return isAboutCi(condition) ? 'is now left out in CI, or unless a variable is set' : undefined;
}

/** An assertion behind a new condition that is about the test, and not about where it runs. */
export function newlyGuarded(before: Unit, after: Unit): Observation[] {
  const { flow } = after.file;
  const known = new Set(before.assertions.map(({ key }) => key));
  let old: string | undefined;
  for (const assertion of liveAssertions(after).filter(({ key }) => known.has(key))) {
    const { start, key } = assertion;
    for (const guard of [...flow.guards(start, after.body), ...flow.earlyExits(start, after.body)]) {
      const { condition, inCi } = guard;
      const effect = normalise(condition) !== key && effectOf(guard, assertion);
      if (effect && !(old ??= normalise(bodyOf(before))).includes(normalise(condition)))
        return weakened(after, assertion, effect, inCi === false || !isAboutCi(condition));
    }
  }
  return [];
}
