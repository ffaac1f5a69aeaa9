import type { Problem } from '../../diagnostics/sink.ts';
import type { Cell, Row } from '../../nir/sheet.ts';
import type { Source, Span } from '../../source/source.ts';
import type { Piece } from '../text.ts';
import { kindOf, withLineBreaks } from '../xlsx/sheet-text.ts';

/** A problem that concerns only those who read its column, if it has one. */
export interface ColumnProblem extends Problem {
  readonly column?: number;
  /** It concerns the columns to the right as well. */
  readonly shifts?: boolean;
}

/** What a format makes of a file or a tab. All that follows is the same for every format. */
export interface Page {
  readonly source: Source;
  readonly delimiter: string;
  readonly header: readonly Cell[];
  /** Without blank rows. They may be shorter or longer than the header. */
  readonly rows: readonly Row[];
  readonly problems: readonly ColumnProblem[];
}

export function cellOf(piece: Piece): Cell {
  const { source, start, end, text } = piece;
  if (source.sheet === undefined) return { source, start, end, text, kind: 'text', isMerged: false };
  return { source, start, end, text: withLineBreaks(text), kind: kindOf(piece), isMerged: false };
}

export function emptyCell({ source, end }: Span): Cell {
  return cellOf({ source, start: end, end, text: '' });
}

export function rowOf({ source, start, end }: Span, cells: readonly Cell[]): Row {
  return { source, start, end, line: source.position(start).line, cells };
}

/** The form in which the names of columns and sheets are compared. */
export function looseName(name: string): string {
  return name
    .normalize('NFC')
    .toLowerCase()
    .replace(/[\s_\u2424-]+/g, ' ')
    .trim();
}
