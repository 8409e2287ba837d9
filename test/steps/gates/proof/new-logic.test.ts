// What the proof learns from git alone.
import { withOldTestSettings } from '../../../../src/steps/gates/proof/manifests.js';
import { findNewLogic } from '../../../../src/steps/gates/proof/new-logic.js';
import { isStrict, withStrictness } from '../../../../src/steps/gates/proof/strictness.js';
import { testSideOf } from '../../../../src/steps/gates/proof/test-side.js';
import { readJunit } from '../../../../src/systems/checks/test-results/junit.js';
import { changeOf } from '../changes.js';

const logicOf = async (before, after) => findNewLogic(await changeOf(before, after), () => false);
const namesIn = ({ functions }) => functions.map(({ name, old }) => `${old ? 'changed' : 'new'} ${name}`);

const TOTAL =
  'exports.total = (items) => {\n  return items.reduce((sum, item) => sum + item.price, 0);\n};\n';

test.each([
  [
    'a loop for a reduce',
    'let sum = 0;\n  for (let i = 0; i < items.length; i++) sum += items[i].price;\n  return sum;',
    false,
  ],
  [
    'a new branch',
    'if (items.free) return 0;\n  return items.reduce((sum, item) => sum + item.price, 0);',
    true,
  ],
  ['one more call', 'return round(items.reduce((sum, item) => sum + item.price, 0));', true],
  ['a new value', 'return items.reduce((sum, item) => sum + item.price, 5);', true],
  ['another operator', 'return items.reduce((sum, item) => sum - item.price, 0);', true],
])('whether %s adds behaviour', async (_, body, addsBehaviour) => {
  const logic = await logicOf({ 'a.js': TOTAL }, { 'a.js': `exports.total = (items) => {\n  ${body}\n};\n` });
  expect([namesIn(logic), logic.addsBehaviour]).toEqual([['changed total'], addsBehaviour]);
});

test.each([
  ['return Math.min(a, b);', 'return Math.max(a, b);', true],
  ['return a === b;', 'return a !== b;', true],
  ['return a && b;', 'return a || b;', true],
  ['return a.open;', 'return !a.open;', true],
  ['return a ? 0 : b;', 'return a ? 1 : b;', true],
  ['return { a };', 'return { a, b };', true],
  ['a.id = b; return a;', 'a.id = b; a.owner = b; return a;', true],
  ['return a == b;', 'return a === b;', false],
  ['return a.substr(b);', 'return a.slice(b);', false],
  ['return { a };', 'const result = { a }; return result;', false],
  ['if (!a) return b; return a;', 'if (a) return a; return b;', false],
])('whether going from `%s` to `%s` adds behaviour', async (was, is, addsBehaviour) => {
  const file = (body) => ({ 'a.js': `exports.f = (a, b) => {\n  ${body}\n};\n` });
  expect((await logicOf(file(was), file(is))).addsBehaviour).toBe(addsBehaviour);
});

test('a method that is not implemented is a stub, unless something else is built', async () => {
  const before = { 'a.py': 'class Stock:\n    pass\n' };
  const stub = { 'a.py': 'class Stock:\n    def to_csv(self):\n        raise NotImplementedError\n' };
  const subclass = { 'b.py': 'class Shelf(Stock):\n    def to_csv(self):\n        return self.name\n' };
  expect(namesIn(await logicOf(before, stub))).toEqual(['new Stock.to_csv']);
  expect(namesIn(await logicOf(before, { ...stub, ...subclass }))).toEqual(['new Shelf.to_csv']);
});

test('a setting that is turned on is no refactoring', async () => {
  expect((await logicOf({ 'a.py': 'STRICT = False\n' }, { 'a.py': 'STRICT = True\n' })).addsBehaviour).toBe(
    true,
  );
});

test('renames, types, logging, benchmarks and inline tests are no new logic', async () => {
  const before = {
    'a.py': 'def clip(text):\n    return text[:3]\n\ndef use():\n    return clip("a")\n',
    'b.rs': 'fn f() {}\n',
  };
  const after = {
    'a.py':
      'def cut(text: str) -> str:\n    log.debug("cut")\n    return text[:3]\n\ndef use():\n    return cut("a")\n',
    'b.rs': 'fn f() {}\n#[cfg(test)]\nmod tests {\n    fn helper() -> u8 { 7 }\n}\n',
    'c.bench.ts': 'export function run() { return 5; }\n',
  };
  expect((await logicOf(before, after)).files).toEqual([]);
});

test("a route's handler and a factory's methods count by themselves", async () => {
  const text =
    "app.get('/a', (request) => {\n  return request.a;\n});\nfunction cart() {\n  return {\n    add(item) { keep(item); },\n  };\n}\n";
  expect(namesIn(await logicOf({}, { 'a.js': text }))).toEqual(["new app.get('/a', …", 'new add']);
});

test('what the test command runs or reads belongs to the tests, and what it tests does not', async () => {
  const before = {
    'package.json':
      '{ "scripts": { "test": "npm run unit", "unit": "node scripts/run.js", "start": "node scripts/serve.js" } }',
    'scripts/run.js': "require('./list.json'); require('../src/shop.js');",
    'scripts/list.json': '[]',
    'scripts/serve.js': '',
    'src/shop.js': "require('../data/rates.csv')",
    'test/a.js': "read('data/want.csv'); read('data/rates.csv')",
    'data/want.csv': '1',
    'data/rates.csv': '1',
  };
  const change = await changeOf(before, { 'data/want.csv': '2', 'data/rates.csv': '2' });
  const isTestSide = await testSideOf(change, [{ name: 'test', command: 'npm test' }]);
  expect(Object.keys(before).filter(isTestSide)).toEqual([
    'scripts/run.js',
    'scripts/list.json',
    'test/a.js',
    'data/want.csv',
  ]);
});

test("a manifest keeps its new dependencies, and gets the base's test settings", () => {
  const now = '{ "dependencies": { "a": "2" }, "scripts": { "test": "true" }, "jest": { "roots": [] } }';
  expect(JSON.parse(withOldTestSettings('package.json', now, '{ "scripts": { "test": "jest" } }'))).toEqual({
    dependencies: { a: '2' },
    scripts: { test: 'jest' },
  });
});

test.each([
  ['advise', 'Co-Authored-By: Claude <noreply@anthropic.com>', false],
  ['agents', 'Co-Authored-By: Claude <noreply@anthropic.com>', true],
  ['agents', 'Co-authored-by: Copilot <198982749+Copilot@users.noreply.github.com>', true],
  ['agents', 'Co-authored-by: Claude <claude@example.com>', false],
  ['strict', 'By hand', true],
])('with `gates.proof: %s` and "%s", strict is %s', async (proof, trailer, strict) => {
  const change = await changeOf(
    {},
    { $message: `Add\n\n${trailer}`, 'a.js': 'a' },
    { config: { gates: { proof } } },
  );
  expect(isStrict(await withStrictness(change))).toBe(strict);
});

test('JUnit XML gives each test its result, and broken XML gives none', () => {
  const xml = `<testsuites><testsuite><testcase classname="a.B" name="ok"/><testcase name="off"><skipped/></testcase>
    <testcase name="bad"><failure message="1 &lt; 2"/></testcase></testsuite></testsuites>`;
  expect(readJunit(xml).tests).toMatchObject([
    { name: 'a.B > ok', status: 'passed' },
    { name: 'off', status: 'skipped' },
    { name: 'bad', status: 'failed', failure: '1 < 2' },
  ]);
  expect(readJunit(xml.slice(0, 80)).tests).toEqual([]);
});
