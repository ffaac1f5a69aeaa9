import { data } from '../../diagnostics/catalogue/data.ts';
import { readCsv } from '../csv/csv.ts';
import { findHeader } from '../csv/layout.ts';
import { SHEET } from '../table/dialect.ts';
import type { Table } from '../table/table.ts';
import { firstLine } from '../text.ts';
import { MergeFiller } from './merges.ts';
import { withLineBreaks } from './sheet-text.ts';
import type { Tab } from './tab.ts';
import type { TabEntry } from './workbook.ts';

/** Reads the first tab of a workbook as a grid of numbers. */
export function readFirstTab(table: Table, { merges, problems }: Tab, [first, ...others]: readonly TabEntry[]): void {
  const { source, reporter } = table;
  const found = findHeader(source, 0, SHEET);
  const header = found && {
    ...found,
    cells: found.cells.map((cell) => ({ ...cell, text: withLineBreaks(cell.text) })),
  };
  // The names are needed even if reading stops at the first error.
  if (header) table.setHeader(header.cells);
  if (first?.isHidden) reporter.report(data.hiddenSheet(first.name), firstLine(source));
  for (const { message, place } of problems) reporter.report(message, place);

  const isCover = !/^[",]*-?\.?\d[^a-z\n]*$/im.test(source.text.slice(header?.end));
  const names = others.map(({ name }) => name);
  if (first && isCover && names.length > 0) reporter.report(data.coverSheet(first.name, names), firstLine(source));
  if (!header) return;
  const filler = new MergeFiller(source, merges, source.position(header.start).line, table.names.length);
  readCsv(table, { dialect: SHEET, header }, merges.length > 0 ? filler : undefined);
}
