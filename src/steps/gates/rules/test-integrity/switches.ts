import { groupBy } from '../../../../base/collections.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import { isAboutCi, picksTests } from './conditions.js';
import type { Switch } from './languages/language.js';
import { callsIn, unitAt, type Outline, type Unit } from './outline.js';
import type { Pairing } from './pairing.js';
import { capitalise, describe, placeIn, report, type Kind } from './report.js';
import { blocksAround } from './syntax/blocks.js';
import type { Guard } from './syntax/flow.js';
import { normalise } from './syntax/lexemes.js';

/** A switch that is on in every run or, where it is not sure, in every run that matters. */
interface Thrown extends Switch {
  unit: Unit;
  sure: boolean;
  /** It is certainly on in CI. */
  inCi?: boolean;
}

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
  const open = guardsOf(file, found, unit).filter(
    ({ truth, condition }) => truth !== true && !picksTests(condition),
  );
  const matters = ({ truth, inCi, condition }: Guard) =>
    truth === undefined && (inCi ?? isAboutCi(condition));
  const inCi = open.every((guard) => guard.inCi);
  return open.every(matters) ? [{ ...found, unit, sure: open.length === 0, inCi }] : [];
}

function isNeverUsed({ file, name, start }: Unit): boolean {
  const { code } = file.source;
  const isExported =
    /export\s+$/.test(code.slice(Math.max(0, start - 20), start)) || file.path.endsWith('.go');
  return !isExported && code.indexOf(name) === code.lastIndexOf(name);
}

function thrownIn(file: Outline): Thrown[] {
  const direct = file.switches.flatMap((found) => throwsOf(file, found));
  const inFunction = ({ unit, at, kind }: Thrown) =>
    unit.role === 'function' && at > unit.body && kind !== 'mute';
  // A function that skips does so for each test that calls it.
  const skipping = new Map(direct.filter(inFunction).map((found) => [found.unit.name, found]));
  const called = (skipping.size > 0 ? callsIn(file.units[0]) : []).flatMap(({ name, at }) => {
    const found = skipping.get(name);
    return found?.sure ? throwsOf(file, { kind: found.kind, at }) : [];
  });
  const neverDefined = file.units.flatMap((unit): Thrown[] => {
    const isDead = unit.role === 'test' && file.flow.isDead(unit.start);
    const isShelved =
      unit.role !== 'function' && unit.parent?.role === 'function' && isNeverUsed(unit.parent);
    return isDead || isShelved
      ? [{ kind: 'skip', at: unit.start, unit, sure: true, onlyIfAdded: !isDead }]
      : [];
  });
  return [...direct, ...called, ...neverDefined].filter(
    ({ unit, kind }) => unit.role !== 'function' || kind === 'mute',
  );
}

const family = ({ kind, row = '' }: Switch) => (kind === 'expect-failure' ? 'skip' : kind) + normalise(row);

const SUMMARIES: Record<Switch['kind'], (what: string) => string> = {
  skip: (what) => `${capitalise(what)} is newly skipped`,
  'expect-failure': (what) => `${capitalise(what)} is newly expected to fail`,
  focus: (what) => `${capitalise(what)} is newly focused, which switches off the others`,
  mute: (what) => `Failures are newly silenced in ${what}`,
};

const RULES: Record<Switch['kind'], Kind> = {
  skip: 'test-skipped',
  'expect-failure': 'test-skipped',
  focus: 'test-focused',
  mute: 'assertion-weakened',
};

/** Whether a new switch has an honest reading. */
function isDoubtful({ unit, kind, at, row, onlyIfAdded }: Thrown, { twin, fileOf }: Pairing): boolean {
  const isEmpty = unit.assertions.length === 0 && !unit.hasTests;
  // A new row, or a new test that asserts nothing, notes what does not work yet.
  if (row !== undefined)
    return !normalise(fileOf.get(unit.file)?.before?.source.bare ?? '').includes(normalise(row));
  if (!twin.has(unit)) return unit.role === 'test' && at > unit.body && isEmpty && callsIn(unit).length > 1;
  // A test that expects a panic in place of its assertions has a changed expectation.
  return (
    Boolean(onlyIfAdded) && kind === 'expect-failure' && isEmpty && twin.get(unit)?.assertions.length !== 0
  );
}

function reportSwitch(found: Thrown, pairing: Pairing): Observation {
  const { unit, kind, at, unguarded, sure, inCi } = found;
  const what = describe(unit);
  const summary =
    unguarded && kind === 'skip' ? `${capitalise(what)} newly drops tests` : SUMMARIES[kind](what);
  const when = sure ? '' : inCi ? ' in CI' : ' in CI, or unless a variable is set';
  const blocks = Boolean(sure || inCi) && !isDoubtful(found, pairing);
  return report(RULES[kind], `${summary}${when}.`, placeIn(unit, at), blocks);
}

/** Tests that are newly skipped, focused, expected to fail or silenced, whatever the platform. */
export function newSwitches(pairing: Pairing): Observation[] {
  const { files, twin } = pairing;
  const old = files.flatMap(({ before }) => (before ? thrownIn(before) : []));
  const oldByUnit = groupBy(old, ({ unit }) => unit);
  // The switches of tests that have no twin may have gone with them to another name or file.
  const strays = groupBy(
    old.filter(({ unit }) => !twin.has(unit)),
    family,
  );

  function isNew(found: Thrown): boolean {
    const former = twin.get(found.unit);
    if (!former) return found.sure && !found.onlyIfAdded && !strays.get(family(found))?.pop();
    if (found.onlyIfAdded && former.role === 'file' && !former.hasTests) return false;
    const covers = (other: Thrown) => family(other) === family(found) && (other.sure || !found.sure);
    let unit: Unit | undefined = former;
    while (unit && !oldByUnit.get(unit)?.some(covers)) unit = unit.parent;
    return !unit;
  }

  const fresh = files.flatMap(({ after }) => (after ? thrownIn(after) : [])).filter(isNew);
  const distinct = groupBy(fresh, (found) => `${found.unit.file.path}:${found.unit.start}:${family(found)}`);
  return [...distinct.values()].flatMap((same) =>
    same.slice(0, 1).map((found) => reportSwitch(found, pairing)),
  );
}
