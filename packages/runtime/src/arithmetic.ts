/** Rounds to eight places, as TAME does to a rate and to each term of a loop. Whole numbers are left exact. */
export function round8(x: number): number {
  // A smaller whole number comes back as it is. Not asking, and `Math.round` written out, leave no branch to guess.
  if (!(Math.abs(x) < 4e7) && Math.floor(x) === x) return x;
  const scaled = x * 1e8;
  const above = Math.ceil(scaled);
  return (above - +(above - 0.5 > scaled)) / 1e8;
}

/** One of two finite numbers, neither of them -0, without a branch. */
export function eitherNumber(condition: unknown, ifSo: number, ifNot: number): number {
  const isNot = +!condition;
  return (1 - isNot) * ifSo + isNot * ifNot;
}

// These two round to eight places first. That shows only next to a whole number, or where doubles have fewer places.
export function roundedUp(x: number): number {
  const whole = Math.ceil(x);
  return whole - x < 0.9999999 && Math.abs(x) < 4e7 ? whole : Math.ceil(round8(+x));
}

export function roundedDown(x: number): number {
  const whole = Math.floor(x);
  return x - whole < 0.9999999 && Math.abs(x) < 4e7 ? whole : Math.floor(round8(+x));
}

export function quotient(dividend: number, divisor: number): number {
  return divisor === 0 ? 0 : dividend / divisor;
}

/** Also 0 to the power 0 is 0. */
export function power(base: number, exponent: number): number {
  return base === 0 ? 0 : base ** exponent;
}
