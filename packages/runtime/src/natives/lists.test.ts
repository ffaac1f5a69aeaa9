import { expect, test } from 'vitest';
import {
  concatenateVectors,
  elementsInMask,
  elementsWhereKeyIs,
  firstIndexOfValue,
  firstNonEmpty,
  firstNonEmptyBetween,
  matrixColumn,
} from './lists.ts';

test('concatenation keeps rows whole, and takes a number as empty', () => {
  expect(concatenateVectors([[1], [2]], [[3]])).toEqual([[1], [2], [3]]);
  expect(concatenateVectors(4, [5])).toEqual([5]);
  expect(concatenateVectors([5], 4)).toEqual([5]);
});

test('a column has 0 for a row that lacks it', () => {
  expect(matrixColumn([[1, 2], [3], 4], 1)).toEqual([2, 0, 0]);
});

test('a mask keeps an element by any value but 0, and drops those past its end', () => {
  expect(elementsInMask([10, 20, 30, 40], [-1, 0, 2])).toEqual([10, 30]);
});

test('the shift of a lookup moves only the source', () => {
  expect(elementsWhereKeyIs([10, 20, 30], [1, 2, 1], 1, 1)).toEqual([20, 0]);
});

test.each([
  { value: 7, offset: 1, found: 3 },
  { value: 5, offset: 0, found: -1 },
  { value: 0, offset: -2, found: -2 },
  { value: 7, offset: -1e15, found: 0 },
  { value: 7, offset: -0.5, found: -1 },
  { value: 0, offset: 0.5, found: 0.5 },
  { value: 0, offset: 4, found: -1 },
])('a search for $value from $offset gives $found', ({ value, offset, found }) => {
  expect(firstIndexOfValue([7, 0, 9, 7], value, offset)).toBe(found);
});

test('a number is passed over as empty, and a vector of 0 is not', () => {
  expect(firstNonEmpty([5, [], [0], [1]])).toEqual([0]);
  expect(firstNonEmpty([5, []])).toEqual([]);
  expect(firstNonEmptyBetween([[1], [], [3]], 1, 2)).toEqual([]);
  expect(firstNonEmptyBetween([[1], [], [3]], 1, 1e15)).toEqual([3]);
});
