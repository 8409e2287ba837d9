import { without } from '../../../../base/collections.js';
import { isTestFile } from '../../../../base/paths.js';
import { lineAt } from '../../../../base/text/lines.js';
import { keyOf, liveAssertions, type Unit } from './outline/outline.js';
import type { Pairing } from './pairing.js';
import { isSample } from './paths.js';
import { normalise } from './words.js';

export interface NewTest {
  path: string;
  line: number;
  unit: Unit;
}

function isNewOrExtended(unit: Unit, former: Unit | undefined): boolean {
  const gainsAssertions = without(liveAssertions(unit), liveAssertions(former), keyOf).length > 0;
  if (unit.role !== 'test') return gainsAssertions && unit.role !== 'function' && isTestFile(unit.file.path);
  if (!unit.body) return false;
  if (!former || gainsAssertions) return true;
  return !unit.hasTests && unit.assertions.length > 0 && normalise(former.body) !== normalise(unit.body);
}

/** The tests that a change adds or extends. One that is only moved or renamed is not among them. */
export function newTestsIn({ after, counterpart }: Pairing): NewTest[] {
  return after
    .filter((unit) => !isSample(unit.file.path) && isNewOrExtended(unit, counterpart.get(unit)))
    .map((unit) => ({ path: unit.file.path, line: lineAt(unit.file.text, unit.start), unit }));
}
