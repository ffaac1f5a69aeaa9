import type { Cell, Row } from '../../nir/sheet.ts';
import { dateOf } from './number.ts';

/** A spreadsheet's count of days, for the years from 1982 to 2064. */
const DAY_NUMBER = /^[3-5]\d{4}$/;
const HEADING_OF_DATES = /\b(?:date|effective|expiry|expiration)\b/i;

/** The first date of a column that has lost its format. Other dates show that it is one, or else the heading does. */
export function dayNumberIn(rows: readonly Row[], column: number, heading: string): Cell | undefined {
  const textOf = ({ cells }: Row): string => cells[column]?.text ?? '';
  const first = rows.find((row) => DAY_NUMBER.test(textOf(row)));
  if (!first) return undefined;
  const isOfDates =
    rows.some((row) => dateOf(textOf(row)) !== undefined) ||
    (HEADING_OF_DATES.test(heading) && rows.map(textOf).every((text) => text === '' || DAY_NUMBER.test(text)));
  return isOfDates ? first.cells[column] : undefined;
}
