import { quotient, roundedDown, roundedUp } from './arithmetic.ts';

/** The value at `point`, on the line from `start` at `low` to `end` at `low + width`. Beyond those the line falls to 0. */
export function interpolateBetween(start: number, end: number, low: number, width: number, point: number): number {
  if (width === 0) return start;
  const position = quotient(point - low, width);
  const before = roundedDown(position);
  const after = roundedUp(position);
  const from = before === 0 ? start : before === 1 ? end : 0;
  const to = after === 0 ? start : after === 1 ? end : 0;
  // NaN becomes 0, as in any choice that TAME makes.
  return from + (to - from) * (position - before) || 0;
}
