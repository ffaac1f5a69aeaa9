import { data } from '../../diagnostics/catalogue/data.ts';
import { quote } from '../../diagnostics/message.ts';
import { LIMITS } from '../../limits.ts';
import { Fatal } from '../reporter.ts';
import type { Range } from './merges.ts';
import type { Attributes, PartHandler } from './part.ts';
import { joinCellText, RichText } from './strings.ts';
import { damaged } from './zip.ts';

/** A cell as a worksheet stores it. */
export interface StoredCell {
  readonly row: number;
  readonly column: number;
  readonly type: string | undefined;
  readonly style: string | undefined;
  /** The stored value. */
  v: string | undefined;
  /** The formula. */
  f: string | undefined;
}

/** Hands over the cells of a worksheet, each with its inline text, and gathers the merged ranges. */
export class SheetHandler implements PartHandler {
  readonly merges: Range[] = [];
  readonly #take: (cell: StoredCell, inline: string) => void;
  readonly #inline = new RichText();
  #inData = false;
  #row = 0;
  #column = -1;
  #cell: StoredCell | undefined;
  #field: 'v' | 'f' | undefined;
  #mergedColumns = 0;

  constructor(take: (cell: StoredCell, inline: string) => void) {
    this.#take = take;
  }

  open(name: string, { r, t, s, ref }: Attributes): void {
    if (name === 'sheetData') this.#inData = true;
    else if (name === 'mergeCell') this.#merge(ref ?? '');
    else if (!this.#inData) return;
    else if (name === 'row') {
      if (r !== undefined && !/^\d+$/.test(r)) throw damaged(`${quote(r)} is not the number of a row`);
      this.#row = r === undefined ? this.#row + 1 : Number(r);
      this.#column = -1;
    } else if (name === 'c') {
      const { row, column } = r === undefined ? { row: 0, column: this.#column + 1 } : placeOf(r);
      this.#row = row || this.#row;
      this.#column = column;
      this.#cell = { row: this.#row, column, type: t, style: s, v: undefined, f: undefined };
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
      this.#take(this.#cell, this.#inline.take());
      this.#cell = undefined;
    } else this.#inline.close(name);
  }

  #merge(reference: string): void {
    const [first, last] = reference.replaceAll('$', '').split(':', 2);
    if (!first || !last || !/^[A-Z]/i.test(first)) return;
    const [from, to] = [placeOf(first), placeOf(last)];
    this.#mergedColumns += Math.max(1, to.column - from.column + 1);
    if (this.#mergedColumns > LIMITS.tableCells) throw new Fatal(data.tooLarge(LIMITS.tableCells, 'merged cells'));
    this.merges.push({ top: from.row, left: from.column, bottom: to.row, right: to.column });
  }
}

/** The row is 0 if the reference leaves it out. */
function placeOf(reference: string): { row: number; column: number } {
  const [, letters, digits] = /^([A-Z]{1,7})(\d*)$/.exec(reference.toUpperCase()) ?? [];
  if (letters === undefined) throw damaged(`${quote(reference)} is not the name of a cell`);
  let column = 0;
  for (let i = 0; i < letters.length; i++) column = column * 26 + letters.charCodeAt(i) - 64;
  return { row: Number(digits), column: column - 1 };
}

/** `B7` for row 7 and column 1. */
export function cellName({ row, column }: Pick<StoredCell, 'row' | 'column'>): string {
  let letters = '';
  for (let rest = column; rest >= 0; rest = Math.floor(rest / 26) - 1) {
    letters = String.fromCharCode(65 + (rest % 26)) + letters;
  }
  return letters + row;
}
