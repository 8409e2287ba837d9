import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toMilliseconds } from '../src/units.js';

test('converts an amount of a unit', () => {
  assert.equal(toMilliseconds(2, 'h'), 7_200_000);
});

test('refuses an unknown unit', () => {
  assert.throws(() => toMilliseconds(1, 'fortnight'), RangeError);
});
