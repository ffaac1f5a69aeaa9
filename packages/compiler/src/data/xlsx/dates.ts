import { readPart } from './part.ts';
import type { Workbook } from './workbook.ts';

/** The built-in formats that show a day, those of East Asia and Thailand included. Others show only a time. */
const BUILT_IN = new Set([14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 77, 81]);
const LAST_DAY = 2_958_465;

/** For each style of a workbook, whether it shows a number as a date. */
export function readDateStyles({ zip, stylesPart }: Workbook): boolean[] {
  const styles: boolean[] = [];
  if (stylesPart === undefined) return styles;
  const custom = new Map<number, boolean>();
  let section: string | undefined;
  readPart(zip, stylesPart, {
    open(name, { numFmtId, formatCode = '' }) {
      const id = Number(numFmtId);
      if (name === 'numFmts' || name === 'cellXfs') section = name;
      else if (name === 'numFmt' && section === 'numFmts') custom.set(id, showsDay(formatCode));
      else if (name === 'xf' && section === 'cellXfs') styles.push(custom.get(id) ?? BUILT_IN.has(id));
    },
    close(name) {
      if (name === section) section = undefined;
    },
  });
  return styles;
}

function showsDay(format: string): boolean {
  const codes = format.slice(0, 1000).replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, '');
  return /[dy]|mmm/i.test(codes);
}

/** The day of a workbook's date, as `2026-07-01`. */
export function dayOf(serial: number, countsFrom1904: boolean): string | undefined {
  // A date that was worked out may fall short of its midnight by a rounding error.
  const day = Math.floor(serial + 1e-9);
  if (!(day >= 0 && day <= LAST_DAY - (countsFrom1904 ? 1462 : 0))) return undefined;
  // The count from 1900 includes a 29 February that the year did not have.
  const sinceUnixEpoch = day - (countsFrom1904 ? 24_107 : day < 61 ? 25_568 : 25_569);
  return new Date(sinceUnixEpoch * 86_400_000).toISOString().slice(0, 10);
}
