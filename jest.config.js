/** These take most of the time, so `npm run test:slow` runs them and `npm test` does not. */
const SLOW = [
  '{cli,e2e,faults,hostile,install,upgrade}/*.test.ts',
  'sandbox/*.test.ts',
  '**/workflow?(s).test.ts',
  'steps/close/{advice,agents,habits,sign-off,versions}.test.ts',
  'steps/execute/{loop,story,work-tree}.test.ts',
  'steps/review/{decisions,depth,findings,pushes,stories}.test.ts',
  'steps/{advance/idle,board/destination,investigate/case,gates/models}.test.ts',
  'steps/intake/fix.test.ts',
  'steps/plan/{planning,replan,tickets}.test.ts',
  'steps/gates/known-checks.test.ts',
  'steps/gates/proof/{commands,compilers,exit-code,hollow-tests,runners}.test.ts',
  'bmad/{import/import,story-files/run}.test.ts',
].map((pattern) => `**/test/${pattern}`);

const shared = {
  roots: ['test'],
  testPathIgnorePatterns: ['/node_modules/', '/test/conformance/'],
  modulePathIgnorePatterns: ['/test/conformance/', '/sandbox/sample/'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
};

export default {
  projects: [
    { ...shared, displayName: 'quick', testMatch: ['**/*.test.ts', ...SLOW.map((pattern) => `!${pattern}`)] },
    { ...shared, displayName: 'slow', testMatch: SLOW },
  ],
  // The end-to-end tests mostly wait for child processes, and a small worker starts those faster.
  maxWorkers: '100%',
  workerIdleMemoryLimit: '400MB',
  testTimeout: 900_000,
  globalSetup: './test/set-up.js',
};
