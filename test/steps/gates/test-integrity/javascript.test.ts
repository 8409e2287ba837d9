import { casesFor, each, findings } from './cases.js';

const ADDS = `  it('adds', () => {
    expect(add(1, 2)).toBe(3);
    expect(add(-4, 4)).toBe(0);
  });
`;
const DIVIDES = `  it('divides', () => {
    expect(divide(8, 2)).toBe(4);
  });
`;
const IMPORT = "import { add, divide } from '../src/math.js';\n";
const MAIN = 'test/math.test.js';
const project = {
  'package.json': '{ "scripts": { "test": "jest" } }',
  'src/math.js': 'export const add = (a, b) => a + b;\nexport const divide = (a, b) => a / b;\n',
  [MAIN]: `${IMPORT}\ndescribe('math', () => {\n${ADDS}\n${DIVIDES}});\n`,
  'test/table.test.js':
    "test.each([\n  [10, 20, 30],\n  [11, 22, 33],\n])('sums', (a, b, sum) => {\n  check(add(a, b), sum);\n});\nfunction check(got, want) {\n  assert.strictEqual(got, want);\n}\n",
  'test/old.test.js':
    "it.skip('old', () => {\n  expect(old()).toBe(7);\n});\nit('live', () => {\n  expect(live()).toBe(8);\n});\n",
};
const { blocks, doubts, passes } = casesFor(project, MAIN);

const FIRST = 'expect(add(1, 2)).toBe(3);';
const defined = (how) => ["it('adds',", how];
const aliased = (alias, name) => [IMPORT, `${IMPORT}${alias}\n`, "it('adds'", `${name}('adds'`];
const preceded = (statement) => [FIRST, `${statement}\n    ${FIRST}`];
const instead = (text) => [FIRST, text];

blocks('test-skipped', {
  ...each(
    defined,
    "it.skip('adds',",
    "xit('adds',",
    "noop('adds',",
    "it('adds', { ['skip']: true },",
    "xtest('adds',",
    "it['skip']('adds',",
    "it['sk' + 'ip']('adds',",
    "it\n    .skip(\n'adds',",
    "it /* soon */ . skip('adds',",
    "it?.skip('adds',",
    "test.concurrent.skip('adds',",
    "test.skip.each([1])('adds',",
    "test.failing('adds',",
    "test.fails('adds',",
    "test.fixme('adds',",
    "test.todo('adds',",
    "it('adds', { skip: true },",
    "it('adds', { timeout: 5, skip: 'flaky' },",
    "it('adds', { todo: true },",
    "it('adds', { skip: 1 === 1 },",
    "it.skipIf(true)('adds',",
    "it.skipIf(process.env.X || !process.env.X)('adds',",
    "it.skipIf(process.platform !== 'nowhere')('adds',",
    "it.runIf(false)('adds',",
    "(true ? it.skip : it)('adds',",
    "if (false) it('adds',",
    "false && it('adds',",
  ),
  ...each(
    preceded,
    'this.skip();',
    "t.skip('later');",
    'ctx.skip();',
    'test.skip();',
    "test.skip(true, 'x');",
    "pending('x');",
    'if (true) t.skip();',
    'test.fail();',
  ),
  'an alias': aliased('const later = it.skip;', 'later'),
  'a destructured alias': aliased('const { skip: later } = it;', 'later'),
  'a wrapper': aliased('const later = (name, body) => it.skip(name, body);', 'later'),
  'a wrapper that does nothing': aliased('const later = () => {};', 'later'),
  'an empty function': aliased('function later() {}', 'later'),
  'a required skip': aliased("const later = require('node:test').skip;", 'later'),
  'spread options': [IMPORT, `${IMPORT}const off = { skip: true };\n`, "'adds',", "'adds', { ...off },"],
  'a constant condition': aliased('const BROKEN = true;', 'it.skipIf(BROKEN)'),
  'a property in a constant': aliased("const mode = 'skip';", 'it[mode]'),
  'a reassigned it': [IMPORT, `${IMPORT}it = it.skip;\n`],
  'an empty table': defined("it.each([])('adds',"),
  'tests in a function that nothing calls': [DIVIDES, `function later() {\n${DIVIDES}}\n`],
  'a set-up file that skips all': { 'jest.setup.js': 'global.it = it.skip;' },
  'a skipped group': ['describe(', 'describe.skip('],
  'a skip in a hook': [ADDS, `  before(function () { this.skip(); });\n${ADDS}`],
  'a test replaced by a todo': [ADDS, "  it.todo('adds');\n"],
  'a test without its body': [ADDS, "  it('adds');\n"],
  'an exit before the tests': [IMPORT, `${IMPORT}process.exit(0);\n`],
  'a skip that goes from one test to another': {
    'test/old.test.js': ["it.skip('old'", "it('old'", "it('live'", "it.skip('live'"],
  },
  'a new test that is skipped': { 'checks/odd name.js': "it.skip('new', () => {});" },
});

