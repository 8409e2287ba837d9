import { isTestFile } from '../../../base/paths.js';
import type { Observation } from '../../../domain/findings/finding.js';
import { MAX_PASSED_TESTS, type PassedTest } from '../../../domain/findings/proof.js';
import type { TestRun } from '../../../systems/checks/test-results/run-tests.js';
import type { TestResult } from '../../../systems/checks/test-results/test-runner.js';
import { notRun, type Result } from '../results.js';
import type { Change } from '../rule.js';
import { newTests } from '../rules/test-integrity/index.js';
import { isPartlyTests } from './manifests.js';
import { findNewLogic } from './new-logic.js';
import { describeNewTests, isJudged, judgeNewTests, missingTest } from './new-test-findings.js';
import { runNewTests } from './new-tests.js';
import { describeOldTests, faultsOfOldTests, type Fault } from './old-test-findings.js';
import { outcomesOf, runOldTests } from './old-tests.js';
import { isStrict } from './strictness.js';
import { placeOfTest } from './test-places.js';
import { testSideOf } from './test-side.js';
import { unusedFix } from './unused-fix.js';
import { idOf, VariantRunner, type ProofCheckout } from './variant-runner.js';

export const NO_CODE = 'the change adds no code';

function withSeverity(faults: Fault[], blocks: boolean): Observation[] {
  return faults.map((fault) => ({ ...fault, severity: blocks ? 'HIGH' : 'LOW' }));
}

/** The tests that the change's own test files hold, each with its file also where the runner names none. */
async function touchedTestsOf({ files, after }: Change, head: TestRun): Promise<Map<TestResult, string>> {
  const mayHoldTests = (path: string) => isTestFile(path) || path.endsWith('.rs');
  const texts = await after.read(files.map(({ path }) => path).filter(mayHoldTests));
  const changed = new Set(files.map(({ path }) => path));
  const placed = head.tests.map(
    (test) => [test, test.path || (placeOfTest(test, texts)?.path ?? '')] as const,
  );
  return new Map(placed.filter(([, path]) => changed.has(path)));
}

function passedTests(head: TestRun, touched: Map<TestResult, string>, witnesses: Set<string>): PassedTest[] {
  const rank = (test: TestResult) => 2 * Number(witnesses.has(idOf(test))) + Number(touched.has(test));
  return head.tests
    .filter((test) => test.status === 'passed' && rank(test) > 0)
    .sort((a, b) => rank(b) - rank(a))
    .slice(0, MAX_PASSED_TESTS)
    .map((test) => ({
      name: test.name,
      path: touched.get(test) ?? test.path,
      failsWithoutCode: witnesses.has(idOf(test)),
    }));
}

/** Runs both experiments on a change whose checks have passed. The checkout shows the change again afterwards. */
export async function runExperiments(change: Change, place: ProofCheckout): Promise<Result> {
  const { commands } = place.checks;
  const testCommands = commands.filter(({ name }) => name === 'test');
  const isTestSide = await testSideOf(change, testCommands);
  const [logic, addedTests] = [await findNewLogic(change, isTestSide), await newTests(change)];
  const hasCode = logic.files.length > 0;
  const type = change.storyType ?? change.proofType ?? 'feature';
  const owesTests = isStrict(change) && (type === 'feature' || type === 'bug');
  const isRefactoring = !logic.addsBehaviour && addedTests.length === 0 && type !== 'bug';

  if (testCommands.length === 0) {
    const lacksTest = hasCode && addedTests.length === 0 && !isRefactoring;
    return lacksTest
      ? { observations: withSeverity([missingTest(logic)], owesTests) }
      : notRun('there is no test command');
  }
  const touchesTests = change.files.some(
    ({ path, oldPath }) => [path, oldPath].some(isTestSide) || isPartlyTests(path),
  );
  if (!hasCode && !touchesTests) return notRun(NO_CODE);

  const env = { EPICLINE_NEW_TESTS: [...new Set(addedTests.map(({ path }) => path))].join('\n') };
  const runner = new VariantRunner(change, place, env);
  try {
    place.log('Running the proof');
    const head = await runner.runUnchanged();
    if (head.failure && !head.tests.some(({ status }) => status === 'passed')) {
      place.log(head.failure.output);
      return notRun(`the tests did not pass a second time. ${head.failure.summary}`);
    }
    const oldTests = await runOldTests({ change, isTestSide, renames: logic.renames, runner, head });
    const touched = await touchedTestsOf(change, head);
    const input = {
      change,
      isTestSide,
      logic,
      isRefactoring,
      runner,
      head,
      touchedTests: [...touched.keys()],
    };
    const tried = hasCode ? await runNewTests(input) : undefined;

    // A script of bare checks or a snapshot is a test too, although no reader of tests finds one in it.
    const editedTest = change.files.find(({ path, status }) => status !== 'deleted' && isTestSide(path));
    const newTest = addedTests[0] ?? (editedTest && { path: editedTest.path, line: 1 });
    const { faults = [], advice = [] } = tried ? judgeNewTests(change, logic, tried, newTest) : {};
    const observations = [
      ...withSeverity(await faultsOfOldTests(change, head, oldTests), isStrict(change)),
      ...withSeverity(faults, owesTests),
      ...withSeverity(type === 'bug' ? await unusedFix(change, logic) : [], owesTests),
      ...withSeverity(advice, false),
    ];
    const report = [
      ...(tried ? describeNewTests(tried, runner.budgetSeconds) : []),
      describeOldTests(oldTests),
    ];
    const note = report.join(' ').replace(/^\w/, (letter) => letter.toLowerCase());
    const hasVerdict = !tried || isJudged(tried) || observations.length > 0;
    return {
      observations,
      ...(hasVerdict ? { note } : { notRun: note }),
      proof: {
        report,
        tests: passedTests(head, touched, tried?.witnesses ?? new Set()),
        oldTests: await outcomesOf(change, oldTests),
      },
    };
  } finally {
    await runner.finish();
  }
}
