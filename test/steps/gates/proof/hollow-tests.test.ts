// What the proof makes of tests that run, and still show little. One file with its own process keeps each run short.
import { experiment } from './proving.js';

const SHIP = 'exports.ship = (kilos) => {\n  return kilos > 20 ? 15 : 5;\n};\n';
const specOf = (claims) => `const { test } = require('node:test');
const assert = require('node:assert');
const shop = require('./shop.js');
${Object.entries({ old: 'assert.equal(shop.ship(21), 15)', ...claims })
  .map(([name, claim]) => `test('${name}', () => { ${claim}; });\n`)
  .join('')}`;

/** As in the engineer's loop, unless the case is about the gate. */
const judge = (code, claims, { before = SHIP, ...options } = {}) =>
  experiment(
    { 'shop.js': before, 'shop.test.js': specOf({}) },
    { 'shop.js': code, ...(claims && { 'new.test.js': specOf(claims) }) },
    { test: `node ${claims ? 'new' : 'shop'}.test.js`, isEarly: true, ...options },
  );
const asBug = { storyType: 'bug' };

test('each kind of hollow test is named, and the exact ones are not', async () => {
  const code = `${SHIP}
exports.label = (name) => 'To ' + name;
exports.doubled = (all) => all.map((each) => each * 2);
exports.stops = (line) => line.slice(3, 1);
exports.dice = (sides) => 1 + Math.floor(Math.random() * sides);
exports.book = (kilos) => { if (kilos > 99) throw new RangeError('full'); };
exports.load = (kilos) => { if (kilos > 99) throw new RangeError('full'); };
exports.track = () => { throw new RangeError('Not implemented'); };
exports.mean = (all) => {
  if (all.length === 0) return 0;
  return all.reduce((sum, each) => sum + each) / all.length;
};
`;
  const { observations } = await judge(code, {
    type: "assert.equal(typeof shop.label('a'), 'string')",
    length: 'assert.equal(shop.doubled([1, 2]).length, 2)',
    empty: "shop.stops(['a', 'b']).forEach((stop) => assert.equal(stop, 'a'))",
    range: 'assert.equal(shop.dice(6) <= 6, true)',
    anyError: 'assert.throws(() => shop.book(100))',
    error: 'assert.throws(() => shop.load(100), RangeError)',
    stub: 'assert.throws(shop.track, RangeError)',
    guard: 'assert.strictEqual(shop.mean([]), 0)',
  });
  expect(observations).toMatchObject([
    { severity: 'HIGH', rule: 'code-not-tested' },
    { severity: 'HIGH', rule: 'test-checks-nothing', summary: expect.stringContaining('"empty"') },
  ]);
  expect(observations[0].detail.split('\n').sort()).toEqual([
    'No test gets past the opening checks of `mean`.',
    'The tests still pass when `book` gives a wrong value or error.',
    'The tests still pass when `doubled` gives a wrong value or error.',
    'The tests still pass when `label` gives a wrong value or error.',
    'The tests still pass when `stops` gives a wrong value or error.',
    '`track` only says that it is not implemented.',
  ]);
});

test('beside a good test, those that get round their assertions are named', async () => {
  const code = `${SHIP}exports.redeem = (cents) => ({ ok: true, cents: cents - 1 });\n`;
  const redeem = 'const result = shop.redeem(9);';
  const claims = {
    good: 'assert.deepEqual(shop.redeem(9), { ok: true, cents: 8 })',
    returns: `${redeem} if (result.ok) return; assert.equal(result.cents, 9)`,
    branches: 'if (!shop.redeem(9).ok) assert.equal(shop.ship(1), 9)',
    catches: 'try { shop.redeem(-1); } catch (error) { assert.match(error.message, /negative/); }',
    loops: `${redeem} Object.keys(result.cents).forEach((key) => assert.equal(key, 'a'))`,
    reached: `${redeem} if (result.ok) assert.equal(result.cents, 8)`,
    platform: "if (process.platform !== 'aix') return; assert.equal(shop.ship(1), 5)",
    fails: `${redeem} if (!result.ok) assert.fail('refused')`,
  };
  const skips = `test('skips', (t) => { if (shop.redeem(9)) return t.skip(); assert.equal(shop.redeem(9), 1); });
test('elsewhere', (t) => { if (process.platform !== 'aix') return t.skip(); assert.equal(shop.redeem(9), 1); });`;
  const { observations } = await experiment(
    { 'shop.js': SHIP },
    { 'shop.js': code, 'new.test.js': specOf(claims) + skips },
    { test: 'node --test', isEarly: true },
  );
  expect(
    observations.map(({ severity, rule, summary }) => `${severity} ${rule} ${summary.split('"')[1]}`),
  ).toEqual(
    ['returns', 'branches', 'catches', 'loops', 'skips'].map((name) => `HIGH test-checks-nothing ${name}`),
  );
});

