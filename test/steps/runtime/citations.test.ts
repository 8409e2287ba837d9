import { locate, locateProof } from '../../../src/domain/findings/quote.js';
import { citationChecker } from '../../../src/steps/runtime/citations.js';

const CODE = `function remove(user, name) {
  if (!name) {

    return null;
  }
  const removed = store.deleteEverythingUnder(folderOf(user), name);
}
`;

test.each([
  ['a whole line', 'if (!name) {', 2],
  ['lines in a row, however they are indented', 'if (!name) {\nreturn null;', 2],
  ['a telling part of a long line', 'store.deleteEverythingUnder(', 6],
])('%s is proof', (_name, quote, line) => expect(locateProof(CODE, quote)).toBe(line));

test.each([
  ['a bracket', '}'],
  ['words that any code has', 'return null;'],
  ['a scrap of a line', 'const rem'],
  ['a real line with an invented guard', 'function remove(user, name) {\n  requireOwner(user);'],
  ['real lines that are not neighbours', 'if (!name) {\n  const removed = store'],
  ['nothing', ' \n'],
])('%s is no proof', (_name, quote) => expect(locateProof(CODE, quote)).toBeUndefined());

test('a finding is placed by less, so that a careless quote does not lose it', () => {
  expect(locate(CODE, '}', 7)).toBe(7);
  expect(locate(CODE, '}\nconst removed', 7)).toBe(5);
  expect(locate(CODE, 'if (!name) {\n  invented();', 1)).toBe(2);
  expect(locate(CODE, 'invented();', 1)).toBeUndefined();
});

const treeOf = (files) => ({
  paths: () => Promise.resolve(Object.keys(files)),
  read: () => Promise.resolve(new Map(Object.entries(files))),
});

test.each([
  'src/café.js',
  './src/café.js',
  'b/src/café.js',
  '"b/src/caf\\303\\251.js"',
  'src/caf\\303\\251.js',
  'src/café.js'.normalize('NFD'),
  'src\\café.js',
  '/tmp/checkout/src/café.js',
])('a model may name a file as %s', async (path) => {
  const citation = { path, quote: '+  if (!name) {' };
  const check = await citationChecker(treeOf({ 'src/café.js': CODE }), [citation]);
  expect(check.proof(citation)).toMatchObject({ path: 'src/café.js', line: 2 });
});

test('a deleted guard can carry a finding, and proves nothing', async () => {
  const removed = [{ number: 2, text: '  requireOwner(user);' }];
  const citation = { path: 'old.js', line: 2, quote: 'requireOwner(user);' };
  const changed = [{ path: 'new.js', oldPath: 'old.js', added: [], removed }];
  const check = await citationChecker(treeOf({ 'new.js': CODE }), [citation], changed);
  expect(check.place(citation)).toMatchObject({ path: 'new.js', line: 2, state: 'deleted' });
  expect(check.proof(citation)).toBeUndefined();
});
