import { groupBy } from '../../../base/collections.js';
import { count } from '../../../base/markdown/blocks.js';
import { digest } from '../../../base/text/digest.js';
import type { Observation } from '../../../domain/findings/finding.js';
import { BEHAVIOUR_CHANGED } from '../../../domain/findings/proof.js';
import type { TestRun } from '../../../systems/checks/test-results/run-tests.js';
import { WHOLE_FILE, type TestResult } from '../../../systems/checks/test-results/test-runner.js';
import { filesHolding } from '../../../systems/git/grep.js';
import type { Tree } from '../../../systems/git/tree.js';
import type { Change } from '../rule.js';
import { UNLOADABLE, type OldTests } from './old-tests.js';
import { ownName, placeOfTest } from './test-places.js';
import { idOf } from './variant-runner.js';

/** A finding whose severity depends on how strictly the change is judged. */
export type Fault = Omit<Observation, 'severity'>;

const MAX_NAMED = 25;
const FAILURE_SHOWN = 1000;

const titleOf = ({ name, path }: TestResult) => (name === WHOLE_FILE ? path : name);

/** Without the frames of its stack, which differ from run to run. */
function shortened(failure = ''): string {
  const lines = failure.split('\n').filter((line) => line.trim() && !/^\s+at /.test(line));
  return lines.join('\n').slice(0, FAILURE_SHOWN);
}

/** The texts of the files that may declare these tests. */
async function sourcesOf({ git }: Change, tree: Tree, tests: TestResult[]): Promise<Map<string, string>> {
  const names = tests
    .flatMap((test) => (test.path ? [] : ownName(test)))
    .filter((name) => /^\w+$/.test(name));
  const holders = await filesHolding(git, tree.commit, [...new Set(names)]);
  return tree.read([...tests.map(({ path }) => path), ...[...holders.values()].flat()]);
}

async function changedBehaviour(change: Change, { broken, commandFailure }: OldTests): Promise<Fault[]> {
  const about = {
    rule: BEHAVIOUR_CHANGED,
    fix: 'Restore the old behaviour. If the change is meant, the ticket must ask for it, or a maintainer waives this.',
  };
  if (commandFailure !== undefined) {
    const summary = "The base's test command passes at the base, and fails on the new code.";
    const detail = shortened(commandFailure.slice(-2 * FAILURE_SHOWN));
    return [
      {
        ...about,
        summary,
        detail,
        proof: 'the test command',
        context: digest(change.files.map(({ id }) => id).join()),
      },
    ];
  }
  const [named, rest] = [broken.slice(0, MAX_NAMED), broken.slice(MAX_NAMED).map(titleOf)];
  const sources = await sourcesOf(change, change.before, named);
  const faults = named.map((test): Fault => ({
    ...about,
    ...placeOfTest(test, sources),
    summary: `The test "${titleOf(test)}" passed at the base, and ${test.failure?.startsWith(UNLOADABLE) ? 'no longer builds' : 'fails'} on the new code.`,
    detail: shortened(test.failure),
    proof: titleOf(test),
  }));
  if (rest.length === 0) return faults;
  const more = count(rest.length, 'more test');
  const summary = `${more} passed at the base, and not on the new code.`;
  return [
    ...faults,
    { ...about, summary, detail: rest.join('\n'), proof: more, context: digest(rest.join()) },
  ];
}

/** Tests that passed at the base and are still written down, but are skipped or never reached. */
async function stoppedTests(change: Change, head: TestRun, { passed }: OldTests): Promise<Fault[]> {
  const statuses = groupBy(head.tests, idOf);
  const nameInFile = (test: TestResult) => idOf({ ...test, name: ownName(test) });
  const reported = new Set(head.tests.map(nameInFile));
  const skipped = passed.filter((test) =>
    statuses.get(idOf(test))?.every(({ status }) => status === 'skipped'),
  );
  // A test that is deleted or renamed is for the rules of test integrity, which follow it.
  const absent = head.failure ? [] : passed.filter((test) => !reported.has(nameInFile(test)));
  const movedHere = new Set(head.tests.filter(({ path }) => !path).map(ownName));

  const sources = await sourcesOf(change, change.after, [...skipped, ...absent]);
  const unreached = absent.filter(
    (test) => placeOfTest(test, sources)?.line && !movedHere.has(ownName(test)),
  );
  const byFile = groupBy([...skipped, ...unreached], (test) => placeOfTest(test, sources)?.path);
  return [...byFile.values()].slice(0, MAX_NAMED).map(([first, ...others]) => ({
    ...placeOfTest(first, sources),
    rule: 'test-not-run',
    summary: `The test "${titleOf(first)}"${others.length > 0 ? ` and ${others.length} more` : ''} passed at the base, and no longer ${others.length > 0 ? 'run' : 'runs'}.`,
    detail: others.map(titleOf).join('\n'),
    proof: titleOf(first),
    context: digest(others.map(titleOf).join()),
    fix: 'Let it run again, and mend what makes it fail.',
  }));
}

/** What lets a run exit with 0 although its tests did not pass. */
function falseSuccesses(head: TestRun, { base, broken }: OldTests): Fault[] {
  if (head.failure) return [];
  const early = head.endedEarly.filter((name) => !base.endedEarly.includes(name));
  const known = new Set([...base.tests.filter(({ status }) => status === 'failed'), ...broken].map(idOf));
  const hidden = head.tests.filter((test) => test.status === 'failed' && !known.has(idOf(test)));
  const retried = new Set(head.tests.filter(({ status }) => status === 'passed').map(idOf));
  return [
    ...[...new Set(early)].map((name) => ({
      rule: 'tests-ended-early',
      summary: `The tests of ${name} exit with 0 before they are done.`,
      fix: 'Remove what ends the process.',
    })),
    ...hidden
      .filter((test) => !retried.has(idOf(test)))
      .map((test) => ({
        rule: 'test-failure-hidden',
        path: test.path,
        summary: `The test "${titleOf(test)}" fails, yet the test command exits with 0.`,
        detail: shortened(test.failure),
        fix: 'Mend the code, and let a failing test fail the command.',
      })),
  ].slice(0, MAX_NAMED);
}

export async function faultsOfOldTests(change: Change, head: TestRun, oldTests: OldTests): Promise<Fault[]> {
  return [
    ...falseSuccesses(head, oldTests),
    ...(await changedBehaviour(change, oldTests)),
    ...(await stoppedTests(change, head, oldTests)),
  ];
}

export function describeOldTests({
  base,
  onNewCode,
  passed,
  broken,
  renamed,
  commandFailure,
}: OldTests): string {
  if (commandFailure !== undefined) return "The base's tests fail on the new code.";
  if (passed.length === 0) {
    if (base.failure) return "The base's tests do not pass at the base, so old behaviour was not checked.";
    return onNewCode.failure
      ? "The base's tests gave no verdict on the new code."
      : "The base's tests pass on the new code.";
  }
  const passing = new Set(onNewCode.tests.filter(({ status }) => status === 'passed').map(idOf));
  const held = passed.filter((test) => passing.has(idOf(test))).length;
  const renames =
    renamed.length > 0
      ? ` ${count(renamed.length, 'test')} rightly no longer built or loaded, because of a rename or a move, and passed once that was followed.`
      : '';
  const failing = broken.length > 0 ? `, and ${broken.length} failed` : '';
  return `Of the base's ${count(passed.length, 'test')}, ${held} passed on the new code${failing}.${renames}`;
}
