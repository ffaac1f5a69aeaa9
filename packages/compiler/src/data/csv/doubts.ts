import { data } from '../../diagnostics/catalogue/data.ts';
import { doubtIn, notationOf } from '../cells/marks.ts';
import { readNumber } from '../cells/number.ts';
import { rowsBelow } from '../sheets/csv.ts';
import type { Dialect } from '../table/dialect.ts';
import type { Table } from '../table/table.ts';
import type { CsvRecord } from './record.ts';

const DOUBTFUL = /[1-9]\d{0,2}[.,]\d{3}(?!\d)/;
const DOUBTFUL_IN_QUOTES = /"\s*[+-]?[1-9]\d{0,2}[.,]\d{3}\s*"/;
const PROOF = { '.': /\.(?:\d\d?(?!\d)|\d{4})|\b0\.\d/, ',': /,(?:\d\d?(?!\d)|\d{4})|\b0,\d/ };

/**
 * Warns of the columns that would be other numbers by the other decimal mark, in a file that does not show its own.
 * The grid keeps the mark that the delimiter gives it, since programs have been rated with those numbers.
 */
export function reportDoubts({ names, reporter, source }: Table, header: CsvRecord, dialect: Dialect): void {
  const { delimiter, decimalMark, isSheet } = dialect;
  // Nearly every file is cleared here, without being read again.
  const body = source.text.slice(header.end);
  if (delimiter === ',' ? !body.includes('"') || !DOUBTFUL_IN_QUOTES.test(body) : !DOUBTFUL.test(body)) return;
  if (!isSheet && PROOF[decimalMark].test(body)) return;

  const rows = rowsBelow(header, delimiter);
  const notation = notationOf(rows, delimiter);
  for (const column of names.keys()) {
    const cell = doubtIn(rows, column, notation);
    const value = cell && readNumber(cell.text, notation);
    if (cell && typeof value === 'number') reporter.report(data.doubtfulNumber(cell.text, value), cell);
  }
}
