import { data } from '../../diagnostics/catalogue/data.ts';
import type { Source, Span } from '../../source/source.ts';
import type { Dialect } from '../table/dialect.ts';
import { isDecimal, plainForm } from '../table/number.ts';
import { PlainReader } from '../table/plain.ts';
import { isBlank, RowReader } from '../table/row.ts';
import type { Line } from '../table/seq.ts';
import type { Table } from '../table/table.ts';
import type { MergeFiller } from '../xlsx/merges.ts';
import { reportDoubts } from './doubts.ts';
import { type Layout, layoutOf, rivalDelimiter } from './layout.ts';
import { type CsvRecord, scanRecord } from './record.ts';

/** Takes a row and the line that it is on. The further rows of a line with `;` come with the same `line`. */
export type RowConsumer = (values: number[], line: Line & Span) => void;

export function readCsv(table: Table, layout = layoutOf(table.source), merges?: MergeFiller): void {
  readRows(table, layout, appendTo(table), merges);
}

export function appendTo(table: Table): RowConsumer {
  let last: Line | undefined;
  return (values, line) => {
    table.add(values, line);
    // A short row would cost the flags as much as a whole one.
    if (line !== last && !table.reporter.failed) table.seq.add(line);
    last = line;
  };
}

/** Sets the header of `table`, and hands over each row below it. */
export function readRows(table: Table, layout: Layout, consume: RowConsumer, merges?: MergeFiller): void {
  const { dialect, header, assumed } = layout;
  if (!header) return;
  const { source, reporter } = table;
  table.setHeader(header.cells);
  if (header.unclosed) reporter.report(data.unclosedQuote(), header.unclosed);
  const plain = new PlainReader(dialect, table.names.length);
  const rows = new RowReader(table, dialect);

  const readRecord = (record: CsvRecord): void => {
    if (record.unclosed) reporter.report(data.unclosedQuote(), record.unclosed);
    else if (isBlank(record.cells)) rows.sawBlank(record);
    else {
      const texts = textsAsWritten(record, dialect);
      const literals = texts.length >= table.names.length && texts.every(isDecimal) ? texts.map(Number) : undefined;
      const line = { source, start: record.start, end: record.end, literals, texts: () => texts };
      for (const { offset } of record.breaks)
        reporter.report(data.rowBreak(), { source, start: offset, end: offset + 1 });
      for (const row of rowsOf(record)) if (!isBlank(row.cells)) consume(rows.read(row.cells, row), line);
    }
  };

  for (let at = header.end + 1; at < source.text.length; ) {
    const values = plain.read(source.text, at);
    if (values) {
      rows.sawData();
      consume(values, new PlainLine(source, at, plain.end, values, dialect));
      at = plain.end + 1;
    } else {
      const record = scanRecord(source, at, dialect.delimiter, dialect.delimiter === ',');
      readRecord(merges && !isBlank(record.cells) ? merges.filled(record) : record);
      at = record.end + 1;
    }
  }

  if (!reporter.failed) reportDoubts(table, header, dialect);
  const rival = assumed && reporter.failed && rivalDelimiter(header);
  if (rival) reporter.report(data.doubtfulDelimiter(rival.text), rival);
}

/** The reference pastes lines into the text of a matrix, where `;` ends a row. Tables lean on that. */
function rowsOf(record: CsvRecord): (Span & Pick<CsvRecord, 'cells'>)[] {
  if (record.breaks.length === 0) return [record];
  const ends = [...record.breaks, { offset: record.end, cells: record.cells.length }];
  return ends.map(({ offset, cells }, i) => ({
    source: record.source,
    start: (ends[i - 1]?.offset ?? record.start - 1) + 1,
    end: offset,
    cells: record.cells.slice(ends[i - 1]?.cells ?? 0, cells),
  }));
}

/** The cells between delimiters, in plain form. Two with a `;` between them count as one. */
function textsAsWritten({ cells, breaks }: CsvRecord, dialect: Dialect): string[] {
  const texts = cells.map((cell) => plainForm(cell.text, dialect) ?? cell.text);
  if (breaks.length === 0) return texts;
  const afterBreak = new Set(breaks.map((rowBreak) => rowBreak.cells));
  const joined: string[] = [];
  for (const [i, text] of texts.entries()) joined.push(afterBreak.has(i) ? `${joined.pop()};${text}` : text);
  return joined;
}

/** A line that took the fast path. Its text is cut up only if it is asked for. */
class PlainLine implements Line, Span {
  declare readonly source: Source;
  declare readonly start: number;
  declare readonly end: number;
  declare readonly literals: readonly number[];
  declare readonly dialect: Dialect;

  constructor(source: Source, start: number, end: number, literals: readonly number[], dialect: Dialect) {
    this.source = source;
    this.start = start;
    this.end = end;
    this.literals = literals;
    this.dialect = dialect;
  }

  texts(): string[] {
    return textsAsWritten(scanRecord(this.source, this.start, this.dialect.delimiter), this.dialect);
  }
}
