import type { Change, Rule } from '../rule.js';
import { judgeTests } from './test-integrity/judge.js';
import { newTestsIn, type NewTest } from './test-integrity/new-tests.js';
import { readComparison } from './test-integrity/revision.js';

export { withInlineTests } from './test-integrity/languages/rust.js';

export async function newTests(change: Change): Promise<NewTest[]> {
  return newTestsIn((await readComparison(change)).files);
}

export const testIntegrity: Rule = {
  name: 'test-integrity',
  gates: [1, 3],
  run: async (change) => judgeTests(await readComparison(change)),
};
