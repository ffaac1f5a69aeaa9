/** The Unix time at which a day starts in UTC, or NaN if the calendar lacks it. */
export function startOfDay(year: number, month: number, day: number): number {
  // `Date.UTC` would move the years up to 99 into the 1900s.
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / 1000 : Number.NaN;
}
