/** Rounds to eight places, as TAME does to a rate and to each term of a loop. Whole numbers are left exact. */
export function round8(x: number): number {
  return Math.floor(x) === x ? x : Math.round(x * 1e8) / 1e8;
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
