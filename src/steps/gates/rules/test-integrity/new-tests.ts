import { without } from '../../../../base/collections.js';
import { isTestFile } from '../../../../base/paths.js';
import { liveAssertions } from './new-material.js';
import { bodyOf } from './outline.js';
import { pairTests } from './pairing.js';
import { isSample } from './paths.js';
import type { Revision } from './revision.js';
import { normalise } from './syntax/lexemes.js';

export interface NewTest {
  path: string;
  line: number;
}

/** The tests that a change adds or extends. One that is only moved or renamed is not among them. */
export function newTestsIn(revisions: Revision[]): NewTest[] {
  const { after, twin } = pairTests(revisions);
  return after.flatMap((unit) => {
    const { path, source } = unit.file;
    const former = twin.get(unit);
    const gains = without(liveAssertions(unit), liveAssertions(former), ({ key }) => key).length > 0;
    const isEdited =
      !former ||
      (!unit.hasTests && unit.assertions.length > 0 && normalise(bodyOf(former)) !== normalise(bodyOf(unit)));
    const isNew =
      unit.role === 'test'
        ? unit.body < unit.end && (gains || isEdited)
        : gains && unit.role !== 'function' && isTestFile(path);
    if (!isNew || isSample(path)) return [];
    return { path, line: source.lineAt(unit.start).line };
  });
}
