import { expect, test } from 'vitest';
import { passingIndexesReversed, rowsAtIndexesReversed, startOfEqualRun } from './row-ranges.ts';

const UNSORTED = [[1], [2], [3], [2], [1]];

test.each([
  { op: 1, all: [3, 1], sorted: [1] },
  { op: 2, all: [4, 0], sorted: [0] },
  { op: 3, all: [4, 3, 1, 0], sorted: [1, 0] },
  { op: 4, all: [2], sorted: [2] },
  { op: 5, all: [3, 2, 1], sorted: [3, 2, 1] },
  { op: 6, all: [], sorted: [] },
])('operator $op finds $all, or $sorted if the column is said to be sorted', ({ op, all, sorted }) => {
  expect(passingIndexesReversed(UNSORTED, 0, 2, 0, 4, 0, op)).toEqual(all);
  expect(passingIndexesReversed(UNSORTED, 0, 2, 0, 4, 2, op)).toEqual(all);
  expect(passingIndexesReversed(UNSORTED, 0, 2, 0, 4, 1, op)).toEqual(sorted);
});

test('past the last row the cell and the row are 0', () => {
  expect(passingIndexesReversed(UNSORTED, 0, 0, 4, 6, 0, 1)).toEqual([6, 5]);
  expect(rowsAtIndexesReversed(UNSORTED, [0, 2, 6], 1, 3)).toEqual([0, [3]]);
});

test('a run of equal cells starts no earlier than the first row', () => {
  expect(startOfEqualRun([[0], [0], [1]], 0, 1)).toBe(0);
  expect(startOfEqualRun([[0], [1], [1]], 0, 2)).toBe(1);
});
