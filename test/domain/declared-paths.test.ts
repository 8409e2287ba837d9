import { declaredBy, overlap } from '../../src/domain/plan/declared-paths.js';

test.each([
  ['src/a.ts', 'src/a.ts', true],
  ['./src/', 'src/deep/a.ts', true],
  ['/src', 'src/a.ts', true],
  ['./', 'src/a.ts', true],
  ['src/*.ts', 'src/.a.ts', true],
  ['src/{a,b}.ts', 'src/b.ts', true],
  ['packages/*', 'packages/a/index.ts', true],
  ['app/[id]/page.tsx', 'app/[id]/page.tsx', true],
  ['app/[id]/page.tsx', 'app/i/page.tsx', false],
  ['src', 'src-old/a.ts', false],
  ['src/*.ts', 'src/deep/a.ts', false],
  ['', 'a.ts', false],
])('whether %j declares %s: %s', (declaration, path, expected) => {
  expect(declaredBy([declaration])(path)).toBe(expected);
});

test('declarations overlap whichever side is the wider', () => {
  const [wide, narrow] = [['src/'], ['./src/a.ts']];
  expect([overlap(wide, narrow), overlap(narrow, wide), overlap(wide, ['docs'])]).toEqual([
    true,
    true,
    false,
  ]);
});
