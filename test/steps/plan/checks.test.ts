import { criticalPath } from '../../../src/base/graph.js';
import { restore } from '../../../src/base/markdown/escape.js';
import { parseConfig } from '../../../src/domain/config/config.js';
import { splitText } from '../../../src/domain/tickets/continuation.js';
import { gherkinIn, loadGherkin } from '../../../src/steps/plan/checking/gherkin.js';
import { riskFinder } from '../../../src/steps/plan/checking/risk.js';
import { obviousQuestions } from '../../../src/steps/plan/planner/epic-check.js';
import { limitToScope } from '../../../src/steps/plan/planner/scope.js';
import { matchLabel } from '../../../src/steps/plan/tickets/hints.js';

const ruleFor = (instructions, files = [], config = '') =>
  /`(.*?)`/.exec(
    riskFinder(parseConfig(Buffer.from(config)))({ title: 'T', instructions, subtasks: [], files }) ?? '',
  )?.[1];

test.each([
  ['Run DROP TABLE baskets', [], 'destructive-migration'],
  ['Drop the old\n`email` column', [], 'destructive-migration'],
  ['Add OAuth.', [], 'auth'],
  ['Tidy up', ['./src/auth/session.ts'], 'auth'],
  ['Issue a refund', [], 'payments'],
  ['Rename the public URLs', [], 'public-urls'],
  ['Show the author and the authority', ['src/authors/list.ts'], undefined],
  ['Write the migration that adds the table', ['db/migrations/001.sql'], undefined],
  ['Add a drop-down table, and drop the label. The table stays', [], undefined],
  ['Colour the login button, and encode the URL', [], undefined],
])('the risk of "%s" in %j is %s', (instructions, files, rule) => {
  expect(ruleFor(instructions, files)).toBe(rule);
});

test('a repository can add, replace and switch off risk rules', () => {
  const config =
    'plan: { risk: { auth: false, payments: { paths: [till/**] }, law: { words: [c++, 支付] } } }';
  expect(['OAuth', 'a refund', 'Use C++', '添加支付功能'].map((text) => ruleFor(text, [], config))).toEqual([
    undefined,
    undefined,
    'law',
    'law',
  ]);
  expect(ruleFor('x', ['till/a.js'], config)).toBe('payments');
});

test('fenced Gherkin goes through the parser, as steps, scenarios or a file, in any of its languages', async () => {
  const faultIn = await loadGherkin();
  const good = [
    'Given a\nThen b',
    '@tag\nScenario: s\n  Given a\n    | x |',
    'Feature: f\nScenario Outline: s\nGiven <a>\nExamples:\n| a |\n| 1 |',
    '# language: de\nSzenario: s\nAngenommen a\nDann b',
  ];
  expect(good.map(faultIn)).toEqual(good.map(() => undefined));
  expect(['Scenario: s\nIt works', 'Scenario: s\nGiven a\nOops', '# language: xx'].map(faultIn)).toEqual([
    expect.stringContaining('needs steps'),
    "line 3: unexpected 'Oops'",
    expect.stringContaining('no language'),
  ]);
  expect(gherkinIn('Given a\n```json\n{}\n```\n~~~Gherkin\nx\n~~~')).toEqual(['x']);
});

test('code turns away only an Epic with next to no text, or with a field left empty', () => {
  const why = '### Why\n\nShoppers lose their basket whenever they sign out of the shop.';
  expect(obviousQuestions(`<!-- ${why} -->`)).toHaveLength(3);
  expect(obviousQuestions(`${why}\n\n### Out of scope\n\n_No response_`)).toEqual([
    expect.stringContaining('out of scope'),
  ]);
  expect(obviousQuestions(why)).toEqual([]);
  expect(obviousQuestions('用户退出后购物车丢失。不含游客。重新登录后仍在。')).toEqual([]);
});

test('a label hint is never a guess between two', () => {
  expect(
    ['ui', 'c++', '!'].map((hint) => matchLabel(hint, ['area/ui', 'team: UI', 'C', 'C++', '?'])),
  ).toEqual([undefined, 'C++', undefined]);
});

test('the critical path is the heaviest chain, not the one with most Stories', () => {
  const graph = new Map(Object.entries({ a: [], b: ['a'], heavy: [], end: ['b', 'heavy'] }));
  expect(criticalPath(graph, (node) => (node === 'heavy' ? 3 : 1))).toEqual(['heavy', 'end']);
});

test('a text that grows when it is made safe is still split into pieces that fit and add up', () => {
  const text = `${'<a'.repeat(400)}\n\n    ${'word '.repeat(99)}end`;
  const pieces = splitText(text, 200);
  expect(Math.max(...pieces.map((piece) => piece.text.length))).toBeLessThanOrEqual(200);
  expect(restore(pieces.map((piece) => piece.gap + piece.text).join(''))).toBe(text);
});

test("a Feature's replan takes only that Feature and what is new from the answer, and mends links to what it drops", () => {
  const story = (key, ...depends_on) => ({ key, depends_on });
  const feature = (key, ...stories) => ({ key, stories });
  const before = {
    features: [feature('f', story('a'), story('b')), feature('g', story('c', 'a', 'b'), story('d', 'c'))],
  };
  const features = [feature('f', story('b'), story('new')), feature('g', story('d', 'new'))];
  expect(limitToScope(before, { features, drop: ['g'] }, { kind: 'feature', key: 'f' }).features).toEqual([
    feature('f', story('b'), story('new')),
    feature('g', story('c', 'b'), story('d', 'c', 'new')),
  ]);
});
