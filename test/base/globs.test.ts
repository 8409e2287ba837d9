import { globMatcher } from '../../src/base/globs.js';

const PATHS = ['src/a.ts', 'src/gen/b.ts', 'docs/.hidden/c.md', 'README.md'];

test.each([
  [['src/**', '!src/gen/**'], ['src/a.ts']],
  [['!src/**'], ['docs/.hidden/c.md', 'README.md']],
  [['!src/gen/**', 'src/**'], ['src/a.ts']],
  [['src/*/*', '!src/**', 'src/a.ts'], ['src/a.ts']],
  [
    ['!src/**', 'src/gen/*.ts'],
    ['src/gen/b.ts', 'docs/.hidden/c.md', 'README.md'],
  ],
  [['docs/'], ['docs/.hidden/c.md']],
  [
    ['/README.md', './src/*.ts'],
    ['src/a.ts', 'README.md'],
  ],
  [['src/!(gen)'], ['src/a.ts']],
  [['readme.md', ''], []],
  [[], []],
])('%j matches %j', (globs, matched) => {
  expect(PATHS.filter(globMatcher(globs))).toEqual(matched);
});

test('letter case is ignored when asked', () => {
  expect(PATHS.filter(globMatcher(['readme.md'], { ignoreCase: true }))).toEqual(['README.md']);
});
