import { isTestFile } from '../../../../base/paths.js';
import { bindingsAbove, claimAt, type Claim } from './assertions.js';
import type { Declaration, Language, Switch } from './languages/language.js';
import { blocksAround } from './syntax/blocks.js';
import { Flow } from './syntax/flow.js';
import { normalise, wordsIn } from './syntax/lexemes.js';
import { innermost, REACH, Source } from './syntax/source.js';
import { comparisonIn, truthOf } from './syntax/truth.js';

/** Something whose loss makes a test prove less. */
export interface Assertion extends Claim {
  /** A row of a table and a call of a function that asserts stand for assertions too. */
  form: 'assertion' | 'case' | 'delegation';
  /** Equal for assertions that differ only in layout. */
  key: string;
  text: string;
  /** Why it cannot fail although it is written down. */
  disabled?: 'unreachable' | 'swallowed';
}

/** A declaration, or the file itself, with the assertions that are directly in it. */
export interface Unit extends Omit<Declaration, 'role'> {
  role: Declaration['role'] | 'file';
  file: Outline;
  parent?: Unit;
  /** Its name, after those of the groups around it. */
  title: string;
  assertions: Assertion[];
  hasTests: boolean;
}

/** One side of a file with tests. */
export interface Outline {
  path: string;
  language: Language;
  source: Source;
  flow: Flow;
  /** Sorted by start. The first is the file itself. */
  units: [Unit, ...Unit[]];
  switches: Switch[];
}

