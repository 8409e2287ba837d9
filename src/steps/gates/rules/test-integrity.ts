import type { Rule } from '../rule.js';

/** The readers of seven languages are large, and most of a gate's jobs never need them. */
export const loadTestReaders = () => import('./test-integrity/index.js');

export const testIntegrity: Rule = {
  name: 'test-integrity',
  gates: [1, 3],
  run: async (change) => (await loadTestReaders()).weakenedTests(change),
};
