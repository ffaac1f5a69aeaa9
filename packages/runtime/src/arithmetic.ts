/** Rounds to eight places, as TAME does to a rate and to each term of a loop. Whole numbers are left exact. */
export function round8(x: number): number {
  return Math.floor(x) === x ? x : Math.round(x * 1e8) / 1e8;
}

export function roundedUp(x: number): number {
  return Math.ceil(round8(+x));
}

export function roundedDown(x: number): number {
  return Math.floor(round8(+x));
}

export function quotient(dividend: number, divisor: number): number {
  return divisor === 0 ? 0 : dividend / divisor;
}

/** Also 0 to the power 0 is 0. */
export function power(base: number, exponent: number): number {
  return base === 0 ? 0 : base ** exponent;
}
