import { expect, test } from 'vitest';
import { greatestElement, greatestElementUpTo, leastElement } from './extremes.ts';

test('finds the least and the greatest, whatever their sign', () => {
  expect(leastElement([3, 1, 2])).toBe(1);
  expect(greatestElement([-3, -1, -2])).toBe(-1);
});

test.each([[[]], [7]])('gives 0 for %j, which has no elements', (value) => {
  expect(leastElement(value)).toBe(0);
  expect(greatestElement(value)).toBe(0);
});

test('reads NaN as 0', () => {
  expect(leastElement([2, Number.NaN])).toBe(0);
  expect(greatestElement([Number.NaN, -2])).toBe(0);
});

test('stops at the last index given, and reads 0 past the end', () => {
  expect(greatestElementUpTo([1, 2, 9], 1)).toBe(2);
  expect(greatestElementUpTo([-1, -2], 1)).toBe(-1);
  expect(greatestElementUpTo([-1, -2], 1e15)).toBe(0);
});
