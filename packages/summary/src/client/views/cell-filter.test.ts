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
  expect(CELLS.map(String).filter(cellFilter(text) ?? (() => true))).toEqual(passing.map(String));
});

test('cells as they are written pass by their number or their words', () => {
  const cells = ['$1,200', '$90', 'CA, NY', ''];
  expect(['>100', 'ny', '0'].map((text) => cells.filter(cellFilter(text)))).toEqual([
    ['$1,200'],
    ['CA, NY'],
    ['$1,200', '$90'],
  ]);
});
