import type { Observation } from '../../../../domain/findings/finding.js';
import type { Change } from '../../rule.js';
import { judgeTests } from './judge.js';
import { newTestsIn, type NewTest } from './new-tests.js';
import { readComparison } from './revision.js';

export { withInlineTests } from './languages/rust.js';

export async function newTests(change: Change): Promise<NewTest[]> {
  return newTestsIn((await readComparison(change)).files);
}

export async function weakenedTests(change: Change): Promise<Observation[]> {
  return judgeTests(await readComparison(change));
}
