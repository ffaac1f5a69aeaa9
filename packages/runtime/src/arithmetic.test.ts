import fc from 'fast-check';
import { expect, test } from 'vitest';
import { eitherNumber, round8, roundedDown, roundedUp } from './arithmetic.ts';

test('rounding to eight places has the bits of the plain formula', () => {
  const nearHalves = fc
    .tuple(fc.integer({ min: -1, max: 60 }), fc.integer({ min: -4, max: 4 }), fc.integer({ min: -2, max: 2 }))
    .map(([bits, halves, ulps]) => ((Math.floor(2 ** bits) + halves / 2) / 1e8) * (1 + ulps * Number.EPSILON));
  const roundsAlike = (x) => {
    for (const given of [x, -x])
      expect(round8(given)).toBe(Math.floor(given) === given ? given : Math.round(given * 1e8) / 1e8);
  };
  fc.assert(fc.property(fc.oneof(nearHalves, fc.double(), fc.integer()), roundsAlike), { seed: 1, numRuns: 5000 });
});

test('a choice without a branch gives the very number that was chosen', () => {
  const plain = fc.oneof(fc.constant(0), fc.double({ noNaN: true, noDefaultInfinity: true })).map((x) => x || 0);
  const choosesAlike = (condition, a, b) => {
    expect(eitherNumber(condition, a, b)).toBe(condition ? a : b);
  };
  fc.assert(fc.property(fc.constantFrom(true, false, 0, 1), plain, plain, choosesAlike), { seed: 1, numRuns: 1000 });
});

test('rounding up and down give what they would after rounding to eight places', () => {
  const nearWhole = fc
    .tuple(fc.integer({ min: -1, max: 54 }), fc.integer({ min: -30, max: 30 }), fc.integer({ min: -2, max: 2 }))
    .map(([bits, steps, ulps]) => (Math.floor(2 ** bits) + steps * 5e-9) * (1 + ulps * Number.EPSILON));
  const roundsAlike = (x) => {
    for (const given of [x, -x, String(x), [x]]) {
      expect(roundedDown(given)).toBe(Math.floor(round8(+given)));
      expect(roundedUp(given)).toBe(Math.ceil(round8(+given)));
    }
  };
  fc.assert(fc.property(fc.oneof(nearWhole, fc.double()), roundsAlike), { seed: 1, numRuns: 3000 });
});