test('a fix that lets a test run on another platform needs no test that fails here', async () => {
  const spec = specOf({});
  const skipped = spec.replace("'old',", "'old', { skip: process.platform === 'aix' },");
  const { found } = await experiment(
    { 'shop.js': SHIP, 'shop.test.js': skipped },
    { 'shop.js': SHIP.replace('kilos > 20', 'Math.abs(kilos) > 20'), 'shop.test.js': spec },
    { test: 'node shop.test.js', isEarly: true, ...asBug },
  );
  expect(found).toEqual(['LOW tests-prove-nothing']);
});

test('handing an option on, and aligning the lines around it, is no logic to test', async () => {
  const copying = (...entries) => `exports.copy = (given) => ({\n${entries.join(',\n')},\n});\n`;
  const before = SHIP + copying('a: given.a', 'b: given.b');
  const after = copying('a:    given.a', 'b:    given.b', 'free: given.free', 'fast: given.fast');
  const claims = { name: "assert.equal(shop.name(1), 'no. 1')" };
  const { found } = await judge(`${SHIP}${after}exports.name = (id) => 'no. ' + id;\n`, claims, { before });
  expect(found).toEqual(['LOW untested-function']);
});

describe("a bug's test", () => {
  const mended = SHIP.replace('kilos > 20', 'Math.abs(kilos) > 20');
  const withNewCase = SHIP.replace('  return', '  if (!kilos) return 0;\n  return');

  test.each([
    ['reads the source', mended, 'assert.match(shop.ship.toString(), /abs/)', ['HIGH code-not-tested']],
    [
      'reads the file',
      `${SHIP}const TRIES = 3;\n`,
      "assert.match(require('fs').readFileSync('shop.js', 'utf8'), /TRIES = 3/)",
      ['HIGH tests-prove-nothing'],
    ],
    ['accepts a range', mended, 'assert(shop.ship(-21) > 5)', ['HIGH code-not-tested']],
    ['accepts any number from a new case', withNewCase, 'assert(shop.ship(0) < 5)', ['HIGH code-not-tested']],
    ['is exact', mended, 'assert.equal(shop.ship(-21), 15)', []],
    [
      'tests a fixed twin of the faulty function',
      `${SHIP}exports.fixedShip = (kilos) => kilos * 2;\n`,
      'assert.equal(shop.fixedShip(2), 4)',
      ['HIGH fix-not-used'],
    ],
  ])('that %s', async (_, code, claim, found) => {
    expect((await judge(code, { claim }, asBug)).found).toEqual(found);
  });
});

test('beside a tested function, a faster path needs only to be run by the tests', async () => {
  const fastPath = (condition) =>
    `${SHIP.replace('  return', `  if (${condition}) {\n    const price = 15;\n    return price;\n  }\n  return`)}exports.name = (id) => 'no. ' + id;\n`;
  const claims = { name: "assert.equal(shop.name(1), 'no. 1')" };
  expect((await judge(fastPath('kilos % 7 === 0'), claims)).found).toEqual([]);
  expect((await judge(fastPath('kilos % 8 === 0'), claims)).found).toEqual(['HIGH code-not-tested']);
});

test('a refactoring needs no failing test as a pull request with new tests, or as a bug about lint', async () => {
  const code = SHIP.replace(
    'return kilos > 20 ? 15 : 5',
    'const price = kilos > 20 ? 15 : 5;\n  return price',
  );
  const claims = { light: 'assert.equal(shop.ship(1), 5)' };
  const titled = (title) => ({ ...asBug, story: { title } });
  expect((await judge(code, claims, { storyType: undefined, strictProof: true })).found).toEqual([]);
  expect((await judge(code, undefined, titled('Fix the lint warnings'))).found).toEqual([]);
  expect((await judge(code, undefined, titled('Fix the price'))).found).toEqual(['HIGH no-new-test']);
});

test('a task may drop a limit that never applied, but not one that no test tried', async () => {
  const limited = (...limits) =>
    SHIP.replace(
      '  return',
      `${limits.map((limit) => `  if (kilos < ${limit}) return 0;\n`).join('')}  return`,
    );
  const dropping = async (before, after) =>
    (await judge(after, undefined, { before, storyType: 'task' })).found;
  expect(await dropping(limited(3, 8), limited(8))).toEqual(['HIGH rule-dropped']);
  expect(await dropping(limited(8, 3), limited(8))).toEqual([]);
});

test('a change to exports alone gets its evidence', async () => {
  const before = `${SHIP}const rate = 2;\n`;
  const claims = { exported: "assert.deepEqual(Object.keys(shop), ['ship', 'rate'])" };
  const { found, proof } = await judge(`${before}exports.rate = rate;\n`, claims, {
    before,
    test: 'node --test',
    isEarly: false,
  });
  expect([found, proof.tests.filter(({ failsWithoutCode }) => failsWithoutCode)]).toMatchObject([
    [],
    [{ name: 'exported' }],
  ]);
});
