import { data } from '../../diagnostics/catalogue/data.ts';
import type { Source, Span } from '../../source/source.ts';
import { DATA_LIMITS } from '../limits.ts';
import { Fatal } from '../reporter.ts';
import { isSpace, LINE_FEED, type Piece, pieceOf, trimSpace } from '../text.ts';

const QUOTE = 34;
const SEMICOLON = 59;

/** The cells of a line, or of several where a quoted cell holds a line end. A cell's span includes its quotes. */
export interface CsvRecord extends Span {
  readonly cells: readonly Piece[];
  /** Each `;` that ends a row, with the number of cells before it. */
  readonly breaks: readonly { offset: number; cells: number }[];
  readonly unclosed: Span | undefined;
}

/** Reads the record at `start`. With `breaksRows`, a `;` ends a cell as the delimiter does. */
export function scanRecord(source: Source, start: number, delimiter: string, breaksRows = false): CsvRecord {
  const { text } = source;
  const between = delimiter.charCodeAt(0);
  const rowBreak = breaksRows ? SEMICOLON : between;
  const cells: Piece[] = [];
  const breaks = [];
  let unclosed: Span | undefined;

  for (let at = start; ; at++) {
    while (isSpace(text.charCodeAt(at)) && text.charCodeAt(at) !== between) at++;
    const from = at;
    const close = text.charCodeAt(from) === QUOTE ? closingQuote(text, from) : undefined;
    if (close === -1) unclosed = { source, start: from, end: from + 1 };
    else if (close !== undefined) at = close;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === between || code === LINE_FEED || code === rowBreak) break;
    }

    const cell = pieceOf(source, from, at);
    // Where text follows the closing quote, the quotes are just part of the text.
    cells.push(close === cell.end - 1 ? unquoted(cell) : cell);
    if (cells.length > DATA_LIMITS.columns)
      throw new Fatal(data.tooLarge(DATA_LIMITS.columns, 'cells to a line'), cell);
    if (at === text.length || text.charCodeAt(at) === LINE_FEED) {
      return { source, start, end: at, cells, breaks, unclosed };
    }
    if (text.charCodeAt(at) !== between) breaks.push({ offset: at, cells: cells.length });
  }
}

function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at;
}

function unquoted({ source, start, end, text }: Piece): Piece {
  const inner = text.slice(1, -1);
  return { source, start, end, text: trimSpace(inner.includes('"') ? inner.split('""').join('"') : inner) };
}
