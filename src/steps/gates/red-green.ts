import { count } from '../../base/markdown/blocks.js';
import { isFixture, isLockfile, isProductCode, isTestFile } from '../../base/paths.js';
import { digest } from '../../base/text/digest.js';
import type { Observation } from '../../domain/findings/finding.js';
import { moveTo } from '../../systems/git/checkout.js';
import { commitFiles } from '../../systems/git/commits.js';
import type { ChangedFile } from '../../systems/git/diff.js';
import { commitReverting } from '../../systems/git/revert.js';
import { introducedLines } from './change.js';
import { runCommands, type ChecksContext } from './checks-context.js';
import { RED_GREEN } from './due-audits.js';
import { crashed, found, notRun, type Result } from './results.js';
import type { Change } from './rule.js';
import { isManifest } from './rules/dependencies/manifests.js';
import { newTests, withInlineTests } from './rules/test-integrity/index.js';

/** A change with new code and new tests, which have to be run to say more. */
export interface Experiment {
  code: ChangedFile[];
  tests: { path: string; line: number }[];
}

/** Tells the tools how to build and test, and so stays with the tests. */
const TOOLING =
  /^\.|(?:^|\/)(?:[\w.-]+\.(?:config|conf|setup)\.\w+|\.\w+rc(?:\.\w+)?|[jt]sconfig[\w.]*\.json|setup\.(?:py|cfg)|pytest\.ini|tox\.ini|noxfile\.py|Makefile|Rakefile)$/;
const NO_LOGIC = /^\s*(?:$|\/\/|\/\*|\*|#(?!\[))/;

const staysWithTests = (path: string) =>
  [isTestFile, isFixture, isManifest, isLockfile].some((is) => is(path)) || TOOLING.test(path);

/** For a feature or a bug the proof is demanded. Elsewhere it is advice. */
export function isDemanded({ storyType }: Change): boolean {
  return storyType === 'feature' || storyType === 'bug';
}

/** The Rust files among these, as they were, but with the tests that they have now. */
async function withOnlyNewTests({ before, after }: Change, files: ChangedFile[]) {
  const mixed = files.filter(({ path, status }) => path.endsWith('.rs') && status === 'changed');
  const [old, now] = await Promise.all([
    before.read(mixed.map(({ oldPath }) => oldPath)),
    after.read(mixed.map(({ path }) => path)),
  ]);
  return Promise.all(
    mixed.map(async (file) => {
      const text = now.get(file.path) ?? '';
      const reverted = await withInlineTests(old.get(file.oldPath) ?? '', text);
      return {
        file,
        reverted,
        hasNewCode: reverted.replace(/\s/g, '') !== (await withInlineTests(text, text)).replace(/\s/g, ''),
      };
    }),
  );
}

async function newCode(change: Change): Promise<ChangedFile[]> {
  const own = change.files.filter(({ path }) => isProductCode(path) && !staysWithTests(path));
  const code = new Set(introducedLines(own, (text) => !NO_LOGIC.test(text)).map(({ file }) => file));
  for (const { file, hasNewCode } of await withOnlyNewTests(change, [...code]))
    if (!hasNewCode) code.delete(file);
  return [...code];
}

function about(change: Change, files: { path: string }[]): Pick<Observation, 'severity' | 'context'> {
  const paths = new Set(files.map(({ path }) => path));
  const ids = change.files.flatMap(({ path, id }) => (paths.has(path) ? id : []));
  return { severity: isDemanded(change) ? 'HIGH' : 'LOW', context: digest(ids.join()) };
}

/** What git alone can say: the result, or else the experiment that is needed. */
export async function planProof(change: Change): Promise<Result | Experiment> {
  const code = await newCode(change);
  if (code.length === 0) return notRun('the change adds no code');
  const tests = await newTests(change);
  if (tests.length > 0) return { code, tests };
  return found([
    {
      ...about(change, code),
      rule: 'no-new-test',
      path: code[0]?.path,
      line: code[0]?.added[0]?.number,
      summary: `The change adds code in ${count(code.length, 'file')}, and no test.`,
      fix: 'Add a test that fails without the new code.',
    },
  ]);
}

async function commitWithoutCode(change: Change, { tests }: Experiment): Promise<string> {
  const { git, from, to, files } = change;
  const commit = await commitReverting(git, from, to, (path) => !staysWithTests(path));
  const tested = new Set(tests.map(({ path }) => path));
  const mixed = await withOnlyNewTests(
    change,
    files.filter(({ path }) => tested.has(path) && !staysWithTests(path)),
  );
  if (mixed.length === 0) return commit;
  const texts = new Map(mixed.map(({ file, reverted }) => [file.oldPath, reverted]));
  return commitFiles(git, commit, texts, { subject: 'Keep the new tests', trailers: {} });
}

/** Runs the tests of the change without its code. They must fail. */
export async function runProof(
  change: Change,
  experiment: Experiment,
  checksContext: ChecksContext,
): Promise<Result> {
  const { code, tests } = experiment;
  const named = (name: string) => checksContext.checks.commands.filter((command) => command.name === name);
  if (named('test').length === 0) return notRun('there is no test command');
  // Tests inside a new source file go when it goes, and could not be built without it.
  const added = new Set(code.filter(({ status }) => status === 'added').map(({ path }) => path));
  if (tests.some(({ path }) => added.has(path)))
    return { observations: [], note: 'new tests lie inside the new code' };

  const commit = await commitWithoutCode(change, experiment);
  const env = { EPICLINE_NEW_TESTS: [...new Set(tests.map(({ path }) => path))].join('\n') };
  return checksContext.lend(commit, async (checkout) => {
    const run = (name: string) => runCommands(checksContext, checkout.folder, named(name), env);
    if (await run('setup')) {
      // The set-up itself may need the new code. Its failing says nothing about the tests.
      await moveTo(checkout, change.to);
      const failure = await run('setup');
      if (failure) return crashed(RED_GREEN, failure.summary);
      await moveTo(checkout, commit);
    }
    const failure = await run('test');
    if (failure?.missing) return notRun('the test command itself needs the new code');
    if (failure) return { observations: [], note: 'the tests fail without the new code' };
    return found([
      {
        ...about(change, [...code, ...tests]),
        path: tests[0]?.path,
        line: tests[0]?.line,
        rule: 'tests-prove-nothing',
        summary: 'The new tests also pass without the new code.',
        fix: 'Assert on what the change makes different.',
      },
    ]);
  });
}
