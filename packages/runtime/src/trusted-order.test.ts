import { expect, test } from 'vitest';
import { queryIndex } from './queries.ts';
import { tableOfRows } from './tables.ts';
import { queryRowsOnTrust, rowOnTrust, rowsOnTrust, trustingIndex } from './trusted-order.ts';

const [EQ, LTE, GT] = [1, 3, 4];
const rowsWith = (keys) => keys.map((key, position) => [key, position]);
const positions = (rows) => rows.map((row) => row[1]);

test('a true claim changes nothing', () => {
  expect(positions(queryRowsOnTrust(rowsWith([1, 2, 2, 3]), [[0, [2, 3], 1, EQ]]))).toEqual([3, 1, 2]);
});

test('a false claim ends the search at the first greater cell, unless greater ones are wanted', () => {
  const rows = rowsWith([1, 5, 2]);
  expect(queryRowsOnTrust(rows, [[0, [2], 1, EQ]])).toEqual([]);
  expect(positions(queryRowsOnTrust(rows, [[0, [2], 1, LTE]]))).toEqual([0]);
  expect(positions(queryRowsOnTrust(rows, [[0, [1], 1, GT]]))).toEqual([1, 2]);
  expect(positions(queryRowsOnTrust(rows, [[0, [2], 0, EQ]]))).toEqual([2]);
});

test('a false claim makes bisection pass over the first half of a long column', () => {
  const rows = rowsWith([50, ...Array.from({ length: 20 }, (_, i) => i), 50]);
  const index = trustingIndex(queryIndex(tableOfRows(rows), [0], EQ, 1), [1], [1]);
  expect(rowOnTrust(index, 50)).toBe(21);
  expect(rowOnTrust(index, 51)).toBe(-1);
});

test('several values put the rows out of the order that a later condition trusts', () => {
  const rows = rowsWith([7, 8]);
  const index = trustingIndex(queryIndex(tableOfRows(rows), [0, 1], EQ, 0), [0, 1], [2, 1]);
  expect(rowsOnTrust(index, [7, 8], [0])).toEqual([]);
  expect(rowsOnTrust(index, [8, 7], [0])).toEqual([[7, 0]]);
});
