import type { Message } from '../diagnostics/message.ts';
import type { Problem } from '../diagnostics/sink.ts';
import type { Span } from '../source/source.ts';

/** A data file that is a table. Queries read it as a grid of numbers, and lookups as sheets of cells. */
export interface TableFile {
  /** The file's name, without folder and extension. */
  readonly name: string;
  readonly format: 'csv' | 'csvi' | 'csvm' | 'xlsx';
  /** The header of the grid. */
  readonly columns: readonly string[];
  /** The tabs of a workbook, in order. Other files have none. */
  readonly sheetNames: readonly string[];
  /** The line that made a row of the grid. */
  originOf(row: number): Line & { readonly sheet: string | undefined };
  /** What is wrong with the file as a grid of numbers. It matters only if one of the table's constants is used. */
  gridProblems(): readonly Problem[];
  /**
   * The cells as written, read on first use. The header is the row that holds the most of `columns`.
   * There is no sheet if the file has no such tab, or is a `.csvi`.
   */
  sheet(columns: readonly string[], tab?: string): Sheet | undefined;
}

export interface Line extends Span {
  /** From 1. In a workbook, the number of the row. */
  readonly line: number;
}

export interface Cell extends Span {
  /** Without quotes and outer space. A workbook's number has at most 15 digits, and its date reads `2026-07-01`. */
  readonly text: string;
  /** What a workbook says of it; in other files all is `text`. A `formula` is one that was never calculated. */
  readonly kind: 'text' | 'number' | 'date' | 'formula';
  /** It is covered by a merged cell, whose text and span it has. */
  readonly isMerged: boolean;
}

/** The rows that one line of a `.csvm` stands for share its span and its `line`. */
export interface Row extends Line {
  /** One for each column of the header. */
  readonly cells: readonly Cell[];
}

/** A header and the rows below it, in written order, without titles, blank rows and the notes at the end. */
export interface Sheet {
  /** The tab of a workbook. */
  readonly name: string | undefined;
  readonly source: Span['source'];
  readonly header: readonly Cell[];
  readonly rows: readonly Row[];
  /** The positions of the columns of a name, whatever its letter case and spacing. */
  columnsNamed(name: string): readonly number[];
  /**
   * The number that a cell shows, nothing if it shows none, or why it cannot be told.
   * `part` is the whole or a part of a key cell, where a comma may also stand between the items of a list.
   */
  numberOf(cell: Cell, part?: string): number | Message | undefined;
  /** What whoever reads these columns must be told. After an error, rows may be missing. */
  problemsOf(columns: readonly number[]): readonly Problem[];
}
