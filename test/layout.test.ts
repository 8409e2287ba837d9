import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findLoop } from '../src/base/graph.js';

const sourceFiles = readdirSync('src', { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => join('src', name));

function importsOf(path) {
  const found = readFileSync(path, 'utf8').matchAll(/(?:from |import\()'(\.[^']+)\.js'/g);
  return [...found].map(([, target]) => join(dirname(path), `${target}.ts`));
}

test('no source file imports itself through others', () => {
  expect(findLoop(new Map(sourceFiles.map((path) => [path, importsOf(path)])))).toBeUndefined();
});

test('every file that the guides for contributors name exists', () => {
  const text = ['CONTRIBUTING.md', 'docs/internals/architecture.md'].map((page) => readFileSync(page)).join();
  const named = [...text.matchAll(/`([\w-]+\/[\w/-]+\.ts)`/g)].map(([, path]) => join('src', path));
  expect(named.filter((path) => !sourceFiles.includes(path))).toEqual([]);
  expect(named.length).toBeGreaterThan(10);
});
