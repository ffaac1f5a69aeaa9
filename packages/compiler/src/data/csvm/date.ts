const DATE = /^(\d+)\/(\d+)\/(\d+)$/;

/** The Unix time at which a date starts in UTC: NaN if the calendar lacks it, and nothing if it is not a date. */
export function unixTimeOf(text: string): number | undefined {
  const written = DATE.exec(text);
  if (!written) return undefined;
  const [, first = '', second = '', third = ''] = written;
  const [year, month, day] = first.length >= 4 ? [first, second, third] : [third, first, second];

  // `Date.UTC` would move the years up to 99 into the 1900s.
  const date = new Date(0);
  date.setUTCFullYear(fullYear(year), Number(month) - 1, Number(day));
  const exists = date.getUTCMonth() === Number(month) - 1 && date.getUTCDate() === Number(day);
  return exists ? date.getTime() / 1000 : Number.NaN;
}

function fullYear(digits: string): number {
  const year = Number(digits);
  if (digits.length !== 2) return year;
  return year + (year >= 69 ? 1900 : 2000);
}
