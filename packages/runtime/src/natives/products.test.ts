import { expect, test } from 'vitest';
import { multiplyCells, multiplyElements } from './products.ts';

test('the first vector gives the length', () => {
  expect(multiplyElements([1, 2, 3], [10, 20], 0)).toEqual([10, 40, 0]);
  expect(multiplyElements([2], [10, 20], 1)).toEqual([40]);
});

test('a number has no elements', () => {
  expect(multiplyElements(5, [1], 0)).toEqual([]);
  expect(multiplyElements([1], 5, 0)).toEqual([0]);
});

test('the shift of a matrix product moves rows, not cells', () => {
  expect(multiplyCells([[1, 2], [3], 4], [[9], [10, 20], [30]], 1)).toEqual([[10, 40], [90], []]);
});