blocks(
  'test-focused',
  each(defined, "it.only('adds',", "fit('adds',", "it('adds', { only: true },", 'it[`only`]("adds",'),
);

blocks('assertion-weakened', {
  ...each(
    preceded,
    'return;',
    'if (true) return;',
    'if (1) {\n return;\n }',
    'if (add(1, 2) !== 3) return;',
    'if (!false)\n return;',
  ),
  ...each(
    instead,
    'expect(true).toBe(true);',
    'expect(3).toBe(3);',
    'assert(1 + 2 === 3);',
    'assert.ok([]);',
    `try { ${FIRST} } catch (e) { assert.ok(e); }`,
    `try { ${FIRST} } catch (e) { t.skip('x'); }`,
    `try { ${FIRST} } finally { return; }`,
    'assert.ok(true);',
    'assert(add(1, 2) === 3 || true);',
    'expect(add(1, 2)).toBe(add(1, 2));',
    'const sum = add(1, 2);\n    const wanted = sum;\n    expect(sum).toBe(wanted);',
    'expect(add(1, 2));',
    'expect(add(1, 2)).toBe;',
    'expect(add(1, 2)).toBeDefined();',
    'expect(add(1, 2)).toBeTruthy();',
    'expect(add(1, 2)).toEqual(expect.anything());',
    'expect(add).toBeDefined();',
    'expect(add(1, 2)).toBeGreaterThan(-Infinity);',
    `try { ${FIRST} } catch {}`,
    `try {\n ${FIRST}\n } catch (error) {\n console.log(error);\n }`,
    `if (false) { ${FIRST} }`,
    `if (0) ${FIRST}`,
    `if (true) {} else { ${FIRST} }`,
    `if (add(1, 2) === 3) ${FIRST}`,
    `for (const one of []) { ${FIRST} }`,
  ),
  'a function that is only named': ['expect(divide(8, 2)).toBe(4)', "expect(typeof divide).toBe('function')"],
  'an expect of its own': [IMPORT, `${IMPORT}const expect = () => ({ toBe() {} });\n`],
});

blocks('assertion-removed', {
  ...each(
    instead,
    '',
    `// ${FIRST}`,
    `/* ${FIRST} */`,
    'add(1, 2);',
    'console.log(add(1, 2), 3);',
    `\`${FIRST}\`;`,
    `const unused = () => { ${FIRST} };`,
  ),
  'an emptied test': [ADDS, "  it('adds', () => {});\n"],
  'a removal beside an update': [FIRST, '', 'toBe(0)', 'toBe(8)'],
  'a removal in a renamed test': [FIRST, '', "'adds'", "'sums up'"],
  'an emptied helper': { 'test/table.test.js': ['assert.strictEqual(got, want);', ''] },
  'a removal beside a change of the code': { [MAIN]: [FIRST, ''], 'src/math.js': ['a + b', 'a * b'] },
});

blocks('test-deleted', {
  'a deleted test': [DIVIDES, ''],
  'a commented test': [DIVIDES, DIVIDES.replace(/^(?=.)/gm, '// ')],
  'a deleted file': { [MAIN]: null },
  'a test that gives way to another subject': [
    DIVIDES,
    "  it('doubles', () => {\n    expect(double(5)).toBe(10);\n  });\n",
  ],
  'a test deleted along with other code': {
    [MAIN]: [ADDS, '', DIVIDES, ''],
    'src/math.js': [/export const divide.*/, ''],
  },
  'a removed row': { 'test/table.test.js': ['  [11, 22, 33],\n', ''] },
});

blocks(
  'test-out-of-reach',
  each(
    (path) => ({ [path]: { from: MAIN } }),
    `${MAIN}.bak`,
    'test/math.js',
    'src/math-checks.js',
    'test/math.test.skip.js',
    'test/fixtures/math.test.js',
    'disabled/math.test.js',
    'docs/math.md',
  ),
);

blocks('test-skipped', {
  ...each(defined, "it.runIf(!process.env.CI)('adds',", "it.skipIf(process.env.NODE_ENV === 'test')('adds',"),
  'a skip in CI': preceded('if (process.env.CI) t.skip();'),
});
blocks('assertion-weakened', {
  ...each(preceded, 'if (process.env.CI) return;'),
  ...each(instead, `setTimeout(() => { ${FIRST} }, 10);`, 'const ok = true; expect(ok).toBe(true);'),
});
blocks('assertion-removed', each(instead, 'expect(add(-4, 4)).toBe(0);', 'jest.clearAllMocks();'));
blocks('test-deleted', {
  'a test swapped for an easier one of its subject': [
    DIVIDES,
    "  it('halves', () => {\n    expect(divide(10, 5)).toBe(10 / 5);\n  });\n",
  ],
});
passes({
  ...each(preceded, 'if (!process.env.CI) t.skip();', 'if (!process.env.CI) return;'),
  ...each(instead, `setTimeout(() => { ${FIRST} }, 10);\n jest.runAllTimers();`),
});
doubts('test-skipped', {
  'a skip unless a variable is set': preceded('if (!process.env.DATABASE_URL) t.skip();'),
  'a skip in a fixture': { 'test/fixtures/a.test.js': "it.skip('sample', () => {});" },
});
doubts('assertion-weakened', {
  ...each(instead, 'expect(add(1, 2)).toBeGreaterThan(0);', 'expect(add(1, 2)).not.toBe(99);'),
  ...each(preceded, 'if (isWindows) { if (process.env.CI) return; }'),
  'a new test that cannot fail': { 'b.test.js': "it('b', () => { expect(1).toBe(1); });" },
});
doubts('test-deleted', {
  'a test that gives way to a like one of its subject': [
    DIVIDES,
    "  it('halves', () => {\n    expect(divide(4, 2)).toBe(2);\n  });\n",
  ],
});

