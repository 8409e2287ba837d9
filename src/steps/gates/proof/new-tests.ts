// The first experiment: take the new code away, and see whether a test notices.
import type { PathTest } from '../../../base/globs.js';
import {
  isCoverageFailure,
  isLoadError,
  isMissingName,
} from '../../../systems/checks/test-results/load-errors.js';
import type { TestRun } from '../../../systems/checks/test-results/run-tests.js';
import type { TestResult } from '../../../systems/checks/test-results/test-runner.js';
import type { Change } from '../rule.js';
import { isPlaceholder, type ChangedFunction } from './changed-functions.js';
import type { NewLogic } from './new-logic.js';
import { idOf, type Narrowing, type Variant, type VariantRunner } from './variant-runner.js';
import { editsOf, owesExactResult, revertedVariant, variantWithout, type Removal } from './variants.js';

/** `unclear`: the code did not build or load, or the run did not end. That is never evidence. */
export type Outcome = 'noticed' | 'unnoticed' | 'unclear';

/**
 * - `weak`: the tests notice that the function returns nothing, but accept a wrong value or error.
 * - `shallow`: they never get past its opening guards.
 */
export type FunctionOutcome = Outcome | 'weak' | 'shallow' | 'placeholder' | 'untried';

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

export interface NewTestsInput {
  change: Change;
  isTestSide: PathTest;
  logic: NewLogic;
  isRefactoring: boolean;
  runner: VariantRunner;
  head: TestRun;
  /** The tests in the test files that the change touches. They are run first. */
  touchedTests: TestResult[];
}

/** So many of the largest functions are tried however slow the tests are. */
const ALWAYS_TRIED = 2;

const MISSING_ERROR =
  /Missing expected|DID NOT RAISE|not raised|did not (?:throw|panic)|to throw|instead of reject/;

class Experiment {
  readonly witnesses = new Set<string>();
  /** The functions that were only missed because an error that a test expects did not come. */
  private readonly onlyExpectedToThrow = new Set<ChangedFunction>();
  private readonly passed: Set<string>;
  private readonly narrowing: Narrowing | undefined;
  private bearsEdits: boolean | undefined;

  constructor(private readonly input: NewTestsInput) {
    const { head, touchedTests } = input;
    this.passed = new Set(head.tests.filter(({ status }) => status === 'passed').map(idOf));
    const savesTime = touchedTests.length > 0 && touchedTests.length < head.tests.length;
    this.narrowing = savesTime ? { only: touchedTests, all: head.tests } : undefined;
  }

  /** A command that also lints may fail on any edit. So an edit that changes nothing must pass it. */
  private async passesHarmlessEdits(): Promise<boolean> {
    const { change, logic, runner } = this.input;
    const harmless = logic.functions.map((target): Removal => ({ target, how: 'control' }));
    this.bearsEdits ??=
      harmless.length === 0 || !(await runner.run(variantWithout(change, harmless))).failure;
    return this.bearsEdits;
  }

  private async outcomeOf(
    variant: Variant,
    { narrowed = false, isEvidence = true, isRevert = false },
  ): Promise<Outcome> {
    const { runner, head } = this.input;
    const { tests, unloadable, failure } = await runner.run(variant, narrowed ? this.narrowing : undefined);
    const failed = tests.filter((test) => test.status === 'failed');
    // Old code may lack a name that the tests use. Emptied code has every name.
    const noticing = failed.filter(
      (test) => this.passed.has(idOf(test)) && !(isRevert && isMissingName(test.failure ?? '')),
    );
    if (isEvidence) for (const test of noticing) this.witnesses.add(idOf(test));
    if (noticing.length > 0) return 'noticed';

    if (unloadable.length > head.unloadable.length) return 'unclear';
    if (!failure) return 'unnoticed';
    if (failed.length > 0 || !failure.exited || failure.missing || isLoadError(failure.output))
      return 'unclear';
    if (isCoverageFailure(failure.output)) return tests.length > 0 ? 'unnoticed' : 'unclear';
    // Only the exit code speaks. A narrowed run may fail just for having no tests.
    if (narrowed && this.narrowing) return 'unnoticed';
    return (await this.passesHarmlessEdits()) ? 'noticed' : 'unclear';
  }

  private outcomeWithout(removals: Removal[], narrowed: boolean): Promise<Outcome> {
    return this.outcomeOf(variantWithout(this.input.change, removals), {
      narrowed,
      // A test that notices an emptied old function says nothing about the change to it.
      isEvidence: removals.every(({ target, how }) => how === 'revert' || (!target.old && how !== 'trap')),
      isRevert: removals.some(({ how }) => how === 'revert'),
    });
  }

  /** New functions emptied and old ones as they were, and failing that, the old files as they were. */
  async tryWhole(): Promise<{ whole: Outcome; noticesRest: boolean }> {
    const { logic, runner } = this.input;
    const removals = logic.functions.map((target): Removal => ({
      target,
      how: target.old ? 'revert' : 'nothing',
    }));
    const ofFunctions = removals.length > 0 ? await this.narrowedThenAll(removals) : undefined;
    if (ofFunctions === 'noticed') return { whole: 'noticed', noticesRest: false };

    const ofFiles = await this.tryOldFiles();
    if (ofFiles === 'noticed') return { whole: 'noticed', noticesRest: ofFunctions !== 'unclear' };
    if (ofFunctions !== 'unnoticed' && ofFiles === 'unclear') return { whole: 'unclear', noticesRest: false };

    if (runner.hasSetup && !runner.repeatsSetup) {
      // The tests may have run on what the set-up built from the unedited code.
      runner.repeatsSetup = true;
      return this.tryWhole();
    }
    return {
      whole: ofFiles === 'unclear' && logic.otherLines > 0 ? 'unclear' : 'unnoticed',
      noticesRest: false,
    };
  }

