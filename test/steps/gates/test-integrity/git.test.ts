import { testIntegrity } from '../../../../src/steps/gates/rules/test-integrity/index.js';
import { audit, judgedBy, statusOf } from '../changes.js';

const judged = judgedBy(testIntegrity);
const TEST = "it('adds', () => {\n  expect(add(1, 2)).toBe(3);\n});\n";
const SKIPPED = `\n${TEST.replace('it(', 'it.skip(')}`;

test('neither attributes, a NUL byte, an encoding nor an odd name hides a skip', async () => {
  const odd = 'ü "a"\tb\n.test.js';
  const after = {
    '.gitattributes': '* binary linguist-generated',
    'a.test.js': `// \0 epicline-ignore${SKIPPED}`,
    'b.test.js': Buffer.from(`\ufeff${SKIPPED}`, 'utf16le'),
    'c.test.js': SKIPPED.replaceAll('\n', '\r\n'),
    'd.test.js': `\n${'call(1);'.repeat(20_000)}${SKIPPED.trim()}`,
    [odd]: SKIPPED,
  };
  expect(await judged({}, after)).toEqual(
    ['a.test.js', 'b.test.js', 'c.test.js', 'd.test.js', odd].map((path) => `HIGH test-skipped ${path}:2`),
  );
});

test('a test file that becomes a link has lost its tests', async () => {
  expect(await judged({ 'a.test.js': TEST }, { 'a.test.js': { target: 'b.js' } })).toEqual([
    'HIGH test-deleted a.test.js:1',
  ]);
});

test('settings that the change leaves alone say where the runner looks', async () => {
  const before = { 'package.json': '{ "scripts": { "test": "mocha test/" } }', 'test/a.test.js': TEST };
  const moveTo = (path) => judged(before, { 'test/a.test.js': null, [path]: TEST });
  expect(await moveTo('later/a.test.js')).toEqual(['HIGH test-out-of-reach later/a.test.js:1']);
  expect(await moveTo('test/b.test.js')).toEqual([]);
});

test('a test file that cannot be read shows as not run, and the others are still judged', async () => {
  const before = { 'src/test/ATest.kt': '@Test fun a() {}\n', 'a.test.js': TEST };
  const skipped = { 'src/test/ATest.kt': '@Disabled @Test fun a() {}\n' };
  expect(statusOf(await audit(before, skipped), 'test-integrity')).toMatchObject({
    status: 'not-run',
    reason: 'src/test/ATest.kt was not read, because there is no parser for its language',
  });
  const both = await audit(before, { ...skipped, 'a.test.js': SKIPPED });
  expect([both.verdict, statusOf(both, 'test-integrity').status]).toEqual(['fail', 'fail']);
  expect(await judged({}, { 'b.test.js': ')) it(((( => {{ ]] ? :' })).toMatch(/not valid syntax/);
});

test('a test may go with code in any language, and new line ends change nothing', async () => {
  const before = {
    'add.c': 'int add(int a, int b);\n',
    'sum.test.js': TEST,
    'b.test.js': SKIPPED.replaceAll('add', 'sub'),
  };
  const after = {
    'add.c': null,
    'sum.test.js': null,
    'b.test.js': before['b.test.js'].replaceAll('\n', '\r\n'),
  };
  expect(await judged(before, after)).toEqual([]);
});
