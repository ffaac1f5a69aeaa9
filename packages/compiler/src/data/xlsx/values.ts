import { isDecimal } from '../table/number.ts';
import { dayOf } from './dates.ts';

/** Queries take a workbook's numbers and dates as they are `stored`, and lookups as they are `shown`. */
export type Reading = 'stored' | 'shown';

/** A number that rounds to so few digits was meant to have them. */
const MEANT_DIGITS = 12;

/** The text of a stored number. */
export function numberText(stored: string, reading: Reading): string {
  const value = Number(stored);
  if (stored.length <= 15 || !isDecimal(stored) || !Number.isFinite(value)) return stored;
  const shown = Number(value.toPrecision(15));
  // 0.1 + 0.2 is meant to be 0.3, but a third is best left with all the digits that it has.
  const isNoise = !Number.isInteger(value) && shown === Number(value.toPrecision(MEANT_DIGITS));
  return String((reading === 'shown' || isNoise) && Number.isFinite(shown) ? shown : value);
}

/** The text of a number that is formatted as a date. */
export function dateText(stored: string, reading: Reading, countsFrom1904: boolean): string {
  return (reading === 'shown' && dayOf(Number(stored), countsFrom1904)) || numberText(stored, reading);
}