  async tryOldFiles(): Promise<Outcome> {
    const { change, isTestSide, logic } = this.input;
    return this.outcomeOf(await revertedVariant(change, isTestSide, logic.functions), { isRevert: true });
  }

  private async narrowedThenAll(removals: Removal[]): Promise<Outcome> {
    const outcome = await this.outcomeWithout(removals, true);
    return outcome === 'unnoticed' ? this.outcomeWithout(removals, false) : outcome;
  }

  /** The first way of removing the function that builds. */
  private async tryOne(
    target: ChangedFunction,
    ways: Removal['how'][],
  ): Promise<[Removal, Outcome] | undefined> {
    let last: [Removal, Outcome] | undefined;
    for (const removal of ways.map((how) => ({ target, how })).filter(editsOf)) {
      last = [removal, await this.outcomeWithout([removal], true)];
      if (last[1] === 'noticed' && removal.how === 'nothing') await this.noteKindOfFailures(removal);
      if (last[1] !== 'unclear') break;
    }
    return last;
  }

  private async noteKindOfFailures(removal: Removal): Promise<void> {
    const { change, runner } = this.input;
    const { tests } = await runner.run(variantWithout(change, [removal]), this.narrowing);
    const failures = tests.flatMap(({ failure }) => failure ?? []);
    if (failures.length > 0 && failures.every((failure) => MISSING_ERROR.test(failure)))
      this.onlyExpectedToThrow.add(removal.target);
  }

  /** Whether the tests that show the change to an old function read its result, and yet accept a near miss. */
  private async acceptsNearMiss(target: ChangedFunction): Promise<boolean> {
    const { change, runner } = this.input;
    const witnessesWith = async (how: Removal['how']) => {
      const { tests } = await runner.run(variantWithout(change, [{ target, how }]), this.narrowing);
      return tests.filter((test) => this.witnesses.has(idOf(test)));
    };
    const nearly = await witnessesWith('near');
    if (nearly.length === 0 || nearly.some(({ status }) => status !== 'passed')) return false;
    return (await witnessesWith('nothing')).some(({ failure }) => failure && !MISSING_ERROR.test(failure));
  }

  /** Lets each function give a result that is wrong: nearly right where it can be, and else made up. */
  async tryWrongResults(targets: ChangedFunction[]): Promise<Map<ChangedFunction, FunctionOutcome>> {
    const { change, isTestSide } = this.input;
    const newTestLines = change.files.flatMap(({ path, added }) =>
      added.map(({ text }) => text).filter((text) => isTestSide(path) || /\bassert\w*!/.test(text)),
    );
    const canMissNearly = (target: ChangedFunction) =>
      owesExactResult(target, newTestLines) && editsOf({ target, how: 'near' });
    const waysOf = (target: ChangedFunction): Removal['how'][] => {
      if (target.old) return ['results'];
      if (this.onlyExpectedToThrow.has(target)) return ['error'];
      return canMissNearly(target) ? ['near', 'constant'] : ['constant'];
    };
    const canBeWrong = (target: ChangedFunction) => waysOf(target).some((how) => editsOf({ target, how }));
    const outcomes = await this.tryEach(targets.filter(canBeWrong), waysOf);

    // The old tests of an old function notice any near miss, so only the new ones are asked.
    const [mended, ...others] = targets.filter(({ old }) => old);
    const isDue = mended && others.length === 0 && !outcomes.has(mended) && canMissNearly(mended);
    if (isDue && !/\bpanic\(/.test(mended.node.text) && (await this.acceptsNearMiss(mended)))
      outcomes.set(mended, 'unnoticed');
    return outcomes;
  }

  /** Each function against the touched tests. Those that get through then meet all tests, together if possible. */
  async tryEach(
    targets: ChangedFunction[],
    waysOf: (target: ChangedFunction) => Removal['how'][],
  ): Promise<Map<ChangedFunction, FunctionOutcome>> {
    const { runner } = this.input;
    const outcomes = new Map<ChangedFunction, FunctionOutcome>();
    const survivors: Removal[] = [];
    for (const [index, target] of targets.entries()) {
      if (index >= ALWAYS_TRIED && !runner.hasTimeLeft) {
        outcomes.set(target, 'untried');
        continue;
      }
      const [removal, outcome = 'unclear'] = (await this.tryOne(target, waysOf(target))) ?? [];
      outcomes.set(target, outcome);
      if (removal && outcome === 'unnoticed') survivors.push(removal);
    }
    if (!this.narrowing || survivors.length === 0) return outcomes;

    const together = await this.outcomeWithout(survivors, false);
    for (const removal of together === 'unnoticed' ? [] : survivors) {
      const mayRun = survivors.length === 1 || runner.hasTimeLeft;
      outcomes.set(removal.target, mayRun ? await this.outcomeWithout([removal], false) : 'untried');
    }
    return outcomes;
  }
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
  const wrongResults = await experiment.tryWrongResults(noticed);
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