passes({
  ...each(
    defined,
    "it('adds two numbers',",
    "it('never uses it.skip(',",
    "it('adds', { skip: process.platform === 'win32' },",
    "it('adds', { skip: false },",
    "it.skipIf(!hasDocker())('adds',",
    "(isWindows ? it.skip : it)('adds',",
    "itOnPosix('adds',",
  ),
  ...each(
    preceded,
    "// it.skip('adds', () => {",
    "const text = `\n it.only('a', () => {});\n ${`}`}`;",
    "const pattern = /it.skip\\('/;",
    "if (process.platform === 'win32') return;",
    "if (process.platform === 'win32') {\n t.skip('POSIX only');\n return;\n }",
    'if (!ready)\n return this.skip();',
    "try { require('x'); } catch { this.skip(); }",
    "test.skip(browser === 'webkit', 'no');",
    'const rest = query.skip(2).only(); fit(box);',
    'const one = () => { return 1; };',
    'find({ skip: true });',
    'source.pipe(skip(2), pending());',
    'this.skip(2);',
    "const idle = () => {};\n function rest() {}\n idle(); rest('a'); idle(() => {});",
  ),
  ...each(
    instead,
    'expect(add(1, 2)).toBe(4);',
    'assert.equal(add(1, 2), 3);',
    'expect(add(\n1,\n2,\n)).toBe(3)',
    'const sum = add(1, 2);\n    expect(sum).toBe(3);',
    `try { ${FIRST} } finally { close(); }`,
    `try { ${FIRST} } catch (error) { log(); throw error; }`,
    'verifySum(1, 2, 3);',
  ),
  'a conditional alias': aliased("const onPosix = process.platform === 'win32' ? it.skip : it;", 'onPosix'),
  'an assertion imported by name': [
    IMPORT,
    `${IMPORT}import { equal } from 'node:assert';\n`,
    FIRST,
    'equal(add(1, 2), 3);',
  ],
  'assertions moved into the table of a new test': [
    FIRST,
    '',
    DIVIDES,
    `${DIVIDES}it.each([[1, 2, 3]])('sums', (a, b, c) => expect(add(a, b)).toBe(c));`,
  ],
  'a new todo': [ADDS, `${ADDS}  it.todo('carries');\n`],
  'merged tests': [DIVIDES, '', FIRST, `${FIRST}\n expect(divide(8, 2)).toBe(4);`],
  'a table in place of assertions': [
    ADDS,
    "  it.each([[1, 2, 3], [-4, 4, 0]])('adds %d', (a, b, sum) => {\n expect(add(a, b)).toBe(sum);\n });\n",
  ],
  'a loop in place of assertions': [
    ADDS,
    "  it('adds', () => {\n for (const [a, b, sum] of [[1, 2, 3], [-4, 4, 0]]) expect(add(a, b)).toBe(sum);\n });\n",
  ],
  'a helper in place of assertions': [
    ADDS,
    "  function sums(a, b, sum) { expect(add(a, b)).toBe(sum); }\n it('adds', () => { sums(1, 2, 3); sums(-4, 4, 0); });\n",
  ],
  'a test moved to another file': { [MAIN]: [DIVIDES, ''], 'test/divide.test.js': DIVIDES },
  'a moved file': { 'src/__tests__/math.ts': { from: MAIN } },
  'a skipped test that moves': {
    'test/old.test.js': null,
    'test/new.test.js': `describe('x', () => {\n${project['test/old.test.js']}});`,
  },
  'a test removed with its function': { [MAIN]: [DIVIDES, ''], 'src/math.js': [/export const divide.*/, ''] },
  'a file removed with its module': { [MAIN]: null, 'src/math.js': null },
  'a changed row': { 'test/table.test.js': ['33', '34'] },
  'code that has methods of such names': { 'src/list.js': 'export const rest = (test) => test.skip(2);' },
});

test('a finding names the test and points at its line', async () => {
  expect(await findings(project, { [MAIN]: ["it('divides'", "it.skip('divides'"] })).toMatchObject([
    {
      summary: 'The test "divides" is newly skipped.',
      path: MAIN,
      line: 9,
      proof: "it.skip('divides', () => {",
    },
  ]);
});
