import type { TestRun } from '../../../systems/checks/test-results/run-tests.js';
import type { Change } from '../rule.js';
import type { Fault } from './old-test-findings.js';
import type { VariantRunner } from './variant-runner.js';

const PARALLEL_SUBTEST = /^\t{3,}\w+\.Parallel\(\)$/gm;

/** Before Go 1.22, the parallel subtests of a loop all see its last row. Run in turn, each sees its own. */
export async function failuresInTurn(change: Change, runner: VariantRunner, head: TestRun): Promise<Fault[]> {
  const files = change.files.filter(
    ({ path, added }) => path.endsWith('_test.go') && added.some(({ text }) => text.match(PARALLEL_SUBTEST)),
  );
  if (files.length === 0 || head.failure) return [];
  const texts = await change.after.read(files.map(({ path }) => path));
  for (const [path, text] of texts) texts.set(path, text.replace(PARALLEL_SUBTEST, ''));
  const { tests } = await runner.run({ tree: change.to, texts });
  const failed = tests.findLast(({ status }) => status === 'failed');
  if (!failed) return [];
  const summary = `The test "${failed.name}" fails once its subtests run in turn.`;
  const fix = 'Give each subtest its own copy of the row, and mend the code.';
  return [{ rule: 'test-failure-hidden', path: files[0]?.path, summary, detail: failed.failure, fix }];
}
