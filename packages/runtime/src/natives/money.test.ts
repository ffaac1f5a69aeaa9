import { expect, test } from 'vitest';
import { roundMoney } from './money.ts';

const inEachMode = (value: number, places: number) => [0, 1, 2, 3].map((mode) => roundMoney(value, places, mode));

test.each([
  [400001 * 1.255, 2, [502001.26, 502001.26, 502001.26, 502001.25]],
  [1.005, 2, [1.01, 1, 1.01, 1]],
  [-1.015, 2, [-1.02, -1.02, -1.02, -1.01]],
  [0.1 + 0.2, 2, [0.3, 0.3, 0.3, 0.3]],
  [4.35 * 100, 0, [435, 435, 435, 435]],
  [2.5, 0, [3, 2, 3, 2]],
  [1250, -2, [1300, 1200, 1300, 1200]],
  [0.005, 2, [0.01, 0, 0.01, 0]],
  [-1e-300, 2, [0, 0, -0.01, 0]],
  [999.9999, 2, [1000, 1000, 1000, 999.99]],
  [1e21 + 1e6, 2, [1e21, 1e21, 1e21, 1e21]],
  [0, 2, [0, 0, 0, 0]],
])('%d to %d places: half-up, half-even, up and down', (value, places, expected) => {
  expect(inEachMode(value, places)).toEqual(expected);
});

test('agrees with whole-number arithmetic on products of cents and factors', () => {
  for (let cents = 1; cents < 3_000_000; cents += 7919) {
    for (const thousandths of [5, 875, 1255, 1295]) {
      const exact = cents * thousandths;
      const [halfUp, , up, down] = inEachMode((cents / 100) * (thousandths / 1000), 2);
      expect([halfUp, up, down]).toEqual(
        [Math.floor((exact + 500) / 1000), Math.ceil(exact / 1000), Math.floor(exact / 1000)].map((n) => n / 100),
      );
    }
  }
});

test('what is not finite stays', () => {
  expect([Number.NaN, -Infinity].map((value) => roundMoney(value, 2, 0))).toEqual([Number.NaN, -Infinity]);
});