const CALL = /(?<![\w$])(?<!\b(?:def|function|func|fn|void) )([A-Za-z_$][\w$]*)!?(?=\()/g;
const ERROR_CHECK = /\b\w*[eE]rr\w* != nil$|^(?:catch|except|rescue)\b/;
const NEVER_CALLED = /^(?:(?:const|let|var) )?_\w* :?= |^(?:async )?\(\) =>$/;

const TIMER = /^set(?:Timeout|Immediate|Interval)\(/;
/** A test that takes no callback or handle, and neither waits nor moves a fake clock. */
const ENDS_AT_ONCE = /^[^{]*\(\) => \{(?![^]*(?:await|return|[tT]imer|[tT]ick|[cC]lock))/;

export const counts = ({ disabled, strength }: Assertion) => !disabled && strength !== 'trivial';

export const bodyOf = ({ file, body, end }: Unit) => file.source.bare.slice(body, end);

export const unitAt = ({ units }: Outline, offset: number): Unit => innermost(units, offset) ?? units[0];

/** An assertion in the code under test, such as Rust's `assert!`, is not one of the tests'. */
export function isOfTests(unit: Unit): boolean {
  let outer: Unit | undefined = unit;
  while (outer && outer.role !== 'test' && outer.role !== 'group') outer = outer.parent;
  return outer !== undefined || isTestFile(unit.file.path);
}

export function callsIn({ file, body, end }: Unit): { name: string; at: number }[] {
  const start = Math.max(body, 0);
  const calls = file.source.code.slice(start, end).matchAll(CALL);
  return Array.from(calls, ({ 1: name = '', index }) => ({ name, at: start + index }));
}

function nest(file: Outline, declarations: Declaration[]): void {
  for (const declaration of declarations.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    const parent = unitAt(file, declaration.start);
    // A function inside a test is part of that test.
    if (declaration.role === 'function' && parent.role === 'test' && isCalledWithin(parent, declaration))
      continue;
    const title = parent.parent ? `${parent.title.slice(-300)} › ${declaration.name}` : declaration.name;
    // Spelled out, because a spread makes an object several times as large, and there is one for each test.
    const { role, name, start, body, end } = declaration;
    file.units.push({ role, name, start, body, end, file, parent, title, assertions: [], hasTests: false });
    if (declaration.role !== 'test') continue;
    for (let outer: Unit | undefined = parent; outer && !outer.hasTests; outer = outer.parent)
      outer.hasTests = true;
  }
}

function isCalledWithin({ file, start, end }: Unit, inner: Declaration): boolean {
  const { code } = file.source;
  const around = `${code.slice(Math.max(start, inner.start - 20_000), inner.start)} ${code.slice(inner.end, Math.min(end, inner.end + 20_000))}`;
  // A decorator or a class hands the function to other code.
  return (
    code[inner.start] === '@' ||
    /^(?:class|def \w+\(self|public)/.test(code.slice(inner.start, inner.body)) ||
    wordsIn(around).includes(inner.name)
  );
}

function whyDisabled({ source, flow }: Outline, at: number, unit: Unit): Assertion['disabled'] {
  const comesTooLate = (head: string) =>
    TIMER.test(head) &&
    unit.role === 'test' &&
    unit.end - unit.start < REACH &&
    ENDS_AT_ONCE.test(source.code.slice(unit.start, unit.end));
  const neverRuns = (head: string) => NEVER_CALLED.test(head) || comesTooLate(head);
  const isIdle = blocksAround(flow.blocks, at, unit.body + 1).some(
    (block) =>
      block.head.start > unit.body &&
      flow.isFunction(block) &&
      neverRuns(source.excerpt(block.head)) &&
      source.code[block.end + 1] !== '(',
  );
  if (isIdle || flow.isDead(at)) return 'unreachable';
  return flow.isSwallowed(at, unit.body) ? 'swallowed' : undefined;
}

function add(file: Outline, claim: Claim, form: Assertion['form'], text = file.source.excerpt(claim)): void {
  const { start, end, operands, strength } = claim;
  const unit = unitAt(file, start);
  const reason = whyDisabled(file, start, unit);
  // `try { act(); fail(); } catch {}` is an old way to ask for an error.
  const disabled = strength === 'failure' && reason === 'swallowed' ? undefined : reason;
  unit.assertions.push({ start, end, operands, strength, form, text, key: normalise(text), disabled });
}

/** In `if got != want { t.Error(…) }` the condition is the assertion, and the message is not. */
function addFailure(file: Outline, claim: Claim): void {
  const [guard] = file.flow.guards(claim.start, unitAt(file, claim.start).body);
  if (!guard) return add(file, claim, 'assertion');
  const { condition } = guard;
  const [left = condition, , right] = comparisonIn(condition.replace(/^[^]*;/, '')) ?? [];
  const operands = [left, right ?? []].flat().map(normalise);
  const branch = innermost(file.flow.blocks, claim.start)?.head.start ?? claim.start;
  const isSettled =
    !condition.startsWith('!(') && truthOf(condition, bindingsAbove(file.source, branch)) === false;
  const isErrorCheck = ERROR_CHECK.test(condition) && !condition.includes('==');
  const strength = isSettled ? 'trivial' : isErrorCheck ? 'incidental' : 'exact';
  add(file, { ...claim, operands, strength }, 'assertion', condition);
}

function addCases(file: Outline): void {
  const { source, language } = file;
  for (const { 0: opening, groups, index } of source.code.matchAll(language.cases)) {
    const open = index + opening.length - 1;
    for (const row of groups?.row ? [{ start: open, end: source.after(open) }] : source.items(open))
      add(file, { ...row, operands: [], strength: 'exact' }, 'case');
  }
}

function addDelegations(file: Outline): void {
  const asserts = (unit: Unit) =>
    unit.role === 'function' &&
    isOfTests(unit) &&
    unit.assertions.some((assertion) => counts(assertion) && assertion.strength !== 'incidental');
  const helpers = new Set(file.units.filter(asserts).map(({ name }) => name));
  if (helpers.size === 0) return;
  const known = new Map(
    file.units.flatMap(({ assertions }) => assertions.map((one) => [one.start, one] as const)),
  );
  for (const { name, at } of callsIn(file.units[0])) {
    if (!helpers.has(name) || (unitAt(file, at).name === name && at < unitAt(file, at).body)) continue;
    const assertion = known.get(at);
    const end = file.source.after(at + name.length);
    if (assertion) assertion.form = 'delegation';
    else add(file, { start: at, end, operands: [], strength: 'exact' }, 'delegation');
  }
}

export function outlineOf(path: string, text: string, language: Language): Outline {
  const source = new Source(text, language.lexicon);
  const blocks = language.blocks(source);
  const { declarations, switches } = language.read(source, blocks);
  const units: Unit[] = [];
  const file = { path, language, source, flow: new Flow(source, blocks), units, switches } as Outline;
  const whole = { start: 0, body: -1, end: text.length + 1 };
  units.push({ ...whole, role: 'file', name: '', title: '', file, assertions: [], hasTests: false });
  nest(file, declarations);
  for (const { index, groups } of source.code.matchAll(language.assertion(source))) {
    const unit = unitAt(file, index);
    if (unit.role === 'function' && index < unit.body) continue;
    const claim = claimAt(source, index, groups?.keyword);
    if (claim.strength === 'failure') addFailure(file, claim);
    else add(file, claim, 'assertion');
  }
  addCases(file);
  addDelegations(file);
  return file;
}
