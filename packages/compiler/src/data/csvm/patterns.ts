import { data } from '../../diagnostics/catalogue/data.ts';
import { LIMITS } from '../../limits.ts';
import { mapped } from '../../util/collections.ts';
import { DATA_LIMITS } from '../limits.ts';
import { Fatal } from '../reporter.ts';
import { COMMA } from '../table/dialect.ts';
import { PlainReader } from '../table/plain.ts';
import { isBlank, RowReader } from '../table/row.ts';
import type { Table } from '../table/table.ts';
import { type Piece, pieceOf, trimSpace } from '../text.ts';
import { Extent, eachCombination } from './combinations.ts';
import type { Expander } from './expander.ts';
import { type Sortable, sortKeyOf, sortRows } from './sort.ts';

interface Row extends Sortable {
  readonly values: number[];
  /** Where its line starts. */
  readonly start: number;
}

/** Gathers the rows that the lines below the header stand for. */
export class Patterns {
  readonly #table: Table;
  readonly #expander: Expander;
  readonly #sorts: boolean;
  readonly #plain: PlainReader;
  readonly #reader: RowReader;
  readonly #extent = new Extent();
  readonly #rows: Row[] = [];

  constructor(table: Table, expander: Expander, sorts: boolean) {
    this.#table = table;
    this.#expander = expander;
    this.#sorts = sorts;
    this.#plain = new PlainReader(COMMA, table.names.length);
    this.#reader = new RowReader(table, COMMA);
  }

  add(line: Piece): void {
    const values = this.#plain.read(line.text, 0);
    if (values) {
      this.#extent.add(1, values.length, line.text.length, line);
      this.#addPlain(line.text.replace(/[ \t\xa0]/g, ''), values, line);
      return;
    }

    const cells = cellsOf(line);
    let room = LIMITS.tableRows - this.#extent.rows;
    const choices = mapped(cells, (cell) => {
      const texts = this.#expander.expand(cell, room);
      room /= Math.max(1, texts.length);
      return texts;
    });
    this.#extent.addPattern(choices, line);
    eachCombination(choices, (text) => {
      const values = this.#plain.read(text, 0);
      if (values) this.#addPlain(text, values, line);
      else this.#addOther(text, cells, line);
    });
  }

  /** Moves the rows into the table, in their final order. */
  finish(): void {
    const table = this.#table;
    if (table.reporter.failed) return;
    if (this.#sorts) sortRows(this.#rows, table.names.length);
    for (const { text, keys, values, start } of this.#rows) {
      table.add(values, { source: table.source, start, end: start });
      table.seq.add({ literals: keys === values ? values : undefined, texts: () => text.split(',').map(trimSpace) });
    }
  }

  #addPlain(text: string, values: number[], line: Piece): void {
    this.#reader.sawData();
    this.#rows.push({ text, values, keys: values, start: line.start });
  }

  #addOther(text: string, written: readonly Piece[], line: Piece): void {
    const { names, reporter } = this.#table;
    const cells = cellsOfRow(text, written, line);
    if (isBlank(cells)) {
      this.#reader.sawBlank(line);
      return;
    }

    const values = this.#reader.read(cells, line);
    const keys = cells.slice(0, names.length).map((cell, column) => {
      const key = sortKeyOf(cell.text);
      const isMisplaced = this.#sorts && key !== values[column] && !Number.isNaN(values[column]);
      if (isMisplaced) reporter.report(data.sortsOutOfPlace(cell.text, key), cell);
      return key;
    });
    if (!reporter.failed) this.#rows.push({ text, values, keys, start: line.start });
  }
}

export function cellsOf(line: Piece): Piece[] {
  const texts = line.text.split(',', DATA_LIMITS.columns + 1);
  if (texts.length > DATA_LIMITS.columns) throw new Fatal(data.tooLarge(DATA_LIMITS.columns, 'cells to a line'), line);
  let start = line.start;
  return mapped(texts, ({ length }) => {
    const cell = pieceOf(line.source, start, start + length);
    start += length + 1;
    return cell;
  });
}

/** The cells of one of the rows that a line stands for, each at the place where it was written. */
export function cellsOfRow(text: string, written: readonly Piece[], line: Piece): Piece[] {
  const texts = text.split(',');
  return texts.map((cell, column) => {
    // Where a variable has supplied several cells, they no longer line up with those written.
    const { source, start, end } = (texts.length === written.length && written[column]) || line;
    return { source, start, end, text: trimSpace(cell) };
  });
}
