import { expect, test } from 'vitest';
import { interpolateAtIndex, interpolatePair, interpolateRows, risingPair } from './interpolation.ts';

test.each([
  { index: 0.25, value: 12.5 },
  { index: -0.5, value: 5 },
  { index: 1.5, value: 10 },
  { index: 2.5, value: 0 },
  { index: 0.999999999, value: 20 },
])('the value at index $index is $value', ({ index, value }) => {
  expect(interpolateAtIndex([10, 20], index)).toBe(value);
});

test('equal bounds give the first value', () => {
  expect(interpolatePair([3, 9], 100, 0, 150)).toBe(3);
});

test('a falling pair is swapped, and a lone positive value comes second', () => {
  expect(risingPair([9, 3, 1])).toEqual([3, 9]);
  expect(risingPair([3, 9, 1])).toEqual([3, 9, 1]);
  expect(risingPair([9])).toEqual([0, 9]);
});

const AT_LOW = [100, 8];
const AT_HIGH = [200, 4];

test.each([
  { found: 'both rows', rows: [AT_HIGH, AT_LOW], value: 7 },
  { found: 'both rows, the low one first', rows: [AT_LOW, AT_HIGH], value: 7 },
  { found: 'the low row', rows: [AT_LOW], value: 2 },
  { found: 'the high row', rows: [AT_HIGH], value: 1 },
  { found: 'two rows of one key', rows: [[200, 12], AT_HIGH, AT_LOW], value: 6 },
  { found: 'no row', rows: [], value: 0 },
])('a quarter of the way, with $found, the value is $value', ({ rows, value }) => {
  expect(interpolateRows(rows, 0, 1, 100, 100, 200, 125)).toBe(value);
});
