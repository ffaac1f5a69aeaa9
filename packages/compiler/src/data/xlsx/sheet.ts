import { data } from '../../diagnostics/catalogue/data.ts';
import { quote } from '../../diagnostics/message.ts';
import { DATA_LIMITS } from '../limits.ts';
import { Fatal } from '../reporter.ts';
import { isDecimal } from '../table/number.ts';
import { formulaAsCsv, type Grid, textAsCsv } from './grid.ts';
import type { Attributes, PartHandler } from './part.ts';
import { joinCellText, RichText, withoutEscapes } from './strings.ts';
import { damaged } from './zip.ts';

/** A formula without a result, and where the grid shows it. */
export interface Uncached {
  readonly row: number;
  readonly column: number;
  readonly start: number;
  readonly end: number;
}

interface Cell {
  readonly type: string | undefined;
  /** The stored value. */
  v: string | undefined;
  /** The formula. */
  f: string | undefined;
}

/** Puts the stored values of a worksheet into a grid. */
export class SheetHandler implements PartHandler {
  readonly #grid: Grid;
  readonly #strings: readonly string[];
  readonly #uncached: Uncached[];
  readonly #inline = new RichText();
  #inData = false;
  #row = 0;
  #column = -1;
  #cell: Cell | undefined;
  #field: 'v' | 'f' | undefined;

  constructor(grid: Grid, strings: readonly string[], uncached: Uncached[]) {
    this.#grid = grid;
    this.#strings = strings;
    this.#uncached = uncached;
  }

  open(name: string, { r, t }: Attributes): void {
    if (name === 'sheetData') this.#inData = true;
    else if (!this.#inData) return;
    else if (name === 'row') {
      if (r !== undefined && !/^\d+$/.test(r)) throw damaged(`${quote(r)} is not the number of a row`);
      this.#row = r === undefined ? this.#row + 1 : Number(r);
      this.#column = -1;
    } else if (name === 'c') {
      if (r === undefined) this.#column++;
      else this.#goTo(r);
      this.#cell = { type: t, v: undefined, f: undefined };
    } else if (this.#cell && (name === 'v' || name === 'f')) {
      this.#field = name;
      this.#cell[name] = '';
    } else this.#inline.open(name);
  }

  text(text: string): void {
    if (!this.#cell) return;
    if (this.#field) this.#cell[this.#field] = joinCellText(this.#cell[this.#field] ?? '', text);
    else this.#inline.text(text);
  }

  close(name: string): void {
    this.#field = undefined;
    if (name === 'sheetData') this.#inData = false;
    else if (name === 'c' && this.#cell) {
      this.#put(this.#cell);
      this.#cell = undefined;
    } else this.#inline.close(name);
  }

  #goTo(reference: string): void {
    const [, letters, digits] = /^([A-Z]{1,7})(\d*)$/.exec(reference.toUpperCase()) ?? [];
    if (letters === undefined) throw damaged(`${quote(reference)} is not the name of a cell`);
    let column = 0;
    for (let i = 0; i < letters.length; i++) column = column * 26 + letters.charCodeAt(i) - 64;
    this.#column = column - 1;
    if (digits) this.#row = Number(digits);
  }

  #put(cell: Cell): void {
    const inline = this.#inline.take();
    // Only a formula for text can have an empty result. Writers that do not calculate leave others empty.
    const isUncached =
      cell.f !== undefined && !inline && (cell.type === 'str' ? cell.v === undefined : !cell.v?.trim());
    const csv = isUncached ? formulaAsCsv(cell.f ?? '') : textAsCsv(inline || this.#stored(cell));
    // A cell that is only formatted takes no room, however far away it is.
    if (csv === '') return;
    const grid = this.#grid;
    grid.moveTo(this.#row);
    grid.put(this.#column, csv);
    if (isUncached) {
      if (this.#uncached.length === DATA_LIMITS.errors) throw new Fatal(data.tooManyErrors(DATA_LIMITS.errors));
      this.#uncached.push({ row: this.#row, column: this.#column, start: grid.length - csv.length, end: grid.length });
    }
  }

  #stored({ type, v = '' }: Cell): string {
    if (type === 'str') return withoutEscapes(v);
    const value = v.trim();
    if (value === '') return '';
    if (type === 'b') return value === '0' || value === 'false' ? 'FALSE' : 'TRUE';
    if (type === 's') {
      const text = this.#strings[Number(value)];
      if (text === undefined) throw damaged(`it lacks the text of cell ${cellName(this.#row, this.#column)}`);
      return text;
    }
    // Excel stores 1.1 as 1.1000000000000001. The shortest form is the same double, and is what its user sees.
    return value.length > 15 && isDecimal(value) && Number.isFinite(Number(value)) ? String(Number(value)) : value;
  }
}

/** `B7` for row 7 and column 1. */
export function cellName(row: number, column: number): string {
  let letters = '';
  for (let rest = column; rest >= 0; rest = Math.floor(rest / 26) - 1) {
    letters = String.fromCharCode(65 + (rest % 26)) + letters;
  }
  return letters + row;
}
