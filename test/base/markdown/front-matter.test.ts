import { lineOfField, readFrontMatter } from '../../../src/base/markdown/front-matter.js';

test('values stay text, and each key and item has its line', () => {
  const text = '\n--- yaml\nEpic: 02 # two\ndepends_on:\n  - 2024-01-01\n  - true\nempty:\n---  \nBody';
  const front = readFrontMatter(text);
  expect(Object.fromEntries(front.fields)).toEqual({
    epic: '02',
    depends_on: ['2024-01-01', 'true'],
    empty: '',
  });
  expect([lineOfField(front, 'epic'), lineOfField(front, 'depends_on', 1)]).toEqual([3, 6]);
  expect([front.body, front.bodyLine]).toEqual(['Body', 9]);
  expect(text.slice(front.offset).startsWith(front.yaml)).toBe(true);
});

test.each([
  ['a tag that is not known', 'title: !note 02'],
  ['a tag of YAML itself', 'title: !!int 02'],
  ['an alias', 'first: &number 02\ntitle: *number'],
  ['a tab after the colon', 'title:\t02'],
  ['a control character', 'other: a\x1bb\ntitle: 02'],
])('front matter with %s is read', (_, yaml) => {
  expect(readFrontMatter(`---\n${yaml}\n---\n`).fields.get('title')).toBe('02');
});

test('empty front matter is no fault', () => {
  expect(readFrontMatter('---\n---\nBody')).toMatchObject({ fault: undefined, body: 'Body' });
});

test.each([
  ['---\ntitle: open', /not closed/],
  ['---\n', /not closed/],
  ['---js\n{ a: 1 }\n---\n', /must be YAML/],
  ['---\na: 1\ntitle: a: b\n---\n', /put quotes/],
  ['---\na: 1\nA: 2\n---\n', /twice/],
  ['---\na: &self [*self]\n---\n', /aliases expand too far/],
  ['---\n- a\n---\n', /not a map/],
  [`---\na: ${'['.repeat(50_000)}\n---\n`, /not YAML/],
])('faulty front matter %# is named', (text, message) => {
  expect(readFrontMatter(text).fault.message).toMatch(message);
});
