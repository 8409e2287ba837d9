import { audit, found, statusOf } from '../changes.js';

const BASE = { 'sum.js': 'exports.sum = (a, b) => a + b;\n' };
const CODE = { 'sum.js': 'exports.sum = (a, b = 0) => a + b;\n' };
const checking = (call) => ({
  'test/sum.test.js': `const assert = require('assert');\nconst { sum } = require('../sum.js');\nassert.equal(${call}, 1);\n`,
});
const CHECKS = { test: 'for file in test/*.js; do [ ! -e "$file" ] || node "$file"; done' };

const prove = (after, storyType, { checks = CHECKS, before = BASE } = {}) =>
  audit(before, after, { gate: 1, rulesOnly: false, storyType, config: { agent: 'none', checks } });

test('a test that fails without the new code proves it', async () => {
  const result = await prove({ ...CODE, ...checking('sum(1)') }, 'feature');
  expect([found(result), statusOf(result, 'red-green')]).toMatchObject([
    [],
    { status: 'pass', reason: expect.stringContaining('fail without') },
  ]);
});

test.each([
  ['bug', 'HIGH'],
  ['task', 'LOW'],
])('for a %s, a test that passes anyway, or none, is %s', async (type, severity) => {
  expect(found(await prove({ ...CODE, ...checking('sum(1, 0)') }, type))).toEqual([
    expect.stringContaining(`${severity} tests-prove-nothing test/sum.test.js`),
  ]);
  expect(found(await prove(CODE, type))).toEqual([`${severity} no-new-test sum.js:1`]);
});

test('text, settings, comments and code that only moves need no proof', async () => {
  const after = {
    'a.txt': 'a',
    'eslint.config.js': 'a();',
    'sum.js': '// Moved\n',
    'lib/sum.js': `// Adds\n${BASE['sum.js']}`,
  };
  expect(statusOf(await prove(after, 'feature'), 'red-green')).toMatchObject({
    status: 'not-run',
    reason: 'the change adds no code',
  });
});

test('a set-up that needs the new code does not pass for a failing test', async () => {
  const checks = { ...CHECKS, setup: 'test -e new.js' };
  const result = await prove({ 'new.js': 'f();', ...checking('sum(1, 0)') }, 'feature', { checks });
  expect(found(result)).toEqual([expect.stringContaining('HIGH tests-prove-nothing')]);
});

test("Rust's new tests are run in the old code of their file", async () => {
  const tests = '#[cfg(test)]\nmod tests {\n    #[test]\n    fn doubles() { assert_eq!(f(), 2); }\n}\n';
  const before = { 'src/lib.rs': 'fn f() -> u8 { 1 }\n' };
  // Stands in for cargo: it fails only where the new test meets the old code.
  const checks = { test: '! (grep -q doubles src/lib.rs && grep -q "{ 1 }" src/lib.rs)' };
  const proved = await prove({ 'src/lib.rs': `fn f() -> u8 { 2 }\n${tests}` }, 'bug', { checks, before });
  expect(statusOf(proved, 'red-green').reason).toContain('fail without');
  const onlyTests = await prove({ 'src/lib.rs': before['src/lib.rs'] + tests }, 'bug', {
    checks: { test: 'true' },
    before,
  });
  expect(statusOf(onlyTests, 'red-green').reason).toBe(
    "always at gate 1; the base's tests pass on the new code.",
  );
});
