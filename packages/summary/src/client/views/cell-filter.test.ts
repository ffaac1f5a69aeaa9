import { expect, test } from 'vitest';
import { cellFilter } from './cell-filter.ts';

const CELLS = [-1, 0, 2.5, 5, 9];

test.each([
  ['5', [5]],
  ['= 2.50', [2.5]],
  ['−1', [-1]],
  ['>5', [9]],
  ['<= 0', [-1, 0]],
  ['0..5', [0, 2.5, 5]],
  ['5..', [5, 9]],
  ['five', []],
  ['', CELLS],
  ['>=', CELLS],
])('"%s" passes %j', (text, passing) => {
  expect(CELLS.filter(cellFilter(text) ?? (() => true))).toEqual(passing);
});
