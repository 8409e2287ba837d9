import { sum } from '../../../base/collections.js';
import { atMost, count } from '../../../base/markdown/blocks.js';
import { digest } from '../../../base/text/digest.js';
import type { Change } from '../rule.js';
import type { ChangedFunction } from './changed-functions.js';
import type { NewLogic } from './new-logic.js';
import type { NewTests } from './new-tests.js';
import type { Fault } from './old-test-findings.js';
import type { FunctionOutcome } from './removal-experiment.js';

const MAX_NAMED = 10;
const UNTESTED: FunctionOutcome[] = ['unnoticed', 'weak', 'shallow', 'placeholder'];

const placeOf = ({ source, node }: ChangedFunction) => ({ path: source.path, line: node.line });
const namesOf = (functions: ChangedFunction[]) =>
  atMost(
    MAX_NAMED,
    functions.map(({ name }) => `\`${name}\``),
  ).join(', ');

function having({ functions }: NewTests, ...wanted: FunctionOutcome[]): ChangedFunction[] {
  return [...functions].filter(([, outcome]) => wanted.includes(outcome)).map(([target]) => target);
}

/** A waiver lapses when any of these files changes. */
const contextOf = ({ files }: NewLogic) => digest(files.map(({ id }) => id).join());

export function missingTest(logic: NewLogic): Fault {
  const [first] = logic.files;
  return {
    rule: 'no-new-test',
    path: first?.path,
    line: first?.added[0]?.number,
    context: contextOf(logic),
    summary: `The change adds code in ${count(logic.files.length, 'file')}, and no test.`,
    fix: 'Add a test that fails without the new code. Work that changes no behaviour has the type `task`.',
  };
}

function explain(target: ChangedFunction, outcome: FunctionOutcome | undefined): string {
  if (outcome === 'placeholder') return `\`${target.name}\` only says that it is not implemented.`;
  if (outcome === 'weak') return `The tests still pass when \`${target.name}\` gives a wrong value or error.`;
  if (outcome === 'shallow') return `No test gets past the opening checks of \`${target.name}\`.`;
  const what = target.old && target.addsBehaviour ? 'the change to it is taken back' : 'it is emptied';
  return `No test notices \`${target.name}\` when ${what}.`;
}

/** An entry point only wires other code together, and a rewritten function holds no new logic. */
const weightOf = ({ name, addsBehaviour, lines }: ChangedFunction) =>
  addsBehaviour && name !== 'main' ? lines : 0;

/** `faults` block a feature or a bug. `advice` blocks nothing. */
export function judgeNewTests(
  { files }: Change,
  logic: NewLogic,
  result: NewTests,
  newTest: { path: string; line: number } | undefined,
): { faults: Fault[]; advice: Fault[] } {
  const untested = having(result, ...UNTESTED);
  const context = digest(contextOf(logic) + files.find(({ path }) => path === newTest?.path)?.id);
  const fix = 'Call the new code in a test, and assert on the exact results that it gives.';

  const hasNoEvidence =
    result.whole === 'unnoticed' ||
    (result.whole === 'unclear' && !newTest && having(result, 'noticed').length === 0);
  if (hasNoEvidence) {
    const summary = 'The new tests also pass without the new code.';
    const detail = untested.length > 0 ? `No test notices the new code in ${namesOf(untested)}.` : undefined;
    const fault = newTest
      ? { rule: 'tests-prove-nothing', path: newTest.path, line: newTest.line, summary, fix, context }
      : missingTest(logic);
    return { faults: [{ ...fault, detail }], advice: [] };
  }

  const untestedLines = sum(untested.map(weightOf));
  const allLines = sum(logic.functions.map(weightOf)) + (result.noticesRest ? logic.otherLines : 0);
  const [largest] = untested;
  if (largest && untestedLines > allLines / 2) {
    const summary = `The tests do not notice ${untestedLines} of ${count(allLines, 'line')} of new logic, in ${namesOf(untested)}.`;
    const detail = untested
      .slice(0, MAX_NAMED)
      .map((target) => explain(target, result.functions.get(target)))
      .join('\n');
    return {
      faults: [{ ...placeOf(largest), rule: 'code-not-tested', summary, detail, fix, context }],
      advice: [],
    };
  }
  const advice = untested.slice(0, MAX_NAMED).map((target) => ({
    ...placeOf(target),
    rule: 'untested-function',
    summary: explain(target, result.functions.get(target)),
    fix,
  }));
  return { faults: [], advice };
}

export function isJudged(result: NewTests): boolean {
  return result.whole !== 'unclear' || having(result, 'noticed', ...UNTESTED).length > 0;
}

export function describeNewTests(result: NewTests, budgetSeconds: number): string[] {
  const { whole, functions, halfTried = [] } = result;
  const opening = {
    noticed: 'The tests fail without the new code.',
    unnoticed: 'The tests also pass without the new code.',
    unclear: 'Without all of the new code the tests did not build, load or end, which is no evidence.',
    refactoring: 'The change reads as a refactoring, which needs no new test.',
  }[whole ?? 'refactoring'];
  if (whole === 'unnoticed' || functions.size === 0) return [opening];

  const noticed = having(result, 'noticed').length;
  const [unclear, untried] = [having(result, 'unclear'), having(result, 'untried')];
  return [
    `${whole === 'unclear' && noticed > 0 ? '' : opening} One by one, the tests notice ${noticed} of ${count(functions.size, 'new or changed function')}.`.trim(),
    unclear.length > 0 &&
      `Not judged, because the tests did not build, load or end without them: ${namesOf(unclear)}.`,
    untried.length > 0 &&
      `Not tried within the budget of ${Math.round(budgetSeconds)} s: ${namesOf(untried)}.`,
    halfTried.length > 0 && `Emptied, but not tried with a made-up value in time: ${namesOf(halfTried)}.`,
  ].filter((sentence) => typeof sentence === 'string');
}
