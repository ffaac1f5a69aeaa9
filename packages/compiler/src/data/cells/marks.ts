import type { Cell, Row } from '../../nir/sheet.ts';
import { isDefined } from '../../util/collections.ts';
import { type DecimalMark, isDoubtful, marksOf, type Notation, type Numeral, numeralOf, usualMark } from './number.ts';

/** What stands between the numbers of a band or a list. */
const BETWEEN_NUMBERS = /[<>=+;–—-]|,\s|\b(?:to|and|over|under|up)\b/i;

/** The decimal mark that a numeral proves, as `0,5` and `1,000,000` do, and `1,250` does not. */
export function markOf(numeral: Numeral): DecimalMark | undefined {
  // `1.` is the number of an item as often as it is a decimal.
  if (/[.,]$/.test(numeral.digits)) return undefined;
  const [mark, other] = marksOf(numeral);
  if (!other) return mark;
  // Dollars and pounds are written with a point.
  return /^[$£]$/.test(numeral.unit) && numeral.digits.includes(',') ? '.' : undefined;
}

/** The same for a cell, which may be a band or a list. */
export function markShownBy(text: string): DecimalMark | undefined {
  if (!text.includes('.') && !text.includes(',')) return undefined;
  const parts = numeralOf(text) ? [text] : text.split(BETWEEN_NUMBERS, 20).map((part) => part.trim());
  const numerals = parts.filter((part) => part !== '').map(numeralOf);
  return numerals.every(isDefined) ? numerals.map(markOf).find(isDefined) : undefined;
}

/** Decides the decimal mark of a file from all its cells. Where they disagree, the majority has it, unsettled. */
export function notationOf(rows: readonly Pick<Row, 'cells'>[], delimiter: string): Notation {
  let [points, commas] = [0, 0];
  for (const { cells } of rows) {
    for (const { kind, text } of cells) {
      // How a workbook stores its numbers says nothing of how its text writes them.
      const mark = kind === 'text' && markShownBy(text);
      if (mark === '.') points++;
      else if (mark === ',') commas++;
    }
  }
  const mark = points === commas ? usualMark(delimiter) : points > commas ? '.' : ',';
  return { mark, isSettled: points > 0 !== commas > 0, delimiter };
}

/** Whether to warn of a number with two readings, where nothing has settled the mark and custom does not either. */
export function isWorthDoubting(text: string, { mark, delimiter }: Notation): boolean {
  const { digits = '', unit = '' } = numeralOf(text) ?? {};
  // Amounts are round, and factors are small.
  if (!digits.includes(mark)) return !/[05]00$|^\d{2,3}[.,]\d\d0$|^\d{3}/.test(digits);
  const isCustom = (delimiter === ',' && mark === '.' && unit !== '€') || (delimiter === ';' && mark === ',');
  return !isCustom || /^\d{2,3}[.,]000$/.test(digits);
}

/** The first cell of a column to warn of. */
export function doubtIn(rows: readonly Row[], column: number, notation: Notation): Cell | undefined {
  if (notation.isSettled) return undefined;
  const cells = rows.flatMap((row) => row.cells[column] ?? []);
  // Beside 950, `1,250` is surely thousands, and `1.250` is hardly a decimal.
  const hasHundreds = cells.some(({ text }) => /^[1-9]\d\d$/.test(numeralOf(text)?.digits ?? ''));
  return cells.find(({ kind, text, source }) => {
    if (kind !== 'text' || !isDoubtful(numeralOf(text))) return false;
    const isDecimal = text.includes(notation.mark);
    if (hasHundreds) return isDecimal;
    // The text of a workbook has no delimiter to go by.
    return (isDecimal && source.sheet !== undefined) || isWorthDoubting(text, notation);
  });
}
