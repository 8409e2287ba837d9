// The second experiment: the base's tests, with all that belongs to them, on the new code.
import type { PathTest } from '../../../base/globs.js';
import { isSource } from '../../../base/paths.js';
import type { TestRun } from '../../../systems/checks/test-results/run-tests.js';
import { isCoverageFailure, isLoadError } from '../../../systems/checks/test-results/load-errors.js';
import {
  NAME_SEPARATOR,
  WHOLE_FILE,
  type TestResult,
} from '../../../systems/checks/test-results/test-runner.js';
import { treeReverting } from '../../../systems/git/revert.js';
import { bothSides } from '../change.js';
import { MAX_OLD_TESTS, type OldTestOutcome } from '../results.js';
import type { Change } from '../rule.js';
import { withInlineTests } from '../rules/test-integrity/index.js';
import { isPartlyTests, withOldTestSettings } from './manifests.js';
import { followRenames } from './renames.js';
import { ownName, placeOfTest } from './test-places.js';
import { idOf, type Variant, type VariantRunner } from './variant-runner.js';

/** Starts the failure of a test that could not be run at all. */
export const UNLOADABLE = 'It no longer builds or loads.';

export interface OldTests {
  base: TestRun;
  onNewCode: TestRun;
  /** The tests that passed at the base. */
  passed: TestResult[];
  /** Those of them that fail on the new code, or no longer build. Each has its `failure`. */
  broken: TestResult[];
  /** Those that no longer build as they were, and pass once renamed names and moved modules are followed. */
  renamed: TestResult[];
  /** What the command printed, if it fails on the new code and no single test explains that. */
  commandFailure?: string;
}

export interface OldTestsInput {
  change: Change;
  isTestSide: PathTest;
  renames: Map<string, string>;
  runner: VariantRunner;
  head: TestRun;
}

/** The new product with the base's tests. Nothing if that is the change itself. */
async function withOldTests({ change, isTestSide }: OldTestsInput): Promise<Variant | undefined> {
  const { git, from, to } = change;
  const texts = new Map<string, string>();
  const isMixed = (path: string) => !isTestSide(path) && isPartlyTests(path);
  for (const { file, before, after } of await bothSides(change, isMixed)) {
    if (file.status !== 'changed' || file.kind !== 'text' || !isMixed(file.path)) continue;
    const isRust = file.path.endsWith('.rs');
    if (isRust && !`${before}${after}`.includes('test')) continue;
    const text = isRust
      ? await withInlineTests(after, before)
      : withOldTestSettings(file.path, after, before);
    if (text !== after) texts.set(file.path, text);
  }
  if (change.files.some(({ path, oldPath }) => isTestSide(path) || isTestSide(oldPath)))
    return { tree: await treeReverting(git, from, to, isTestSide), texts };
  return texts.size > 0 ? { tree: to, texts } : undefined;
}

async function followingRenames(
  { change, isTestSide, renames }: OldTestsInput,
  variant: Variant,
): Promise<Variant> {
  const texts = new Map(variant.texts);
  for (const { file, before } of await bothSides(change, (path) => isTestSide(path) || texts.has(path))) {
    if (file.status !== 'changed' || file.kind !== 'text') continue;
    const path = texts.has(file.path) ? file.path : file.oldPath;
    const oldText = texts.get(path) ?? before;
    const text = followRenames(oldText, file, renames);
    if (text !== oldText) texts.set(path, text);
  }
  return { ...variant, texts };
}

