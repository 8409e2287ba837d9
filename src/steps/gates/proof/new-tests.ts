// The first experiment: take the new code away, and see whether a test notices.
import { isPlaceholder, type ChangedFunction } from './changed-functions.js';
import { Experiment, type FunctionOutcome, type NewTestsInput, type Outcome } from './removal-experiment.js';
import { editsOf, type Removal } from './variants.js';
import { tryWrongResults } from './wrong-results.js';

export interface NewTests {
  /** With all of the new code taken away. Absent for a refactoring, which no test should notice. */
  whole: Outcome | undefined;
  /** Whether a test notices something that lies outside the functions. */
  noticesRest: boolean;
  functions: Map<ChangedFunction, FunctionOutcome>;
  /** Noticed when they return nothing, but the budget left no time for a made-up value. */
  halfTried?: ChangedFunction[];
  /** The ids of the tests that fail without the new code. */
  witnesses: Set<string>;
}

/** Each is tried if the one before it does not build or load. Rust's made-up values may not fit the type. */
function waysToRemove({ old, addsBehaviour, source }: ChangedFunction): Removal['how'][] {
  const emptyings: Removal['how'][] = ['nothing', source.language === 'rust' ? 'error' : 'constant'];
  return old && addsBehaviour ? ['revert', ...emptyings] : emptyings;
}

export async function runNewTests(input: NewTestsInput): Promise<NewTests> {
  const experiment = new Experiment(input);
  const { witnesses } = experiment;
  const largestFirst = input.logic.functions.toSorted(
    (a, b) => Number(b.addsBehaviour) - Number(a.addsBehaviour) || b.lines - a.lines,
  );
  const { whole, noticesRest } = input.isRefactoring
    ? { whole: undefined, noticesRest: false }
    : await experiment.tryWhole();
  if (whole === 'unnoticed')
    return {
      whole,
      noticesRest,
      witnesses,
      functions: new Map(largestFirst.map((target) => [target, whole])),
    };

  const functions = await experiment.tryEach(largestFirst, waysToRemove);
  for (const target of largestFirst.filter(({ node }) => isPlaceholder(node)))
    functions.set(target, 'placeholder');
  const having = (outcome: FunctionOutcome) =>
    largestFirst.filter((target) => target.addsBehaviour && functions.get(target) === outcome);

  const noticed = having('noticed');
  const wrongResults = await tryWrongResults(experiment, noticed);
  for (const [target, outcome] of wrongResults) if (outcome === 'unnoticed') functions.set(target, 'weak');
  const halfTried = noticed.filter((target) => wrongResults.get(target) === 'untried');

  // Beside a change that is shown, new code that the tests run through with the old results is a rewrite.
  const mayHaveRewrites = having('noticed').length > 0 && !noticesRest;
  const trapped = [
    ...having('noticed').filter(({ old }) => !old),
    ...having('unnoticed').filter(({ old }) => old && mayHaveRewrites),
  ].filter((target) => editsOf({ target, how: 'trap' }));
  for (const [target, outcome] of await experiment.tryEach(trapped, () => ['trap'])) {
    if (target.old && outcome === 'noticed') functions.set(target, 'noticed');
    if (!target.old && outcome === 'unnoticed') functions.set(target, 'shallow');
  }
  return { whole, noticesRest, witnesses, functions, halfTried };
}

/** For a change with no logic of its own, such as one to exports or data: the tests that fail without it. */
export async function witnessesOfRevert(input: NewTestsInput): Promise<Set<string>> {
  const experiment = new Experiment(input);
  await experiment.tryOldFiles();
  return experiment.witnesses;
}
