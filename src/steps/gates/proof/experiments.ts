import { isProduct, isTestFile } from '../../../base/paths.js';
import type { Observation } from '../../../domain/findings/finding.js';
import { MAX_PASSED_TESTS, type PassedTest } from '../../../domain/findings/proof.js';
import type { TestRun } from '../../../systems/checks/test-results/run-tests.js';
import type { TestResult } from '../../../systems/checks/test-results/test-runner.js';
import { textOf } from '../../../systems/git/patch.js';
import { notRun, type Result } from '../results.js';
import type { Change } from '../rule.js';
import { newTests } from '../rules/test-integrity/index.js';
import { droppedRules } from './dropped-rules.js';
import { idleTests } from './idle-tests.js';
import { isPartlyTests } from './manifests.js';
import { findNewLogic, type NewLogic } from './new-logic.js';
import { describeNewTests, isJudged, judgeNewTests, missingTest } from './new-test-findings.js';
import { runNewTests, witnessesOfRevert } from './new-tests.js';
import { describeOldTests, faultsOfOldTests, type Fault } from './old-test-findings.js';
import { outcomesOf, runOldTests } from './old-tests.js';
import { failuresInTurn } from './parallel-tests.js';
import { isStrict } from './strictness.js';
import { placeOfTest } from './test-places.js';
import { testSideOf } from './test-side.js';
import { unusedFix } from './unused-fix.js';
import { idOf, VariantRunner, type ProofCheckout } from './variant-runner.js';

export const NO_CODE = 'the change adds no code';

const MENDS_LINT = /\b(?:lint(?:er|ing)?|eslint|clippy) (?:errors?|issues?|warnings?)\b/i;

/** Whether the change only writes its code differently, so that no test can fail without it. */
function readsAsRefactoring(
  { storyType, proofType, story }: Change,
  logic: NewLogic,
  addsTests: boolean,
): boolean {
  const type = storyType ?? proofType;
  if (logic.addsBehaviour) return false;
  if (type === 'bug') return MENDS_LINT.test(story?.title ?? '');
  // A pull request of no stated type promises no new behaviour, so its new tests may be of the old.
  return type === undefined || !addsTests;
}

const SKIP_BY_PLATFORM =
  /skip[^\n]*\s*(?:sys|process)\.platform|(?:\.platform|\bGOOS)\b[^\n]*\s*\w+\.[sS]kip/i;

/** Such a change mends what fails only on that platform, so no run here can show it. */
function endsSkipByPlatform({ files }: Change): boolean {
  const holdsSkip = (side: 'added' | 'removed') =>
    files.some((file) => isTestFile(file.path) && SKIP_BY_PLATFORM.test(textOf(file[side])));
  return holdsSkip('removed') && !holdsSkip('added');
}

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
  const isRefactoring = readsAsRefactoring(change, logic, addedTests.length > 0);

  if (testCommands.length === 0) {
    const lacksTest = hasCode && addedTests.length === 0 && !isRefactoring;
    return lacksTest
      ? { observations: withSeverity([missingTest(logic)], owesTests) }
      : notRun('there is no test command');
  }
  const touchesTests = change.files.some(
    ({ path, oldPath }) => [path, oldPath].some(isTestSide) || isPartlyTests(path),
  );
  // The checks have just run the old tests, unless the change edits them. The gate runs them in any case.
  const editsOldTests = change.files.some(
    ({ oldPath, status }) => status !== 'added' && (isTestSide(oldPath) || isPartlyTests(oldPath)),
  );
  const runsOldTests = place.isEarly ? editsOldTests : hasCode || touchesTests;
  if (!hasCode && !runsOldTests) return notRun(NO_CODE);

  const env = { EPICLINE_NEW_TESTS: [...new Set(addedTests.map(({ path }) => path))].join('\n') };
  const runner = new VariantRunner(change, place, env);
  try {
    place.log('Running the proof');
    const head = await runner.runUnchanged();
    if (head.failure && !head.tests.some(({ status }) => status === 'passed')) {
      place.log(head.failure.output);
      return notRun(`the tests did not pass a second time. ${head.failure.summary}`);
    }
    const oldTests = runsOldTests
      ? await runOldTests({ change, isTestSide, renames: logic.renames, runner, head })
      : { base: head, onNewCode: head, passed: [], broken: [], renamed: [] };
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
    const changesProduct = change.files.some(({ path }) => isProduct(path) && !isTestSide(path));
    const needsEvidence = !tried && !place.isEarly && changesProduct && addedTests.length > 0;
    const witnesses = needsEvidence
      ? await witnessesOfRevert(input)
      : (tried?.witnesses ?? new Set<string>());
    const showsNoChange = witnesses.size === 0 && tried?.whole !== 'noticed' && !oldTests.onNewCode.failure;

    // A script of bare checks or a snapshot is a test too, although no reader of tests finds one in it.
    const editedTest = change.files.find(({ path, status }) => status !== 'deleted' && isTestSide(path));
    const newTest = addedTests[0] ?? (editedTest && { path: editedTest.path, line: 1 });
    const { faults = [], advice = [] } = tried ? judgeNewTests(change, logic, tried, newTest) : {};
    const observations = [
      ...withSeverity(await faultsOfOldTests(change, head, oldTests), isStrict(change)),
      ...withSeverity(await failuresInTurn(change, runner, head), isStrict(change)),
      ...withSeverity(showsNoChange ? droppedRules(change, logic) : [], isStrict(change)),
      ...withSeverity(faults, owesTests && !(addedTests.length === 0 && endsSkipByPlatform(change))),
      ...withSeverity(await idleTests(input, addedTests), isStrict(change)),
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
        tests: passedTests(head, touched, witnesses),
        oldTests: await outcomesOf(change, oldTests),
      },
    };
  } finally {
    await runner.finish();
  }
}
