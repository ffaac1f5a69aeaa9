import fc from 'fast-check';
import { expect, test } from 'vitest';
import { round8, roundedDown, roundedUp } from './arithmetic.ts';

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
