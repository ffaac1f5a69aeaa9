import { data } from '../../diagnostics/catalogue/data.ts';
import type { Message } from '../../diagnostics/message.ts';
import { DATA_LIMITS } from '../limits.ts';
import { Fatal } from '../reporter.ts';
import { readDateStyles } from './dates.ts';
import { cellName, type StoredCell } from './sheet.ts';
import { formulaAsCsv, type SheetText, textAsCsv } from './sheet-text.ts';
import { readSharedStrings, withoutEscapes } from './strings.ts';
import { dateText, numberText, type Reading } from './values.ts';
import type { Workbook } from './workbook.ts';
import { damaged } from './zip.ts';

/** What is to be said of a cell, and where the text shows it. */
export interface Remark {
  readonly message: Message;
  readonly row: number;
  readonly column: number;
  readonly start: number;
  readonly end: number;
}

/** Writes the cells of a worksheet as text, and notes those whose values cannot be trusted. */
export class CellWriter {
  readonly #workbook: Workbook;
  readonly #text: SheetText;
  readonly #reading: Reading;
  readonly #strings: readonly string[];
  readonly #isDate: readonly boolean[];
  readonly #remarks: Remark[] = [];
  /** Formulas with the result 0, in a workbook that says that it needs calculating. */
  readonly #zeros: Remark[] = [];
  #hasResults = false;
  /** The columns that have had the remark that one cell makes for all. */
  readonly #remarked = new Set<string>();

  constructor(workbook: Workbook, text: SheetText, reading: Reading) {
    this.#workbook = workbook;
    this.#text = text;
    this.#reading = reading;
    this.#strings = readSharedStrings(workbook);
    this.#isDate = reading === 'shown' || workbook.countsFrom1904 ? readDateStyles(workbook) : [];
  }

  put(cell: StoredCell, inline: string): void {
    // Only a formula for text can have an empty result. Writers that do not calculate leave others empty.
    const isUncached =
      cell.f !== undefined && !inline && (cell.type === 'str' ? cell.v === undefined : !cell.v?.trim());
    const csv = isUncached ? formulaAsCsv(cell.f ?? '') : inline ? textAsCsv(inline) : this.#csvOf(cell);
    // A cell that is only formatted takes no room, however far away it is.
    if (csv === '') return;
    this.#text.moveTo(cell.row);
    this.#text.put(cell.column, csv);

    const { countsFrom1904, calculation } = this.#workbook;
    if (isUncached) this.#note(this.#remarks, data.uncachedFormula(cellName(cell)), cell, csv);
    else if (cell.f !== undefined && calculation !== 'done' && csv === '0')
      this.#note(this.#zeros, data.placeholderResult(cellName(cell)), cell, csv);
    else if (cell.f !== undefined) {
      this.#hasResults = true;
      if (calculation === 'manual') this.#noteOnce(data.manualCalculation(), cell, csv);
    }
    if (countsFrom1904 && this.#reading === 'stored' && this.#isDate[Number(cell.style)] && /^\d/.test(csv))
      this.#noteOnce(data.datesFrom1904(), cell, csv);
  }

  /** Where other formulas have results, a writer was given them, and a 0 may be one too. */
  remarks(): Remark[] {
    const asWarning = (zero: Remark): Remark => ({ ...zero, message: data.doubtfulResult(cellName(zero)) });
    return [...this.#remarks, ...(this.#hasResults ? this.#zeros.map(asWarning) : this.#zeros)];
  }

  #noteOnce(message: Message, cell: StoredCell, csv: string): void {
    const key = `${message.code} ${cell.column}`;
    if (!this.#remarked.has(key)) this.#note(this.#remarks, message, cell, csv);
    this.#remarked.add(key);
  }

  #note(remarks: Remark[], message: Message, { row, column }: StoredCell, csv: string): void {
    if (remarks.length === DATA_LIMITS.errors) throw new Fatal(data.tooManyErrors(DATA_LIMITS.errors));
    remarks.push({ message, row, column, start: this.#text.length - csv.length, end: this.#text.length });
  }

  #csvOf(cell: StoredCell): string {
    const { type, style = 0, v = '' } = cell;
    // Some writers mark every formula as giving text.
    const isMislabelled = cell.f !== undefined && (String(Number(v)) === v || /^-?\d\.\d{15,}$/.test(v));
    if (type === 'str' && !isMislabelled) return textAsCsv(withoutEscapes(v));
    const value = v.trim();
    if (value === '') return '';
    if (type === 'b') return value === '0' || value === 'false' ? 'FALSE' : 'TRUE';
    if (type === 's') {
      const text = this.#strings[Number(value)];
      if (text === undefined) throw damaged(`it lacks the text of cell ${cellName(cell)}`);
      return textAsCsv(text);
    }
    if (type === 'd' && this.#reading === 'shown' && /^\d{4}-\d\d-\d\d/.test(value)) return value.slice(0, 10);
    if (Number.isNaN(Number(value))) return textAsCsv(value);
    return this.#isDate[Number(style)]
      ? dateText(value, this.#reading, this.#workbook.countsFrom1904)
      : numberText(value, this.#reading);
  }
}
