import type { Cell, Row } from '../../nir/sheet.ts';
import { type DecimalMark, isDoubtful, marksOf, type Notation, numeralOf, usualMark } from './number.ts';

/** What stands between the numbers of a band or a list. */
const BETWEEN_NUMBERS = /[<>=+;–—-]|,\s|\b(?:to|and|over|under|up)\b/i;

/** The decimal mark that a cell proves, as `0,5` and `1,000,000` do, and `1,250` does not. */
export function markShownBy(text: string): DecimalMark | undefined {
  if (!text.includes('.') && !text.includes(',')) return undefined;
  const whole = numeralOf(text);
  const parts = whole ? [whole] : text.split(BETWEEN_NUMBERS, 20).flatMap(numeralsOfPart);
  if (parts.includes(undefined)) return undefined;
  for (const numeral of parts) {
    // `1.` is the number of an item as often as it is a decimal.
    if (!numeral || /[.,]$/.test(numeral.digits)) continue;
    const marks = marksOf(numeral);
    if (marks.length === 1) return marks[0];
  }
  // Dollars and pounds are written with a point.
  return /^\W?[$£]\s?[1-9]\d{0,2},\d{3}(?!\d)/.test(text) ? '.' : undefined;
}

function numeralsOfPart(part: string): ReturnType<typeof numeralOf>[] {
  return part.trim() === '' ? [] : [numeralOf(part.trim())];
}

/** Decides the decimal mark of a file from all its cells. */
export class MarkTally {
  readonly #counts = { '.': 0, ',': 0 };

  add(text: string): void {
    const mark = markShownBy(text);
    if (mark) this.#counts[mark]++;
  }

  /** Where cells disagree the majority has it, and nothing is settled. */
  notation(delimiter: string): Notation {
    const { '.': points, ',': commas } = this.#counts;
    const mark = points === commas ? usualMark(delimiter) : points > commas ? '.' : ',';
    return { mark, isSettled: points > 0 !== commas > 0, delimiter };
  }
}

export function notationOf(rows: readonly Pick<Row, 'cells'>[], delimiter: string): Notation {
  const tally = new MarkTally();
  // How a workbook stores its numbers says nothing of how its text writes them.
  for (const { cells } of rows) for (const { kind, text } of cells) if (kind === 'text') tally.add(text);
  return tally.notation(delimiter);
}

/**
 * The cell to warn of, in a column whose numbers are read by a mark that nothing has settled.
 * What is plainly the custom of the file's delimiter gets no warning.
 */
export function doubtIn(rows: readonly Row[], column: number, notation: Notation): Cell | undefined {
  const { mark, isSettled, delimiter } = notation;
  if (isSettled) return undefined;
  const cells = rows.flatMap((row) => row.cells[column] ?? []);
  const doubtful = cells.find(({ kind, text }) => kind === 'text' && isDoubtful(numeralOf(text)));
  if (!doubtful) return undefined;
  // Beside 950, `1,250` is surely thousands, and `1.250` is hardly a decimal.
  const hasHundreds = cells.some(({ text }) => /^[1-9]\d\d$/.test(numeralOf(text)?.digits ?? ''));
  if (!doubtful.text.includes(mark)) return hasHundreds ? undefined : doubtful;
  const isCustom = doubtful.source.sheet === undefined && ',;'.includes(delimiter) && mark === usualMark(delimiter);
  return isCustom && !hasHundreds && !doubtful.text.includes('€') ? undefined : doubtful;
}
