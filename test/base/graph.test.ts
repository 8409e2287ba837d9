import { findLoop, waves } from '../../src/base/graph.js';

const graph = (edges) => new Map(Object.entries(edges));

test('each wave depends only on earlier ones, in whatever order the nodes come', () => {
  expect(waves(graph({ d: ['b', 'c', 'c'], b: ['a'], c: ['elsewhere'], a: [] }))).toEqual([
    ['c', 'a'],
    ['b'],
    ['d'],
  ]);
});

test('a loop is named without the nodes that only lead to it', () => {
  expect(findLoop(graph({ tail: ['a'], a: ['free', 'b'], b: ['a'], free: [] }))).toEqual(['a', 'b', 'a']);
  expect(findLoop(graph({ a: ['a'] }))).toEqual(['a', 'a']);
});

test('a long chain has no loop, and does not overflow the stack', () => {
  expect(
    findLoop(new Map(Array.from({ length: 20_000 }, (_, index) => [`${index}`, [`${index + 1}`]]))),
  ).toBeUndefined();
});
