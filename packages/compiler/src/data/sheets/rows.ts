import { data } from '../../diagnostics/catalogue/data.ts';
import type { Cell, Row } from '../../nir/sheet.ts';
import { dateOf, numeralOf } from '../cells/number.ts';
import { type ColumnProblem, emptyCell, type Page } from './page.ts';

/** The rows of a page that hold data: not the header again, as after a page break, nor the notes at the end. */
export function dataRows({ header, rows }: Page): Row[] {
  const hasOneColumn = header.filter(isWritten).length < 2;
  const end = hasOneColumn ? rows.length : rows.findLastIndex((row) => !isNote(row)) + 1;
  const isHeader = ({ cells }: Row): boolean => header.every(({ text }, i) => text === (cells[i]?.text ?? ''));
  return rows.slice(0, end).filter((row) => !isHeader(row));
}

/** A number or a date alone is a row whose other cells are blank. So is a cell under a merged one. */
function isNote({ cells, start }: Row): boolean {
  const [only, other] = cells.filter((cell) => isWritten(cell) && !(cell.isMerged && cell.start >= start));
  if (only === undefined || other !== undefined || only.kind !== 'text') return false;
  return !numeralOf(only.text) && dateOf(only.text) === undefined;
}

function isWritten({ text }: Cell): boolean {
  return text !== '';
}

export function withWidth(row: Row, width: number): Row {
  if (row.cells.length === width) return row;
  return { ...row, cells: Array.from({ length: width }, (_, column) => row.cells[column] ?? emptyCell(row)) };
}

/** Rows that lack a column, and rows that are too long because a comma has split a number. */
export function shapeProblems({ header, delimiter }: Page, rows: readonly Row[]): ColumnProblem[] {
  const isEveryRowLong = rows.length > 1 && rows.every(({ cells }) => cells.length > header.length);
  return rows.flatMap((row): ColumnProblem[] => {
    const { cells } = row;
    const missing = header[cells.length];
    if (missing) {
      const message = data.shortRow(cells.length, header.length, missing.text);
      return [{ message, place: row, notes: [], column: cells.length, shifts: true }];
    }
    if (cells.length === header.length || delimiter !== ',') return [];
    const overflows = cells.slice(header.length).some(isWritten);
    // With nothing beyond the header, only a number in thousands is evidence of a split.
    const tail = overflows ? /^\d/ : /^\d{3}(?!\d)/;
    const column = cells.findLastIndex((cell, i) => i < header.length && isSplit(cell, cells[i + 1], tail));
    const [first, second] = [cells[column], cells[column + 1]];
    if (!first || !second || (isEveryRowLong && !overflows)) return [];
    // Commas in a note at the end of the row explain its length as well.
    if (!numeralOf(cells[header.length - 1]?.text || '0') && !/^\p{Sc}/u.test(first.text)) return [];
    const place = { source: row.source, start: first.start, end: second.end };
    return [{ message: data.splitNumber(`${first.text},${second.text}`), place, notes: [], column, shifts: true }];
  });
}

/** Whether nothing but a comma stands between the digits of two cells. */
function isSplit(first: Cell, second: Cell | undefined, tail: RegExp): boolean {
  if (second?.start !== first.end + 1) return false;
  const { text } = first.source;
  return /\d/.test(text.charAt(first.end - 1)) && tail.test(text.slice(second.start, second.end));
}
