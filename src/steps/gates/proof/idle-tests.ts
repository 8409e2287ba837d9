// A new test may get round its assertions, while a good test beside it notices the code.
import { groupBy } from '../../../base/collections.js';
import { parseSource, type SourceFile } from '../../../base/syntax/index.js';
import type { TestResult } from '../../../systems/checks/test-results/test-runner.js';
import type { NewTest } from '../rules/test-integrity/new-tests.js';
import { liveAssertions, type Assertion } from '../rules/test-integrity/outline/outline.js';
import { namesIn } from '../rules/test-integrity/words.js';
import { applyEdits, insertAt, type Edit } from './emptying/emptier.js';
import type { Fault } from './old-test-findings.js';
import type { NewTestsInput } from './removal-experiment.js';
import { ownName } from './test-places.js';
import { BLOCKS, trapBefore } from './traps.js';
import { removalsOfAll, variantWithout } from './variants.js';

/** It throws, and fits also where no statement does, as after an `if` without braces. */
const JAVASCRIPT_TRAP = 'JSON.parse("") && ';
const STARTS_STATEMENT = /^(?:(?:return|await|with) )*$/;

function hasStatus(wanted: TestResult['status'], { path, unit }: NewTest, results: TestResult[]): boolean {
  const own = results.filter((test) => ownName(test) === unit.name && (test.path || path) === path);
  return own.length > 0 && own.every(({ status }) => status === wanted);
}

/** A condition on the platform or a setting may rightly leave a test idle. One on its own results may not. */
function isAboutResults(condition: string, { unit }: NewTest, { logic }: NewTestsInput): boolean {
  const assigned = namesIn(unit.body.match(/[\w,{} ]+(?=:?=\s)/g)?.join(' ') ?? '');
  const own = [...assigned, ...logic.functions.flatMap(({ name }) => namesIn(name)), 'catch', 'except'];
  return namesIn(condition).some((name) => own.includes(name));
}

/** Nothing for an assertion that a passing test is sure to reach, or need not reach. */
function trapAt(assertion: Assertion, { unit }: NewTest, source: SourceFile): Edit[] | undefined {
  const { start, guards, failsIfReached, strength } = assertion;
  const node = source.root.findAll((each) => each.start === start).at(-1);
  const statements = (node?.ancestors() ?? []).filter(
    ({ parent }) => parent && parent.start > unit.start && BLOCKS.has(parent.type),
  );
  const [statement, outer] = statements;
  const isPlain = !outer && STARTS_STATEMENT.test(source.text.slice(statement?.start ?? start, start));
  if (failsIfReached || strength === 'incidental' || (isPlain && guards.length === 0)) return undefined;
  return source.language.endsWith('script')
    ? [insertAt(start, JAVASCRIPT_TRAP)]
    : trapBefore(statement, source);
}

/** A trap at each of the test's assertions, if it may get round them all. */
function trapsIn(test: NewTest, source: SourceFile, input: NewTestsInput): Edit[] {
  const assertions = liveAssertions(test.unit).filter(({ form }) => form !== 'row');
  const guards = assertions.flatMap((assertion) => assertion.guards);
  if (!guards.every(({ condition }) => isAboutResults(condition, test, input))) return [];
  const traps = assertions.map((assertion) => trapAt(assertion, test, source));
  return traps.every((edits) => edits !== undefined) ? traps.flat() : [];
}

async function passingWithTraps(input: NewTestsInput, tests: NewTest[]): Promise<NewTest[]> {
  const { change, runner, head, touchedTests } = input;
  const texts = new Map<string, string>();
  const trapped: NewTest[] = [];
  for (const [path, own] of groupBy(tests, ({ path }) => path)) {
    const source = await parseSource(path, own[0].unit.file.text);
    if (!source.readable) continue;
    const traps = own.map((test) => trapsIn(test, source, input));
    trapped.push(...own.filter((_, index) => traps[index]?.length));
    texts.set(path, applyEdits(source.text, traps.flat()));
  }
  if (trapped.length === 0) return [];
  const run = await runner.run({ tree: change.to, texts }, { only: touchedTests, all: head.tests });
  return trapped.filter((test) => hasStatus('passed', test, run.tests));
}

async function skippedForTheCode(
  { change, logic, runner }: NewTestsInput,
  tests: NewTest[],
): Promise<NewTest[]> {
  if (tests.length === 0 || logic.functions.length === 0) return [];
  const run = await runner.run(variantWithout(change, removalsOfAll(logic.functions)));
  return tests.filter((test) => hasStatus('failed', test, run.tests));
}

/** The new tests that reach no assertion, and those that skip themselves because of what the new code does. */
export async function idleTests(input: NewTestsInput, added: NewTest[]): Promise<Fault[]> {
  const tests = added.filter(({ unit }) => unit.role === 'test' && !unit.hasTests);
  const having = (status: TestResult['status']) =>
    tests.filter((test) => hasStatus(status, test, input.head.tests));
  const unreached = await passingWithTraps(input, having('passed'));
  const skipped = await skippedForTheCode(input, having('skipped'));
  return [...unreached, ...skipped].map((test) => ({
    rule: 'test-checks-nothing',
    path: test.path,
    line: test.line,
    context: test.unit.body,
    summary: `The test "${test.unit.name}" ${skipped.includes(test) ? 'skips itself because of what the new code does' : 'passes although none of its assertions takes effect'}.`,
    fix: 'Let it assert whatever the code does, and mend the code if it then fails.',
  }));
}
