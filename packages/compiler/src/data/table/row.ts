import { data } from '../../diagnostics/catalogue/data.ts';
import type { Span } from '../../source/source.ts';
import { getOrCreate } from '../../util/collections.ts';
import type { Reporter } from '../reporter.ts';
import type { Piece } from '../text.ts';
import type { Dialect } from './dialect.ts';
import { numberOf, octalNumeral, plainForm } from './number.ts';
import type { Table } from './table.ts';

/** Turns the cells of rows into numbers, and reports whatever is odd about them. */
export class RowReader {
  readonly #names: readonly Piece[];
  readonly #reporter: Reporter;
  readonly #dialect: Dialect;
  /** The first fraction of each value in each column. */
  readonly #fractions = new Map<string, Piece>();
  /** The first of the blank rows since the last with data. They matter only if data follows. */
  #blank: Span | undefined;

  constructor({ names, reporter }: Table, dialect: Dialect) {
    this.#names = names;
    this.#reporter = reporter;
    this.#dialect = dialect;
  }

  sawBlank(row: Span): void {
    this.#blank ??= row;
  }

  sawData(): void {
    if (!this.#blank) return;
    this.#reporter.report(data.blankRow(), this.#blank);
    this.#blank = undefined;
  }

  /** The values of a row that is not blank. A bad cell is reported, and is NaN. */
  read(cells: readonly Piece[], row: Span): number[] {
    this.sawData();
    const width = this.#names.length;
    const length = Math.max(width, cells.findLastIndex((cell) => cell.text !== '') + 1);
    const missing = this.#names[cells.length];
    if (missing && !this.#dialect.isSheet) {
      this.#reporter.report(data.shortRow(cells.length, width, missing.text), row);
      return cells.map((cell, column) => (cell.text === '' ? 0 : this.#value(cell, column)));
    }

    const kept = cells.slice(0, length);
    while (kept.length < width) kept.push({ source: row.source, start: row.end, end: row.end, text: '' });
    const extra = kept[width];
    if (extra) this.#reporter.report(data.extraCells(length - width), extra);
    return kept.map((cell, column) => this.#value(cell, column));
  }

  #value(cell: Piece, column: number): number {
    const name = this.#names[column]?.text;
    if (cell.text === '') {
      this.#reporter.report(data.emptyCell(name), cell);
      return 0;
    }
    const plain = plainForm(cell.text, this.#dialect);
    const value = plain === undefined ? Number.NaN : numberOf(plain);
    if (plain === undefined || Number.isNaN(value)) {
      this.#refuse(cell, name, plain === undefined);
      return value;
    }

    const isFraction = plain.includes('/');
    if (isFraction) this.#reportFraction(cell, column, value);
    const octal = (isFraction || plain[1] === '0') && octalNumeral(plain);
    if (octal) this.#reporter.report(data.octalCell(cell.text, octal, Number.parseInt(octal, 8)), cell);
    return value;
  }

  /** Fractions that differ as text and not as numbers were hardly meant as numbers. */
  #reportFraction(cell: Piece, column: number, value: number): void {
    const first = getOrCreate(this.#fractions, `${column} ${value}`, () => cell);
    const isSame = first.text.replace(/\s/g, '') === cell.text.replace(/\s/g, '');
    if (isSame) this.#reporter.report(data.fraction(cell.text, value), cell);
    else
      this.#reporter.report(data.sameFractions(cell.text, first.text, value), cell, {
        place: first,
        text: 'the other',
      });
  }

  #refuse(cell: Piece, column: string | undefined, hasStrayMark: boolean): void {
    const { decimalMark, isSheet } = this.#dialect;
    // The sheet has reported its formulas without results, which alone start with an unquoted `=`.
    if (isSheet && cell.source.text[cell.start] === '=') return;
    const isDate = /^\d+\.\d\d?\.\d+$/.test(cell.text);
    const isAmbiguous = hasStrayMark && !isDate && /^[+-]?[\d.,]+(?:[eE][+-]?\d+)?$/.test(cell.text);
    const message = isAmbiguous
      ? data.ambiguousNumber(cell.text, decimalMark, column)
      : data.badCell(cell.text, column, isSheet);
    this.#reporter.report(message, cell);
  }
}

export function isBlank(cells: readonly Piece[]): boolean {
  return cells.every((cell) => cell.text === '');
}