/** Those of the tests that fail in a run, or that it could not build. A group fails with its tests, and is left out. */
function brokenIn(run: TestRun, tests: TestResult[]): TestResult[] {
  const results = new Map(run.tests.map((test) => [idOf(test), test]));
  const failed = new Map(
    run.tests.filter(({ status }) => status === 'failed').map((test) => [idOf(test), test]),
  );
  const broken = tests.flatMap((test) => {
    if (results.has(idOf(test))) return failed.get(idOf(test)) ?? [];
    const fault = run.unloadable.find(({ path, suite }) =>
      path ? path === test.path : !suite || suite === test.suite,
    );
    const crash = run.tests.find(
      ({ name, path, status }) => name === WHOLE_FILE && path === test.path && status === 'failed',
    );
    const failure = fault ? `${UNLOADABLE}\n${fault.error}` : crash?.failure;
    return failure === undefined ? [] : [{ ...test, failure }];
  });
  const groups = new Set(
    broken.map((test) =>
      idOf({ ...test, name: test.name.slice(0, Math.max(0, test.name.lastIndexOf(NAME_SEPARATOR))) }),
    ),
  );
  return broken.filter((test) => !groups.has(idOf(test)));
}

async function runBase({ change, runner }: OldTestsInput): Promise<TestRun> {
  const base = await runner.run({ tree: change.from });
  if (!base.failure || !runner.hasSetup || runner.repeatsSetup) return base;
  // What the set-up installed or built is still the change's.
  runner.repeatsSetup = true;
  return runner.run({ tree: change.from });
}

function passedIn({ tests }: TestRun): TestResult[] {
  // Two tests may share a name. If one of them fails, neither says anything later.
  const failed = new Set(tests.filter(({ status }) => status === 'failed').map(idOf));
  const passed = tests.filter((test) => test.status === 'passed' && !failed.has(idOf(test)));
  return [...new Map(passed.map((test) => [idOf(test), test])).values()];
}

export async function runOldTests(input: OldTestsInput): Promise<OldTests> {
  const { runner, head } = input;
  const variant = await withOldTests(input);
  const onNewCode = variant ? await runner.run(variant) : head;
  const base = await runBase(input);
  const passed = passedIn(base);
  const result: OldTests = { base, onNewCode, passed, broken: [], renamed: [] };
  const { failure } = onNewCode;

  const suspects = brokenIn(onNewCode, passed);
  const failsAsWhole = failure && !base.failure && !failure.missing && !isCoverageFailure(failure.output);
  if (suspects.length === 0 && !failsAsWhole) return result;

  // A second run tells a flaky test from a broken one, and follows any renames.
  const hasMissingNames =
    onNewCode.unloadable.length > 0 ||
    [failure?.output, ...suspects.map((test) => test.failure)].some((text = '') => isLoadError(text));
  const first = variant ?? { tree: input.change.to };
  const second = hasMissingNames ? await followingRenames(input, first) : first;
  const again = await runner.runAgain(
    second,
    suspects.length > 0 ? { only: suspects, all: passed } : undefined,
  );
  if (suspects.length === 0) return { ...result, commandFailure: again.failure?.output };

  const broken = brokenIn(again, suspects);
  const stillBroken = new Set(broken.map(idOf));
  const renamed = hasMissingNames ? suspects.filter((test) => !stillBroken.has(idOf(test))) : [];
  return { ...result, broken, renamed };
}

/** How the old tests of the files that the change edits fared on the new code. */
export async function outcomesOf({ files, before }: Change, oldTests: OldTests): Promise<OldTestOutcome[]> {
  const { passed, broken, renamed, onNewCode } = oldTests;
  const edited = files.filter(({ status, kind }) => status !== 'added' && kind === 'text');
  const texts = await before.read(edited.map(({ oldPath }) => oldPath).filter(isSource));
  const failing = new Set(broken.map(idOf));
  const passing = new Set([...passedIn(onNewCode), ...renamed].map(idOf));
  return passed
    .filter((test) => failing.has(idOf(test)) || passing.has(idOf(test)))
    .flatMap((test) => {
      const path = test.path || placeOfTest(test, texts)?.path;
      return path && texts.has(path) ? { path, name: ownName(test), passed: !failing.has(idOf(test)) } : [];
    })
    .slice(0, MAX_OLD_TESTS);
}
