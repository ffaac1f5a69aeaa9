import { data } from '../../diagnostics/catalogue/data.ts';
import { LIMITS } from '../../limits.ts';
import type { Cell } from '../../nir/sheet.ts';
import { withLineFeeds } from '../../source/source.ts';
import { DATA_LIMITS } from '../limits.ts';
import { Fatal } from '../reporter.ts';
import { isDecimal } from '../table/number.ts';
import type { Piece } from '../text.ts';
import { damaged } from './zip.ts';

/** Stands for a line break inside a cell, so that a row stays on one line. */
const LINE_BREAK = '\u2424';

/** Writes a sheet out as comma-separated text, whose line N is row N. */
export class SheetText {
  /** The row being written, from 1. */
  row = 1;
  /** The length of the text so far. */
  length = 0;
  readonly #lines: string[] = [];
  #line: string[] = [];
  /** The column of the last cell on this line, from 0. */
  #column = -1;
  #cells = 0;

  moveTo(row: number): void {
    if (row > LIMITS.tableRows) throw new Fatal(data.tooLarge(LIMITS.tableRows, 'rows'));
    if (row < this.row) throw damaged('its rows are out of order');
    if (row === this.row) return;
    this.#write('\n'.repeat(row - this.row));
    this.#lines.push(this.#line.join(''));
    this.#line = [];
    this.#column = -1;
    this.row = row;
  }

  /** Writes a cell, given as it would stand in a CSV file. */
  put(column: number, csv: string): void {
    if (column <= this.#column) throw damaged('its cells are out of order');
    if (column >= DATA_LIMITS.columns) throw new Fatal(data.tooLarge(DATA_LIMITS.columns, 'cells to a line'));
    this.#cells += column - this.#column;
    if (this.#cells > LIMITS.tableCells) throw new Fatal(data.tooLarge(LIMITS.tableCells, 'cells'));
    this.#write(','.repeat(column - Math.max(0, this.#column)) + csv);
    this.#column = column;
  }

  toString(): string {
    return this.#lines.join('') + this.#line.join('');
  }

  #write(text: string): void {
    this.length += text.length;
    if (this.length > LIMITS.dataBytes) throw new Fatal(data.tooLarge(LIMITS.dataBytes, 'characters'));
    this.#line.push(text);
  }
}

/** Text that could pass for a number, a date or a formula is quoted, which is how `kindOf` tells it from those. */
export function textAsCsv(text: string): string {
  if (!/[,;"=\r\n]|^\s*[\d.+-]/.test(text)) return text;
  return `"${withLineFeeds(text).replaceAll('\n', LINE_BREAK).replaceAll('"', '""')}"`;
}

/** A formula is only shown, and is the one kind of cell that starts with an unquoted `=`. */
export function formulaAsCsv(formula: string): string {
  return `=${formula.replace(/[,;"\r\n].*/s, '…')}`;
}

export function withLineBreaks(cell: string): string {
  return cell.replaceAll(LINE_BREAK, '\n');
}

export function kindOf({ source, start, text }: Piece): Cell['kind'] {
  if (text === '' || source.text[start] === '"') return 'text';
  if (text.startsWith('=')) return 'formula';
  if (isDecimal(text)) return 'number';
  return /^\d{4}-/.test(text) ? 'date' : 'text';
}
