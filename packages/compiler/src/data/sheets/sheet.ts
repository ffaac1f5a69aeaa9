import { data } from '../../diagnostics/catalogue/data.ts';
import type { Message } from '../../diagnostics/message.ts';
import { type Problem, Sink } from '../../diagnostics/sink.ts';
import type { Cell, Row, Sheet } from '../../nir/sheet.ts';
import type { Source } from '../../source/source.ts';
import { getOrCreate, groupBy } from '../../util/collections.ts';
import { dayNumberIn } from '../cells/day-numbers.ts';
import { doubtIn, notationOf } from '../cells/marks.ts';
import { type Notation, readNumber } from '../cells/number.ts';
import { Reporter } from '../reporter.ts';
import { type ColumnProblem, looseName, type Page } from './page.ts';
import { dataRows, shapeProblems, withWidth } from './rows.ts';

const STORED: Notation = { mark: '.', isSettled: true, delimiter: ',' };

export class PageSheet implements Sheet {
  readonly name: string | undefined;
  readonly source: Source;
  readonly header: readonly Cell[];
  readonly rows: readonly Row[];
  readonly #positions: ReadonlyMap<string, number[]>;
  readonly #notation: Notation;
  readonly #problems: readonly ColumnProblem[];
  readonly #problemsByColumns = new Map<string, readonly Problem[]>();

  constructor(page: Page) {
    const rows = dataRows(page);
    this.name = page.source.sheet;
    this.source = page.source;
    this.header = page.header.slice(0, page.header.findLastIndex((cell) => cell.text !== '') + 1);
    this.rows = rows.map((row) => withWidth(row, this.header.length));
    this.#positions = groupBy([...this.header.keys()], (column) => looseName(this.header[column]?.text ?? ''));
    this.#problems = [...page.problems, ...shapeProblems(page, rows)];
    this.#notation = notationOf([{ cells: this.header }, ...this.rows], page.delimiter);
  }

  columnsNamed(name: string): readonly number[] {
    return this.#positions.get(looseName(name)) ?? [];
  }

  numberOf(cell: Cell, part?: string): number | Message | undefined {
    const text = part ?? cell.text;
    const notation = cell.kind === 'text' ? this.#notation : STORED;
    const value = readNumber(text, notation);
    if (value === 'ambiguous') return data.otherMark(text, notation.mark, notation.isSettled);
    const mayBeList = part !== undefined && notation.delimiter === ',' && notation.mark === ',';
    return mayBeList && /^[1-9]\d*,[1-9]\d?$/.test(text) ? data.numberOrList(text) : value;
  }

  problemsOf(columns: readonly number[]): readonly Problem[] {
    return getOrCreate(this.#problemsByColumns, columns.join(), () => {
      const sink = new Sink();
      const reporter = new Reporter(sink);
      const read = new Set(columns);
      const last = columns.reduce((a, b) => Math.max(a, b), -1);
      for (const { message, place, notes, column, shifts } of this.#problems) {
        if (column === undefined || (shifts ? column <= last : read.has(column)))
          reporter.report(message, place, ...notes);
      }
      const notation = this.#notationShownBy(columns);
      for (const column of read) {
        this.#reportDoubt(column, notation, reporter);
        const serial = dayNumberIn(this.rows, column, this.header[column]?.text ?? '');
        if (serial) reporter.report(data.dayNumber(serial.text), serial);
      }
      reporter.finish();
      return sink.problems;
    });
  }

  /** Between commas, a `1,5` among the notes is as likely a list, and is too little to make `1.250` thousands. */
  #notationShownBy(columns: readonly number[]): Notation {
    const notation = this.#notation;
    if (notation.delimiter !== ',' || notation.mark !== ',') return notation;
    const read = this.rows.map(({ cells }) => ({ cells: columns.flatMap((column) => cells[column] ?? []) }));
    return { ...notation, isSettled: notationOf(read, ',').mark === ',' };
  }

  #reportDoubt(column: number, notation: Notation, reporter: Reporter): void {
    const cell = doubtIn(this.rows, column, notation);
    const value = cell && this.numberOf(cell);
    if (cell && typeof value === 'number') reporter.report(data.doubtfulNumber(cell.text, value), cell);
  }
}
