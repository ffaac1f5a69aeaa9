import { startOfDay } from '../cells/date.ts';

const DATE = /^(\d+)\/(\d+)\/(\d+)$/;

/** The Unix time at which a date starts in UTC: NaN if the calendar lacks it, and nothing if it is not a date. */
export function unixTimeOf(text: string): number | undefined {
  const written = DATE.exec(text);
  if (!written) return undefined;
  const [, first = '', second = '', third = ''] = written;
  const [year, month, day] = first.length >= 4 ? [first, second, third] : [third, first, second];
  return startOfDay(fullYear(year), Number(month), Number(day));
}

function fullYear(digits: string): number {
  const year = Number(digits);
  if (digits.length !== 2) return year;
  return year + (year >= 69 ? 1900 : 2000);
}
