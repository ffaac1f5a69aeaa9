import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MASKED_VALUE } from '../conditions.ts';
import { tableOfRows } from '../tables.ts';
import { queryField, queryRows } from './query.ts';

test('the rows of the last value come first, once for each value that selects them', () => {
  const rows = [
    [1, 10],
    [2, 20],
    [1, 30],
  ];
  expect(queryField(rows, [[0, [1, 2, MASKED_VALUE, 2], 0, 1]], 1)).toEqual([20, 20, 10, 30]);
  expect(queryField(rows, [[0, [MASKED_VALUE], 0, 1]], 1)).toEqual([]);
});

test('an index selects the same rows as a scan, in the same order', () => {
  const cell = fc.constantFrom(0, 1, 2, 3, -1, 0.5, 2 ** 40, MASKED_VALUE);
  const value = fc.oneof(cell, fc.constantFrom(Number.NaN, [], [1], [1, 2]));
  const op = fc.constantFrom(1, 1, 1, 2, 3, 4, 5, 6);
  const condition = fc.tuple(fc.nat(4), fc.array(value, { maxLength: 4 }), fc.nat(1), op);
  const rows = fc.array(fc.array(cell, { minLength: 3, maxLength: 4 }), { maxLength: 60, size: 'max' });

  const property = fc.property(rows, fc.array(condition, { maxLength: 5 }), (plain, criteria) => {
    const indexed = [...plain];
    tableOfRows(indexed);
    const positions = (matrix) => queryRows(matrix, criteria).map((row) => plain.indexOf(row));
    expect(positions(indexed)).toEqual(positions(plain));
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});
