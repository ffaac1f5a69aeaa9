import { data } from '../../diagnostics/catalogue/data.ts';
import type { Source } from '../../source/source.ts';
import { Fatal } from '../reporter.ts';
import { COMMA, type Dialect, dialectOf } from '../table/dialect.ts';
import { numberOf, plainForm } from '../table/number.ts';
import { endOfLine, firstLine, isSpace, LINE_FEED, type Piece } from '../text.ts';
import { type CsvRecord, scanRecord } from './record.ts';

export interface Layout {
  readonly dialect: Dialect;
  readonly header: CsvRecord | undefined;
  /** Nothing pointed to another delimiter, so the comma was assumed. */
  readonly assumed?: boolean;
  /** The file names its delimiter. */
  readonly isDeclared?: boolean;
}

// A spreadsheet that saves such a line again may quote it, and pads it like any other row.
const SEP_LINE = /^"?sep=(.)"?[,;\t ]*$/i;

/** Finds the delimiter and the header of a file that a spreadsheet may have saved. */
export function layoutOf(source: Source): Layout {
  const top = firstLine(source);
  const declared = SEP_LINE.exec(source.text.slice(0, top.end))?.[1];
  if (declared !== undefined) {
    if (/[\w"./+-]/.test(declared)) throw new Fatal(data.badDelimiter(declared), top);
    const dialect = dialectOf(declared);
    return { dialect, header: findHeader(source, top.end + 1, dialect), isDeclared: true };
  }

  for (const delimiter of [';', '\t']) {
    if (!lastLineHas(source.text, delimiter)) continue;
    const dialect = dialectOf(delimiter);
    const header = findHeader(source, 0, dialect);
    const names = filled(header?.cells ?? []);
    if (names.length >= 2 && !names.some((name) => name.text.includes(','))) return { dialect, header };
  }
  return { dialect: COMMA, header: findHeader(source, 0, COMMA), assumed: true };
}

/** The first row with two or more cells, unless those are numbers: then, as in one column, the first with any. */
export function findHeader(source: Source, from: number, dialect: Dialect): CsvRecord | undefined {
  const lastDelimiter = source.text.lastIndexOf(dialect.delimiter);
  let firstFilled: CsvRecord | undefined;
  for (let at = from; at < source.text.length && !(firstFilled && at > lastDelimiter); ) {
    const record = scanRecord(source, at, dialect.delimiter);
    const cells = filled(record.cells);
    if (cells.length > 0) firstFilled ??= record;
    if (cells.length > 1) return cells.every((cell) => isNumber(cell, dialect)) ? firstFilled : record;
    at = record.end + 1;
  }
  return firstFilled;
}

/** Another likely delimiter at or above the header, which would explain the errors of a file read with commas. */
export function rivalDelimiter(header: CsvRecord): Piece | undefined {
  const { source, end } = header;
  const found = /[;\t|]/.exec(source.text.slice(0, end));
  if (!found || !/[;\t|]/.test(header.cells.map((cell) => cell.text).join())) return undefined;
  return { source, start: found.index, end: found.index + 1, text: found[0] };
}

function filled(cells: readonly Piece[]): Piece[] {
  return cells.filter((cell) => cell.text !== '');
}

function isNumber(cell: Piece, dialect: Dialect): boolean {
  return !Number.isNaN(numberOf(plainForm(cell.text, dialect) ?? ''));
}

/** Whether the last line that is not blank has `char` outside quotes. */
function lastLineHas(text: string, char: string): boolean {
  let last = text.length - 1;
  while (isSpace(text.charCodeAt(last)) || text.charCodeAt(last) === LINE_FEED) last--;
  let quoted = false;
  for (let at = endOfLine(text, last) - 1; at >= 0 && (quoted || text[at] !== '\n'); at--) {
    if (text[at] === '"') quoted = !quoted;
    else if (text[at] === char && !quoted) return true;
  }
  return false;
}
