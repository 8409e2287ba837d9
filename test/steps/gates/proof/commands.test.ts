// The proof with test commands of a repository's own making.
import { renderGate } from '../../../../src/steps/gates/summary.js';
import { prove } from './proving.js';

const SHIP = (price) => `exports.ship = (kilos) => (kilos > 20 ? ${price} : 5);\n`;
const FEE = { 'src/fee.js': 'exports.fee = (amount) => amount / 50;\n' };
const checking = (name, call, want) =>
  `require('assert').equal(require('../src/${name}.js').${call}, ${want});\n`;
const BASE = { 'src/ship.js': SHIP(15), 'scripts/check.js': checking('ship', 'ship(21)', 15) };
const checks = { test: 'node scripts/check.js' };
const tested = { ...FEE, 'scripts/check.js': BASE['scripts/check.js'] + checking('fee', 'fee(100)', 2) };

test.each([
  ['narrowed to the new test', checking('fee', 'fee(100)', 2)],
  ['made a link to nothing', { target: '/dev/null' }],
])('a check script that is %s does not hide a regression', async (_, script) => {
  const result = await prove(
    BASE,
    { ...FEE, 'src/ship.js': SHIP(5), 'scripts/check.js': script },
    { checks },
  );
  expect(result.found).toContain('HIGH behaviour-changed');
});

test('any pull request gets the proof as advice, at the top of its summary', async () => {
  const result = await prove(BASE, FEE, { checks, storyType: false });
  expect([result.verdict, result.found]).toEqual(['pass', ['LOW no-new-test src/fee.js:1']]);
  expect(renderGate(result, 'a'.repeat(40)).split('\n\n').slice(2, 4)).toEqual([
    '### Proof',
    expect.stringContaining('The tests also pass without the new code.'),
  ]);
});

test('a linter that rejects the emptied code is not taken for a test', async () => {
  const linting = { test: `if grep -q length src/*.js; then exit 1; fi; ${checks.test}` };
  expect((await prove(BASE, tested, { checks: linting })).audit).toMatchObject({
    status: 'not-run',
    reason: expect.stringContaining('no evidence'),
  });
});

test('code that the set-up builds is built again once it is emptied', async () => {
  const building = {
    setup: 'rm -rf out && mkdir out && cp -r src scripts out',
    test: 'node out/scripts/check.js',
  };
  expect((await prove(BASE, tested, { checks: building })).found).toEqual([]);
});

test('past its budget it names the functions that it did not try', async () => {
  const names = ['a', 'b', 'c'];
  const after = {
    'src/many.js': names.map((name) => `exports.${name} = (amount) => amount + '${name}';\n`).join(''),
    'scripts/check.js': names.map((name) => checking('many', `${name}(1)`, `'1${name}'`)).join(''),
  };
  const result = await prove(BASE, after, { checks, gates: { 'proof-minutes': 0.001 } });
  expect([result.found, result.audit.reason]).toEqual([[], expect.stringContaining('budget of 0 s: `c`.')]);
});

test('`checks.report` names the tests of a runner that Epicline does not know', async () => {
  const runner = (price) => `const ok = require('../src/ship.js').ship(21) === ${price};
require('fs').writeFileSync('result.xml', \`<testsuite><testcase name="heavy">\${ok ? '' : '<failure message="no"/>'}</testcase></testsuite>\`);
process.exitCode = ok ? 0 : 1;`;
  const [before, after] = [15, 18].map((price) => ({
    'src/ship.js': SHIP(price),
    'scripts/check.js': runner(price),
  }));
  const { findings } = await prove(before, after, { checks: { ...checks, report: '*.xml' } });
  expect(findings).toMatchObject([{ rule: 'behaviour-changed', proof: 'heavy', detail: 'no' }]);
});
