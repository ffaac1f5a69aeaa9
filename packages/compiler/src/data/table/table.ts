import { data } from '../../diagnostics/catalogue/data.ts';
import { LIMITS } from '../../limits.ts';
import type { Source, Span } from '../../source/source.ts';
import { DATA_LIMITS } from '../limits.ts';
import { Fatal, type Reporter } from '../reporter.ts';
import type { Piece } from '../text.ts';
import { isDecimal } from './number.ts';
import { SeqFlags } from './seq.ts';

/** The header and rows that every table format comes down to. */
export class Table {
  readonly source: Source;
  readonly reporter: Reporter;
  /** Up to the last that is not empty. */
  names: readonly Piece[] = [];
  readonly rows: number[][] = [];
  /** For each row, the offset of the line that made it. */
  readonly origins: number[] = [];
  seq = new SeqFlags(0);
  #cells = 0;

  constructor(source: Source, reporter: Reporter) {
    this.source = source;
    this.reporter = reporter;
  }

  setHeader(cells: readonly Piece[]): void {
    const long = cells.find((cell) => cell.text.length > DATA_LIMITS.nameText);
    if (long) throw new Fatal(data.tooLarge(DATA_LIMITS.nameText, 'characters to a name'), long);
    this.names = cells.slice(0, cells.findLastIndex((cell) => cell.text !== '') + 1);
    this.seq = new SeqFlags(this.names.length);
    const [first] = this.names;
    if (first && this.names.every((name) => isDecimal(name.text))) this.reporter.report(data.numericHeader(), first);
  }

  add(values: number[], from: Span): void {
    this.#cells += values.length;
    if (this.rows.length === LIMITS.tableRows) throw new Fatal(data.tooLarge(LIMITS.tableRows, 'rows'), from);
    if (this.#cells > LIMITS.tableCells) throw new Fatal(data.tooLarge(LIMITS.tableCells, 'cells'), from);
    this.rows.push(values);
    this.origins.push(from.start);
  }
}
