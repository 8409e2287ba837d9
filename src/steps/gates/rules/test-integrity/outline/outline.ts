// What the rule keeps of a test file once it is parsed. No syntax tree is kept, so a large change fits in memory.
import { isTestFile } from '../../../../../base/paths.js';

export interface Span {
  start: number;
  end: number;
}

/** The value of a condition where it is the same on every run, and otherwise undefined. */
export type Truth = boolean | undefined;

/** A condition that decides whether a statement runs. */
export interface Guard {
  condition: string;
  truth: Truth;
  /** Its value in CI, which may be known although it is not constant. */
  inCi?: Truth;
}

/** How much an assertion can show. */
export type Strength =
  | 'exact'
  /** It leaves room: a bound, a type, a part of the result, or a value that the result is not. */
  | 'loose'
  | 'partial'
  /** It asks only that something is true, or that it is there at all. */
  | 'truthy'
  | 'present'
  /** It checks a step on the way, as `require.NoError` does. */
  | 'incidental'
  /** It fails whenever it is reached, as `fail()` does. */
  | 'failure'
  /** It is always true. */
  | 'trivial';

/** Something whose loss makes a test prove less. */
export interface Assertion {
  /** A row of a table of cases, and a call of a helper that asserts, count as assertions too. */
  form: 'assertion' | 'row' | 'helper-call';
  start: number;
  text: string;
  /** Equal for assertions that differ only in layout. */
  key: string;
  /** What it compares, without its message and without the values that are written out. */
  subjects: string[];
  /** Whether it compares with a value that says more than yes or no. */
  hasExpectedValue: boolean;
  strength: Strength;
  /** It is a call such as `fail()`, which a passing test never reaches. */
  failsIfReached?: boolean;
  /** Why it cannot fail although it is written down. */
  disabled: 'unreachable' | 'swallowed' | undefined;
  /** The branches and early returns on the way to it. */
  guards: Guard[];
}

/** A test, a group of tests, a hook that runs around tests, a helper function, or the file itself. */
export interface Unit extends Span {
  role: 'test' | 'group' | 'hook' | 'function' | 'file';
  name: string;
  /** Its name, after those of the groups around it. */
  title: string;
  /** Without comments. Empty for a test that is only a title. */
  body: string;
  file: Outline;
  parent: Unit | undefined;
  /** Those that stand directly in it, and not in a unit inside it. */
  assertions: Assertion[];
  /** The names of the functions that it calls directly, where the call can be reached. */
  calls: string[];
  hasTests: boolean;
  /** Whether it has a skip of any kind, even one for a single platform. */
  hasSkip: boolean;
}

/** A mark or a call that keeps tests from running or from failing. */
export interface Switch {
  kind: 'skip' | 'expect-failure' | 'focus' | 'mute' | 'idle-check';
  start: number;
  unit: Unit;
  /** `maybe-in-ci` depends on CI and on something else, or on a variable that nobody may set. */
  applies: 'always' | 'in-ci' | 'maybe-in-ci';
  /** It has an honest use on a new test, such as a placeholder or a test of a panic. */
  harmlessIfNew?: boolean;
  /** For a switch on one row of a table, the row's values. */
  row?: string;
}

/** One side of a file with tests. */
export interface Outline {
  path: string;
  text: string;
  /** The text with its comments turned into spaces. */
  code: string;
  comments: string[];
  /** Sorted by start. The first is the file itself. */
  units: Unit[];
  switches: Switch[];
  /** The build tags without which the file is left out. */
  requiredTags: string[] | undefined;
}

export const canFail = ({ disabled, strength }: Assertion) => !disabled && strength !== 'trivial';

export const liveAssertions = (unit: Unit | undefined): Assertion[] => unit?.assertions.filter(canFail) ?? [];

export const keyOf = ({ key }: Assertion) => key;

/** The unit and those around it, from the inside out. */
export function unitsAround(unit: Unit | undefined): Unit[] {
  const units: Unit[] = [];
  for (let outer = unit; outer; outer = outer.parent) units.push(outer);
  return units;
}

/** An assertion in the code under test, such as Rust's `assert!`, is not one of the tests'. */
export function belongsToTests(unit: Unit): boolean {
  return (
    unitsAround(unit).some(({ role }) => role === 'test' || role === 'group') || isTestFile(unit.file.path)
  );
}

/** The innermost unit that holds an offset. */
export function unitAt({ units }: Outline, offset: number): Unit {
  let [low, high] = [0, units.length];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if ((units[middle] as Unit).start <= offset) low = middle;
    else high = middle;
  }
  let unit = units[low] as Unit;
  while (unit.parent && unit.end <= offset) unit = unit.parent;
  return unit;
}
