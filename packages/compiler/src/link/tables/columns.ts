// Reads the columns that a lookup names. A faulty cell is reported, and a stand-in takes its place.
import type { Reporter } from '../../data/reporter.ts';
import { lookups } from '../../diagnostics/catalogue/lookups.ts';
import type { Message } from '../../diagnostics/message.ts';
import type { Cell, Sheet } from '../../nir/sheet.ts';
import { getOrCreate } from '../../util/collections.ts';
import { type Band, between, type KeyCells, keyCellsOf } from './bands.ts';
import { isBands, readKeyCell, readWord, unknownWord, type Vocabulary } from './key-cell.ts';

/** Cells with the same are read alike. A workbook's text may have another decimal mark than its numbers. */
function contentOf({ kind, text }: Cell): string {
  return kind === 'text' ? text : `\0${text}`;
}

export class ColumnReader {
  readonly #sheet: Sheet;
  readonly #type: Vocabulary['type'];
  readonly #reporter: Reporter;
  /** How many more unknown words get one. Later ones are only counted. */
  #suggestions = 20;

  constructor(sheet: Sheet, type: Vocabulary['type'], reporter: Reporter) {
    this.#sheet = sheet;
    this.#type = type;
    this.#reporter = reporter;
  }

  /** A column of key cells. */
  keys(column: number): KeyCells {
    const cellAt = (row: number): Cell => this.#cell(row, column);
    return keyCellsOf(
      this.#sheet.rows.length,
      (row) => contentOf(cellAt(row)),
      (row) => this.#keyCell(cellAt(row), this.#heading(column)),
    );
  }

  /** The columns whose headings are key cells, other than `taken`, and what those match. */
  headings(taken: readonly number[]): { columns: number[]; cells: KeyCells } {
    const found = this.#sheet.header.flatMap((cell, column) => {
      const read = taken.includes(column) || cell.text === '' ? '' : readKeyCell(cell.text, this.#vocabulary(cell));
      if (isBands(read)) return [{ column, bands: read }];
      // A heading that is nearly a key cell would otherwise lose its column in silence.
      if (typeof read !== 'string' && read.code !== 'bad-key-cell') this.#reporter.report(read, cell);
      return [];
    });
    const cells = keyCellsOf(found.length, Number, (i) => found[i]?.bands ?? []);
    return { columns: found.map(({ column }) => column), cells };
  }

  /** The bands that two columns make. */
  bands(lows: number, highs: number): KeyCells {
    return keyCellsOf(
      this.#sheet.rows.length,
      (row) => `${contentOf(this.#cell(row, lows))}\n${contentOf(this.#cell(row, highs))}`,
      (row) => {
        const [from, to] = [this.#cell(row, lows), this.#cell(row, highs)];
        const low = from.text === '' ? undefined : this.#bound(from, lows);
        const high = to.text === '' ? undefined : this.#bound(to, highs);
        if (low !== undefined && high !== undefined && low > high)
          this.#reporter.report(lookups.backwardBand(`${from.text} to ${to.text}`), from);
        return [between(low, high)];
      },
    );
  }

  /** A column whose nearest cell is sought. */
  bounds(column: number): KeyCells {
    return { cells: this.#numbers(column, (cell) => this.#bound(cell, column)), bands: undefined };
  }

  /** A column of results. A cell that has no value is NaN. */
  results(column: number, none: string | undefined): Float64Array {
    return this.#numbers(column, (cell) => {
      const text = cell.text.toLowerCase();
      if (text === '' || text === none?.trim().toLowerCase()) return Number.NaN;
      const value = this.#wordOrNumber(cell);
      if (value === undefined && text === 'n/a') return Number.NaN;
      const type = this.#type;
      const fault = (): Message =>
        type
          ? unknownWord(cell.text, type, this.#suggestions-- > 0)
          : lookups.badResult(cell.text, this.#heading(column));
      return this.#numberOrReport(value, cell, fault);
    });
  }

  /** Each distinct text is read, and reported, once. */
  #numbers(column: number, read: (cell: Cell) => number): Float64Array {
    const known = new Map<string, number>();
    return Float64Array.from(this.#sheet.rows, ({ cells }) => {
      const cell = cells[column] as Cell;
      return getOrCreate(known, contentOf(cell), () => read(cell));
    });
  }

  #keyCell(cell: Cell, heading: string): readonly Band[] {
    const read = cell.text === '' ? lookups.blankKey(heading) : readKeyCell(cell.text, this.#vocabulary(cell));
    if (isBands(read)) return read;
    if (typeof read !== 'string') this.#reporter.report(read, cell);
    else
      this.#reporter.report(
        this.#type ? unknownWord(read, this.#type, this.#suggestions-- > 0) : lookups.badKey(cell.text, heading),
        cell,
      );
    return [];
  }

  #bound(cell: Cell, column: number): number {
    const fault = (): Message => lookups.badBound(cell.text, this.#heading(column));
    return this.#numberOrReport(this.#wordOrNumber(cell), cell, fault);
  }

  #wordOrNumber(cell: Cell): number | Message | undefined {
    return readWord(cell.text, this.#vocabulary(cell)) ?? this.#sheet.numberOf(cell);
  }

  #numberOrReport(value: number | Message | undefined, cell: Cell, fault: () => Message): number {
    if (typeof value === 'number') return value;
    this.#reporter.report(value ?? fault(), cell);
    return Number.NaN;
  }

  #vocabulary(cell: Cell): Vocabulary {
    return { type: this.#type, readNumber: (part) => this.#sheet.numberOf(cell, part) };
  }

  #cell(row: number, column: number): Cell {
    return this.#sheet.rows[row]?.cells[column] as Cell;
  }

  #heading(column: number): string {
    return this.#sheet.header[column]?.text ?? '';
  }
}
