import type { Observation } from '../../../model/finding.js';
import type { Switch } from './languages/language.js';
import { callsIn, unitAt, type Outline, type Unit } from './outline.js';
import type { Pairing } from './pairing.js';
import { capitalise, describe, placeIn, report } from './report.js';
import { blocksAround } from './syntax/blocks.js';
import type { Guard } from './syntax/flow.js';
import { normalise } from './syntax/lexemes.js';
import { groupBy } from './tally.js';

/** A switch that is on in every run or, where it is not sure, in every run that matters. */
interface Thrown extends Switch {
  unit: Unit;
  sure: boolean;
}

/** A condition that holds in CI, or until someone sets a variable. */
const ENVIRONMENT =
  /\b(?:CI|GITHUB_ACTIONS)\b|(?:!|not )\s*(?:process\.env|os\.(?:environ|getenv))|Getenv\(.*\) == ""/;

function guardsOf(file: Outline, { at, condition, unguarded }: Switch, unit: Unit): Guard[] {
  const { flow, source } = file;
  const own = condition === undefined ? [] : [flow.guard(condition)];
  if (unguarded) return own;
  const inBody = at > unit.body;
  const from = inBody ? unit.body : -1;
  // Whether a callback is ever called cannot be told.
  const callbacks = blocksAround(flow.blocks, at, from)
    .filter((block) => inBody && block.head.start > unit.body && block.head.start !== unit.start)
    .filter((block) => flow.isFunction(block) || /^with .*raises/i.test(source.excerpt(block.head)))
    .map(({ head }) => ({ condition: source.excerpt(head), truth: undefined }));
  return [
    ...own,
    ...flow.guards(inBody ? at : unit.start, from),
    ...(inBody ? flow.earlyExits(at, from) : []),
    ...callbacks,
  ];
}

function throwsOf(file: Outline, found: Switch): Thrown[] {
  const unit = unitAt(file, found.at);
  const open = guardsOf(file, found, unit).filter(({ truth }) => truth !== true);
  const matters = ({ truth, condition }: Guard) => truth === undefined && ENVIRONMENT.test(condition);
  return open.every(matters) ? [{ ...found, unit, sure: open.length === 0 }] : [];
}

function thrownIn(file: Outline): Thrown[] {
  const direct = file.switches.flatMap((found) => throwsOf(file, found));
  const inFunction = ({ unit, at, kind }: Thrown) =>
    unit.role === 'function' && at > unit.body && kind !== 'mute';
  // A function that skips does so for each test that calls it.
  const skipping = new Map(direct.filter(inFunction).map((found) => [found.unit.name, found]));
  const called = (skipping.size > 0 ? callsIn(file, file.units[0]) : []).flatMap(({ name, at }) => {
    const found = skipping.get(name);
    return found?.sure ? throwsOf(file, { kind: found.kind, at }) : [];
  });
  const neverDefined = file.units
    .filter(({ role, start }) => role === 'test' && file.flow.isDead(start))
    .map((unit): Thrown => ({ kind: 'skip', at: unit.start, unit, sure: true }));
  return [...direct, ...called, ...neverDefined].filter(
    ({ unit, kind }) => unit.role !== 'function' || kind === 'mute',
  );
}

const family = ({ kind, row = '' }: Switch) => (kind === 'expect-failure' ? 'skip' : kind) + normalise(row);

const SUMMARIES: Record<Switch['kind'], (what: string) => string> = {
  skip: (what) => `${capitalise(what)} is newly skipped.`,
  'expect-failure': (what) => `${capitalise(what)} is newly expected to fail.`,
  focus: (what) => `${capitalise(what)} is newly focused, which switches off the others.`,
  mute: (what) => `Failures are newly silenced in ${what}.`,
};

/** Tests that are newly skipped, focused, expected to fail or silenced, whatever the platform. */
export function newSwitches({ files, twin, fileOf }: Pairing): Observation[] {
  const old = files.flatMap(({ before }) => (before ? thrownIn(before) : []));
  const oldByUnit = groupBy(old, ({ unit }) => unit);
  // The switches of tests that have no twin may have gone with them to another name or file.
  const strays = groupBy(
    old.filter(({ unit }) => !twin.has(unit)),
    family,
  );

  function wasThrown(found: Thrown): boolean {
    const former = twin.get(found.unit);
    for (let unit = former; unit; unit = unit.parent) {
      if (oldByUnit.get(unit)?.some((other) => family(other) === family(found) && other.sure >= found.sure))
        return true;
    }
    return !former && strays.get(family(found))?.pop() !== undefined;
  }

  const reported = new Set<string>();
  return files
    .flatMap(({ after }) => (after ? thrownIn(after) : []))
    .flatMap((found) => {
      const { unit, kind, at, row, onlyIfAdded, unguarded } = found;
      const former = twin.get(unit);
      const identity = `${unit.file.path}:${unit.start}:${family(found)}`;
      if (
        wasThrown(found) ||
        reported.has(identity) ||
        (onlyIfAdded && (!former || (unit.role === 'file' && !former.hasTests)))
      )
        return [];
      reported.add(identity);
      const isNewRow =
        row !== undefined &&
        !normalise(fileOf.get(unit.file)?.before?.source.bare ?? '').includes(normalise(row));
      // A test that newly expects a panic from other code is a changed expectation.
      const isRewritten =
        onlyIfAdded &&
        kind === 'expect-failure' &&
        former?.assertions.length !== 0 &&
        unit.assertions.length === 0;
      const isIdle = unit.role === 'file' && !unit.hasTests && onlyIfAdded;
      const sure = found.sure && !isNewRow && !isRewritten && !isIdle;
      const rule =
        kind === 'focus' ? 'test-focused' : kind === 'mute' ? 'assertion-weakened' : 'test-skipped';
      const summary =
        unguarded && kind === 'skip'
          ? `${capitalise(describe(unit))} newly drops tests from every run.`
          : SUMMARIES[kind](describe(unit));
      return report(
        rule,
        found.sure ? summary : summary.replace(/\.$/, ' in CI, or unless a variable is set.'),
        placeIn(unit, at),
        sure,
      );
    });
}
