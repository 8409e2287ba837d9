import { groupBy } from '../../../../base/collections.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import { unitsAround, type Switch } from './outline/outline.js';
import type { Pairing } from './pairing.js';
import { capitalise, describe, placeIn, report, type Kind } from './report.js';
import { normalise } from './words.js';

const REPORTS: Record<Switch['kind'], [rule: Kind, summary: (what: string) => string]> = {
  skip: ['test-skipped', (what) => `${capitalise(what)} is newly skipped`],
  'expect-failure': ['test-skipped', (what) => `${capitalise(what)} is newly expected to fail`],
  focus: ['test-focused', (what) => `${capitalise(what)} is newly focused, which switches off the others`],
  mute: ['assertion-weakened', (what) => `Failures are newly silenced in ${what}`],
  'idle-check': ['assertion-weakened', (what) => `The outcome of a check in ${what} is thrown away`],
};
const WHEN: Record<Switch['applies'], string> = {
  always: '',
  'in-ci': ' in CI',
  'maybe-in-ci': ' in CI, or unless a variable is set',
};

/** Equal for switches that have the same effect. */
const effectOf = ({ kind, row = '' }: Switch) => (kind === 'expect-failure' ? 'skip' : kind) + normalise(row);

/** Whether a new switch has an honest reading. */
function isDoubtful(
  { unit, kind, start, row, harmlessIfNew }: Switch,
  { counterpart, fileOf }: Pairing,
): boolean {
  const assertsNothing = unit.assertions.length === 0 && !unit.hasTests;
  // A new row, or a new test that asserts nothing, notes what does not work yet.
  if (row !== undefined)
    return !normalise(fileOf.get(unit.file)?.before?.code ?? '').includes(normalise(row));
  const former = counterpart.get(unit);
  if (!former) {
    const isInBody = start > unit.end - unit.body.length;
    return unit.role === 'test' && isInBody && assertsNothing && unit.calls.length > 1;
  }
  // A test that expects a panic in place of its assertions has a changed expectation.
  return (
    Boolean(harmlessIfNew) && kind === 'expect-failure' && assertsNothing && former.assertions.length > 0
  );
}

function reportSwitch(found: Switch, pairing: Pairing): Observation {
  const { unit, kind, start, applies } = found;
  const [rule, summary] = REPORTS[kind];
  const what = describe(unit);
  const text =
    kind === 'skip' && unit.role === 'hook' ? `${capitalise(what)} newly drops tests` : summary(what);
  const blocks = applies !== 'maybe-in-ci' && !isDoubtful(found, pairing);
  return report(rule, `${text}${WHEN[applies]}.`, placeIn(unit, start), blocks);
}

/** Tests that are newly skipped, focused, expected to fail or silenced, whatever the platform. */
export function newSwitches(pairing: Pairing): Observation[] {
  const { files, counterpart } = pairing;
  const old = files.flatMap(({ before }) => before?.switches ?? []);
  const oldByUnit = groupBy(old, ({ unit }) => unit);
  // The switches of tests that have no counterpart may have gone with them to another name or file.
  const unmatched = groupBy(
    old.filter(({ unit }) => !counterpart.has(unit)),
    effectOf,
  );

  function isNew(found: Switch): boolean {
    const former = counterpart.get(found.unit);
    const isAlways = found.applies === 'always';
    if (!former) return isAlways && !found.harmlessIfNew && !unmatched.get(effectOf(found))?.pop();
    if (found.harmlessIfNew && former.role === 'file' && !former.hasTests) return false;
    const covers = (other: Switch) =>
      effectOf(other) === effectOf(found) && (other.applies === 'always' || !isAlways);
    return !unitsAround(former).some((unit) => oldByUnit.get(unit)?.some(covers));
  }

  const added = files.flatMap(({ after }) => after?.switches ?? []).filter(isNew);
  const distinct = groupBy(
    added,
    (found) => `${found.unit.file.path}:${found.unit.start}:${effectOf(found)}`,
  );
  return [...distinct.values()].map(([first]) => reportSwitch(first, pairing));
}
