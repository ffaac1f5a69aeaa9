import { data } from '../../diagnostics/catalogue/data.ts';
import { LIMITS } from '../../limits.ts';
import type { Row } from '../../nir/sheet.ts';
import { mapped } from '../../util/collections.ts';
import { type CsvRecord, scanRecord } from '../csv/record.ts';
import { Fatal } from '../reporter.ts';
import { isBlank } from '../table/row.ts';
import { cellOf, type Page, rowOf } from './page.ts';

export function csvPage(header: CsvRecord, delimiter: string): Page {
  const { source } = header;
  if (header.unclosed) throw new Fatal(data.unclosedQuote(), header.unclosed);
  const rows = rowsBelow(header, delimiter);
  return { source, delimiter, header: header.cells.map(cellOf), rows, problems: [] };
}

export function rowsBelow(header: CsvRecord, delimiter: string): Row[] {
  const { source } = header;
  const rows: Row[] = [];
  for (let at = header.end + 1, cells = 0; at < source.text.length; ) {
    const record = scanRecord(source, at, delimiter);
    at = record.end + 1;
    if (record.unclosed) throw new Fatal(data.unclosedQuote(), record.unclosed);
    if (isBlank(record.cells)) continue;
    cells += Math.max(record.cells.length, header.cells.length);
    if (rows.length === LIMITS.tableRows) throw new Fatal(data.tooLarge(LIMITS.tableRows, 'rows'), record);
    if (cells > LIMITS.tableCells) throw new Fatal(data.tooLarge(LIMITS.tableCells, 'cells'), record);
    rows.push(rowOf(record, mapped(record.cells, cellOf)));
  }
  return rows;
}
