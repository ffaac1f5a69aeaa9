import { data } from '../../diagnostics/catalogue/data.ts';
import type { Message } from '../../diagnostics/message.ts';
import type { Source } from '../../source/source.ts';
import { readCsv } from '../csv/csv.ts';
import { findHeader } from '../csv/layout.ts';
import { type DataFile, sourceOf } from '../file.ts';
import { fatalOf, type Reporter } from '../reporter.ts';
import { SHEET } from '../table/dialect.ts';
import type { Table } from '../table/table.ts';
import { firstLine } from '../text.ts';
import { Grid, withLineBreaks } from './grid.ts';
import { readPart } from './part.ts';
import { cellName, SheetHandler, type Uncached } from './sheet.ts';
import { readSharedStrings } from './strings.ts';
import { openWorkbook } from './workbook.ts';

/** The first sheet of a workbook as CSV, as far as it can be read. Diagnostics show this text. */
export function sheetSource(file: DataFile, reporter: Reporter): Source {
  const grid = new Grid();
  const uncached: Uncached[] = [];
  let hidden: Message | undefined;
  const fatal = fatalOf(() => {
    const workbook = openWorkbook(file.bytes);
    const { name, part, isHidden } = workbook.sheet;
    if (isHidden) hidden = data.hiddenSheet(name);
    readPart(workbook.zip, part, new SheetHandler(grid, readSharedStrings(workbook), uncached));
  });

  const source = sourceOf(file, grid.toString());
  if (hidden) reporter.report(hidden, firstLine(source));
  for (const { row, column, start, end } of uncached) {
    reporter.report(data.uncachedFormula(cellName(row, column)), { source, start, end });
  }
  if (fatal) reporter.report(fatal.problem, source.lineSpan(grid.row));
  return source;
}

export function readSheet(table: Table): void {
  const header = findHeader(table.source, 0, SHEET);
  if (!header) return;
  const cells = header.cells.map((cell) => ({ ...cell, text: withLineBreaks(cell.text) }));
  readCsv(table, { dialect: SHEET, header: { ...header, cells } });
}
