import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasNumber, valueSet } from './value-sets.ts';

test('a set has just the numbers that equal one of its values', () => {
  const number = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.constantFrom(-0, 0.5, Number.NaN, Infinity, -Infinity));
  const agrees = (values, sought) => {
    expect(hasNumber(valueSet(values), sought)).toBe(values.some((value) => value === sought));
  };
  fc.assert(fc.property(fc.array(number, { maxLength: 20 }), number, agrees), { seed: 1, numRuns: 3000 });
});
