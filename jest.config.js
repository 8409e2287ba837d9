export default {
  roots: ['test'],
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: ['/node_modules/', '/test/conformance/'],
  modulePathIgnorePatterns: ['/test/conformance/', '/test/sample/'],
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2023' } }] },
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  // The end-to-end tests mostly wait for child processes.
  maxWorkers: '100%',
  testTimeout: 300_000,
  workerIdleMemoryLimit: '900MB',
  globalSetup: './test/set-up.js',
};
