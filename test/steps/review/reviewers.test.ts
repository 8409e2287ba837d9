import { parseConfig } from '../../../src/domain/config/config.js';
import { parseTriageCommand } from '../../../src/domain/findings/triage-command.js';
import { planCalls } from '../../../src/steps/review/reviewers/calls.js';
import { chooseReviewers } from '../../../src/steps/review/reviewers/layers.js';
import { partsOf } from '../../../src/steps/runtime/diff-reading/parts.js';

const file = (path, amount, text = 'work();') => ({
  path,
  oldPath: path,
  added: Array(amount).fill({ number: 1, text }),
  removed: [],
  patch: `${text}\n`.repeat(amount),
});

function reviewers(files, { criteria = [], audits = [], config = '' } = {}) {
  return chooseReviewers({ config: parseConfig(Buffer.from(config)), brief: { criteria } }, files, audits);
}
const specialists = (...given) => reviewers(...given).specialists.map(({ audit }) => audit);

test('size and risk call for 2, 4 or 6 reviewers', () => {
  expect(specialists([file('a.js', 20, 'author.name')])).toEqual([]);
  expect(specialists([file('guide.md', 2000, 'password')])).toEqual([]);
  expect(specialists([file('a.js', 20, 'checkPassword()')])).toEqual(['security', 'domain']);
  expect(specialists([file('a.js', 300, 'cache.get()'), file('a.test.js', 9)])).toEqual([
    'testing',
    'performance',
  ]);
  expect(specialists([file('auth/a.js', 300)])).toHaveLength(4);
  expect(specialists([file('a.js', 1000)])).toHaveLength(4);
  expect(specialists([file('a.js', 1000)], { criteria: ['It works'] })).toHaveLength(3);
  expect(specialists([file('a.js', 1000)], { config: 'review: { reviewers: 2 }' })).toEqual([]);
});

test('what a gate has audited is not paid for again, nor is another reviewer added instead', () => {
  expect(reviewers([file('auth/a.js', 5)], { audits: ['clean-code', 'security'] })).toMatchObject({
    specialists: [{ audit: 'domain' }],
    audited: ['security-reviewer'],
  });
});

test('a large change is split by module, code first, and specialists get what the cap leaves', () => {
  const files = [
    file('docs/a.md', 1500),
    file('src/a/1.js', 1000),
    file('src/b/1.js', 1500),
    file('src/a/2.js', 1000),
  ];
  expect(partsOf([...files, file('huge.js', 60_000)]).map((part) => part.map(({ path }) => path))).toEqual([
    ['src/a/1.js', 'src/a/2.js'],
    ['src/b/1.js', 'docs/a.md'],
  ]);
  const { calls, cutShort } = planCalls(files, reviewers(files), 7);
  expect([calls.length, cutShort.length]).toEqual([7, 3]);
});

describe('a triage command', () => {
  const [A, B] = ['F-0123456789ab', 'F-ba9876'];

  test.each([
    [`${A} dismiss`, { ids: [A], decision: 'dismiss', reason: '' }],
    [
      `\`${A}\`, ${B.toUpperCase()} Defer: next week.`,
      { ids: [A, B], decision: 'defer', reason: 'next week.' },
    ],
    [`${A} won't-fix - see ${B}`, { ids: [A], decision: 'wontfix', reason: `see ${B}` }],
  ])('%s is read', (text, parsed) => expect(parseTriageCommand(text)).toEqual(parsed));

  test.each([
    ['', /gives no decision/],
    ['dismiss', /names no finding/],
    [`${A} dismis`, /`dismis` is neither/],
    ['F-12 fix', /`F-12` is neither/],
  ])('"%s" is refused', (text, cause) => expect(() => parseTriageCommand(text)).toThrow(cause));
});
