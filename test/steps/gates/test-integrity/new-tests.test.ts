import { isTestFile } from '../../../../src/base/paths.js';
import { withInlineTests } from '../../../../src/steps/gates/rules/test-integrity/index.js';
import { readTests } from '../../../../src/steps/gates/rules/test-integrity/judge.js';
import { newTestsIn } from '../../../../src/steps/gates/rules/test-integrity/new-tests.js';
import { comparisonOf } from './cases.js';

const OLD = "it('old', () => {\n  expect(f(1)).toBe(2);\n});\n";
const rust = (code, name) =>
  `fn ${code}() {}\n#[cfg(test)]\nmod tests {\n    #[test]\n    fn ${name}() { assert!(${code}()); }\n}\n`;
const added = async (edits) =>
  newTestsIn((await readTests(comparisonOf({ 'a.test.js': OLD }, edits).files)).pairing);

test('a new test and a changed expectation are listed', async () => {
  expect(
    await added({ 'a.test.js': `${OLD.replace('2', '3')}it('new', () => { expect(g()).toBe(1); });` }),
  ).toMatchObject([
    { path: 'a.test.js', line: 1 },
    { path: 'a.test.js', line: 4 },
  ]);
});

test('a test that moves, is renamed or is only planned is not new', async () => {
  expect(
    await added({ 'a.test.js': null, 'b.test.js': `${OLD.replace('old', 'renamed')}it.todo('later');` }),
  ).toEqual([]);
});

test("Rust's inline tests are listed, and can be set into the old code", async () => {
  expect(await added({ 'src/lib.rs': rust('a', 'works') })).toMatchObject([{ path: 'src/lib.rs', line: 4 }]);
  expect((await withInlineTests(rust('a', 'first'), rust('b', 'second'))).replace(/\s+/g, ' ').trim()).toBe(
    'fn a() {} #[cfg(test)] mod tests { #[test] fn second() { assert!(b()); } }',
  );
});

test.each([
  ['src/a.spec.tsx', true],
  ['test/data/sample.json', true],
  ['conftest.py', true],
  ['pkg/a_test.go', true],
  ['tests/api.rs', true],
  ['Calc.Tests/Sums.cs', true],
  ['src/lib.rs', false],
  ['src/latest.js', false],
  ['src/Contest.java', false],
])('whether %s belongs to the tests: %s', (path, expected) => {
  expect(isTestFile(path)).toBe(expected);
});
