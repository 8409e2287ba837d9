// Takes code away, runs the tests, and says whether one noticed.
import type { PathTest } from '../../../base/globs.js';
import {
  isCoverageFailure,
  isLoadError,
  isMissingName,
} from '../../../systems/checks/test-results/load-errors.js';
import type { TestRun } from '../../../systems/checks/test-results/run-tests.js';
import type { TestResult } from '../../../systems/checks/test-results/test-runner.js';
import type { Change } from '../rule.js';
import type { ChangedFunction } from './changed-functions.js';
import type { NewLogic } from './new-logic.js';
import { idOf, type Narrowing, type Variant, type VariantRunner } from './variant-runner.js';
import { editsOf, removalsOfAll, revertedVariant, variantWithout, type Removal } from './variants.js';

/** `unclear`: the code did not build or load, or the run did not end. That is never evidence. */
export type Outcome = 'noticed' | 'unnoticed' | 'unclear';

/**
 * - `weak`: the tests notice that the function returns nothing, but accept a wrong value or error.
 * - `shallow`: they never get past its opening guards.
 */
export type FunctionOutcome = Outcome | 'weak' | 'shallow' | 'placeholder' | 'untried';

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

export class Experiment {
  readonly witnesses = new Set<string>();
  private readonly passed: Set<string>;
  private readonly narrowing: Narrowing | undefined;
  private bearsEdits: boolean | undefined;

  constructor(readonly input: NewTestsInput) {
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

  /** Without the changes to functions, and failing that, with the old files as they were. */
  async tryWhole(): Promise<{ whole: Outcome; noticesRest: boolean }> {
    const { logic, runner } = this.input;
    const removals = removalsOfAll(logic.functions);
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
      if (last[1] !== 'unclear') break;
    }
    return last;
  }

  /** How each of the touched tests fares. */
  async resultsWithout(removal: Removal): Promise<TestResult[]> {
    const { change, runner } = this.input;
    return (await runner.run(variantWithout(change, [removal]), this.narrowing)).tests;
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
