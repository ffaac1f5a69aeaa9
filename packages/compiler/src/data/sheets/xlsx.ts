import { type CsvRecord, scanRecord } from '../csv/record.ts';
import { isBlank } from '../table/row.ts';
import { MergeFiller } from '../xlsx/merges.ts';
import type { Tab } from '../xlsx/tab.ts';
import { rowsBelow } from './csv.ts';
import { cellOf, emptyCell, type Page } from './page.ts';

/** A taller merged cell is a label beside the table, not a heading. */
const TALLEST_HEADING = 3;

export function tabPage(tab: Tab, found: CsvRecord): Page {
  const { source, merges, problems } = tab;
  const records = headerRecords(tab, found);
  const last = records.at(-1) ?? found;
  const width = Math.max(...records.map(({ cells }) => cells.length));
  const header = Array.from({ length: width }, (_, column) => {
    const lowest = records.findLast(({ cells }) => cells[column]?.text)?.cells[column];
    return lowest ? cellOf(lowest) : emptyCell(last);
  });

  const filler = new MergeFiller(source, merges, source.position(last.start).line, width);
  const rows = rowsBelow(last, ',').map((row) => {
    const cells = Array.from({ length: width }, (_, column) => {
      const merged = filler.covering(row.line, column);
      return merged ? { ...cellOf(merged), isMerged: true } : (row.cells[column] ?? emptyCell(row));
    });
    return { ...row, cells };
  });
  return { source, delimiter: ',', header, rows, problems };
}

/** Headings merged downwards join rows into one header, where a heading merged across has others under it. */
function headerRecords({ source, merges }: Tab, found: CsvRecord): CsvRecord[] {
  const { line } = source.position(found.start);
  const headings = merges.filter(({ top, bottom }) => top <= line && line <= bottom && bottom - top < TALLEST_HEADING);
  const top = Math.min(line, ...headings.slice(0, 1000).map((range) => range.top));
  const bottom = Math.max(line, ...headings.slice(0, 1000).map((range) => range.bottom));
  const hasGroups = headings.some(({ left, right }) => left < right);
  const records: CsvRecord[] = [];
  for (let at = top; at <= bottom; at++) {
    const record = scanRecord(source, source.lineSpan(at).start, ',');
    if (!isBlank(record.cells) && (at <= line || hasGroups)) records.push(record);
  }
  return records;
}
