import type { Source } from '../../source/source.ts';
import { type CsvRecord, scanRecord } from '../csv/record.ts';
import type { Piece } from '../text.ts';

/** Cells that are merged into one. Rows count from 1, and columns from 0. */
export interface Range {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** Tells which merged cell covers a place, for the rows below a header, asked in order. */
export class MergeFiller {
  readonly #source: Source;
  readonly #width: number;
  /** Those that have not started yet, the next one last. */
  readonly #waiting: Range[];
  /** For each column, the last to have started in it. */
  readonly #started: ({ range: Range; cell: Piece | undefined } | undefined)[] = [];
  #record: CsvRecord | undefined;

  constructor(source: Source, ranges: readonly Range[], headerLine: number, width: number) {
    this.#source = source;
    this.#width = width;
    this.#waiting = ranges.filter(({ top }) => top > headerLine).sort((a, b) => b.top - a.top);
  }

  /** The first cell of the range that covers a place, unless that is the place itself. */
  covering(line: number, column: number): Piece | undefined {
    for (let next = this.#waiting.at(-1); next && next.top <= line; next = this.#waiting.at(-1)) {
      this.#waiting.pop();
      this.#start(next);
    }
    const { range, cell } = this.#started[column] ?? {};
    return range && line <= range.bottom && (line > range.top || column > range.left) ? cell : undefined;
  }

  /** A row whose empty cells have the text of the merged cells that cover them. */
  filled(record: CsvRecord): CsvRecord {
    const { source, end } = record;
    const { line } = source.position(record.start);
    const cells = Array.from({ length: Math.max(this.#width, record.cells.length) }, (_, column) => {
      const own = record.cells[column] ?? { source, start: end, end, text: '' };
      return (own.text === '' && this.covering(line, column)) || own;
    });
    return { ...record, cells };
  }

  #start(range: Range): void {
    const { start } = this.#source.lineSpan(range.top);
    if (this.#record?.start !== start) this.#record = scanRecord(this.#source, start, ',');
    const started = { range, cell: this.#record.cells[range.left] };
    for (let column = range.left; column <= range.right && column < this.#width; column++)
      this.#started[column] = started;
  }
}
