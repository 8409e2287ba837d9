// From the proof in the checks' job, through the review, to what the sign-off is given.
import { reworkTurn, taskTurn } from '../../sandbox/sample/turns.js';
import { planOf, startWorld, story, task } from './world.js';

const testsOf = (price, label) => `import assert from 'node:assert/strict';
import test from 'node:test';
import { label, price } from '../shop/index.js';

test('rounds a price', () => assert.equal(price(1.5), ${price}));
test('labels a price', () => assert.equal(label(2), '${label}'));
`;
const codeOf = (round, unit) => `export function price(amount) {
  return Math.${round}(amount);
}

export function label(amount) {
  return \`\${amount} ${unit}\`;
}
`;

test('an old test may fail where the ticket asks for it, and else holds the Story until a person waives it', async () => {
  const ASKED = 'Prices are now rounded up';
  const answer = {
    summary: '',
    findings: [],
    intended: ['rounds a price', 'labels a price'].map((id, index) => ({
      id,
      quote: index === 0 ? ASKED : 'Labels now name dollars',
    })),
    criteria: [
      {
        number: 1,
        concerns: 'other',
        clauses: [
          { clause: 'Up', code: [{ path: 'shop/index.js', line: 2, quote: 'return Math.ceil(amount);' }] },
        ],
        test_names: ['rounds a price'],
      },
    ],
  };
  const world = await startWorld({
    plan: planOf(story('a', [task('a-1')], { acceptance: [ASKED] })),
    config: { checks: { test: 'node --test test/shop.test.js' } },
    files: { 'shop/index.js': codeOf('floor', 'EUR'), 'test/shop.test.js': testsOf(1, '2 EUR') },
    turns: [
      { role: 'reviewer', when: ['Old tests that now fail'], answer },
      { ...reworkTurn('a', {}), answer: { status: 'blocked', summary: 'The label is meant so.' } },
      taskTurn('a-1', { 'shop/index.js': codeOf('ceil', 'USD'), 'test/shop.test.js': testsOf(2, '2 USD') }),
    ],
  });
  await world.planned();
  await world.command('/sprint-execute');

  const [pull] = world.pulls();
  const summary = pull.pull.reviews[0].body;
  expect(world.halts()).toEqual(['agent-blocked']);
  expect(summary).toMatch(/rounds a price.*intended: “Prices are now rounded up”/);
  expect(summary).toContain('tests that fail without the code: `rounds a price`');

  const [, id] = /\| `(F-\w+)` \| \*\*HIGH\*\*, blocks.*labels a price/.exec(summary);
  const { number } = world.titled('Story a');
  await world.command(`/sprint-triage ${id} wontfix We moved to dollars`, number);
  await world.command('/sprint-resume', number);
  expect(world.subjects('main..epic/1')).toEqual(['Task a-1']);
  const [report] = world.marked('report', number);
  expect(report).toContain(`"test":"rounds a price","quote":"${ASKED}"`);
  expect(report).toContain('"basis":"tests","evidence":["rounds a price"]');
}, 600_000);
