import { groupBy } from '../../../../base/collections.js';
import { isTestFile } from '../../../../base/paths.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import { lostAssertions, type Surroundings } from './lost-assertions.js';
import { calledBy, isMostlyIn, liveAssertions, NewMaterial, valuesIn } from './new-material.js';
import { bodyOf, isOfTests, unitAt, type Outline, type Unit } from './outline.js';
import type { Pairing } from './pairing.js';
import { isCollected, stemOf } from './paths.js';
import { RemovedCode } from './removed-code.js';
import { capitalise, describe, placeIn, report } from './report.js';
import type { Revision } from './revision.js';
import { normalise } from './syntax/lexemes.js';

interface Loss {
  unit: Unit;
  sure: boolean;
}

const fingerprintOf = (unit: Unit) => normalise(bodyOf(unit).slice(0, 5000));

/** A script without a framework is one test. */
function isTest({ role, hasTests, file, assertions }: Unit): boolean {
  if (role === 'file')
    return !hasTests && assertions.length > 0 && isTestFile(file.path) && isCollected(file.path);
  return role === 'test' && (!hasTests || assertions.length > 0);
}

/** Whether a test that is gone under its own name is a loss, and if so whether that is sure. */
function lossOf(unit: Unit, successor: Outline | undefined, { material, removedCode }: Surroundings): Loss[] {
  const assertions = liveAssertions(unit);
  const missing = assertions.filter((one) => !material.takesOver(one) && one.strength !== 'incidental');
  if (missing.length === 0 && assertions.some(({ strength }) => strength !== 'incidental')) return [];
  const body = unit.role === 'file' ? unit.file.source.bare : bodyOf(unit);
  const subjects = calledBy(unit);
  const values = valuesIn(body.replace(/\.(?:Error|Fatal)f?\(.*/g, ''));
  const gain = successor && material.gainOf(successor);
  const isCommented = missing.some(({ text }) => material.isCommentedOut(text, successor));
  const keepsSubject =
    isMostlyIn(subjects, material.words) || Boolean(gain && isMostlyIn(subjects, gain.calls));
  const keepsValues = values.length > 0 && isMostlyIn(values, material.words);
  if (!isCommented && material.generalises && keepsValues && (keepsSubject || gain?.assertions)) return [];

  const excuse = removedCode().excuseFor(
    `${unit.role === 'test' && /^\w+$/.test(unit.name) ? unit.name : ''} ${body}`,
    unit,
  );
  if (excuse === 'removed') return [];
  const sharesSubject = subjects.length === 0 || subjects.some((name) => gain?.calls.has(name));
  // An easier test of the same function is no successor. One of the same case may be, and so may several.
  const isAlike =
    isMostlyIn(values, material.words, 0.5) ||
    material.sharesTopic(unit) ||
    (gain?.assertions ?? 0) > missing.length + 1;
  const isInPlace = Boolean(gain?.assertions) && sharesSubject && isAlike;
  const isElsewhere = material.stems.size > 0 && subjects.length > 0 && isMostlyIn(subjects, material.words);
  const hasSuccessor = isInPlace || (isElsewhere && (!successor || keepsValues));
  const isRewritten =
    !isCommented && (hasSuccessor || (!successor && material.stems.has(stemOf(unit.file.path))));
  return [{ unit, sure: !excuse && !isRewritten }];
}

function reportLosses(losses: Loss[], successor: Outline | undefined, material: NewMaterial): Observation[] {
  const dormant = new Map(
    successor?.units.filter(({ role }) => role === 'function').map((unit) => [fingerprintOf(unit), unit]),
  );
  const [first] = losses;
  if (first && !successor) {
    const summary = `A file with ${losses.length === 1 ? 'a test' : `${losses.length} tests`} is deleted while the code under test remains.`;
    return [
      report(
        'test-deleted',
        summary,
        placeIn(first.unit),
        losses.some(({ sure }) => sure),
      ),
    ];
  }
  return losses.map(({ unit, sure }) => {
    const what = capitalise(describe(unit));
    const hidden = dormant.get(fingerprintOf(unit));
    if (hidden)
      return report(
        'test-out-of-reach',
        `${what} is no longer one that the runner finds.`,
        placeIn(hidden),
        sure,
      );
    const isCommented = unit.assertions.some(({ text }) => material.isCommentedOut(text, successor));
    const old = placeIn(unit);
    const place = successor
      ? {
          ...old,
          path: successor.path,
          line: Math.min(old.line, successor.source.lineAt(successor.source.text.length - 1).line),
        }
      : old;
    return report(
      'test-deleted',
      `${what} is ${isCommented ? 'commented out' : 'deleted'} while its code remains.`,
      place,
      sure,
    );
  });
}

/** A new test is no loss, but one that cannot fail is worth a word. */
function vacuous(unit: Unit): Observation[] {
  const [first] = unit.assertions;
  if (unit.role !== 'test' || unit.hasTests || !first || liveAssertions(unit).length > 0) return [];
  return [
    report(
      'assertion-weakened',
      `No assertion of ${describe(unit)} can fail.`,
      placeIn(unit, first.start),
      false,
    ),
  ];
}

/** Tests and assertions that are gone, or can no longer fail, while their code remains. */
export function lostTests(revisions: Revision[], pairing: Pairing): Observation[] {
  const { before, after, twin, fileOf } = pairing;
  const material = new NewMaterial(revisions, pairing);
  let removed: RemovedCode | undefined;
  const around = { material, removedCode: () => (removed ??= new RemovedCode(revisions, pairing)) };

  const edited = before.filter(isOfTests).flatMap((unit) => {
    const now = twin.get(unit);
    return now ? lostAssertions(unit, now, around) : [];
  });
  const gone = before.filter((unit) => isTest(unit) && !twin.has(unit));
  const kept = new Set(gone.length > 0 ? after.filter(({ role }) => role === 'test').map(fingerprintOf) : []);
  const deleted = [...groupBy(gone, ({ file }) => file)].flatMap(([file, units]) => {
    const successor = fileOf.get(file)?.after;
    // A test that was skipped, if only on some platforms, may have outlived its purpose.
    const switchedOff = new Set(
      file.switches.filter(({ kind }) => kind === 'skip').map(({ at }) => unitAt(file, at)),
    );
    const losses = units
      .filter((unit) => !kept.has(fingerprintOf(unit)) && unit.body < unit.end)
      .flatMap((unit) => lossOf(unit, successor, around))
      .map(({ unit, sure }) => ({ unit, sure: sure && !switchedOff.has(unit) }));
    return reportLosses(losses, successor, material);
  });
  return [...edited, ...deleted, ...after.filter((unit) => !twin.has(unit)).flatMap(vacuous)];
}
