// A table is only constants: a matrix `X_RATE_TABLE`, and for each column its position `X_RATE_TABLE_C` and a flag
// `X_RATE_TABLE_C_IS_SEQ`. This is the one place that reads meaning into those names.
import { upperAscii } from '../data/text.ts';
import { getOrCreate } from '../util/collections.ts';
import type { Sym } from './symbol.ts';

const MATRIX_SUFFIX = '_RATE_TABLE';
const FLAG_SUFFIX = '_IS_SEQ';
const DEFAULT_DESCRIPTION = /^Position of the column (.+)$/;

export interface Column {
  /** Its heading, or else the name by which a query asks for it. */
  readonly name: string;
  readonly position: Sym;
  /** Whether it claims to be sorted. */
  readonly flag: Sym;
}

/** The matrix that a name belongs to by its spelling, whether or not either is defined. */
export function matrixNameIn(name: string): string | undefined {
  const end = name.indexOf(MATRIX_SUFFIX);
  return end < 0 ? undefined : name.slice(0, end + MATRIX_SUFFIX.length);
}

/** The matrix of the table that a query or a lookup names. */
export function matrixNameOf(table: string): string {
  return upperAscii(table).replaceAll('-', '_') + MATRIX_SUFFIX;
}

/** What a query calls a table. */
export function tableName({ name }: Pick<Sym, 'name'>): string {
  return name.endsWith(MATRIX_SUFFIX) ? name.slice(0, -MATRIX_SUFFIX.length).toLowerCase().replaceAll('_', '-') : name;
}

/** The columns of each matrix among some symbols. */
export function columnsAmong(symbols: Iterable<Sym>): Map<Sym, Column[]> {
  const constants = new Map<string, Sym>();
  for (const symbol of symbols) if (symbol.type === 'const') constants.set(symbol.name, symbol);
  const columns = new Map<Sym, Column[]>();
  for (const [name, flag] of constants) {
    const position = name.endsWith(FLAG_SUFFIX) && constants.get(name.slice(0, -FLAG_SUFFIX.length));
    const matrix = position && matrixOf(position, constants);
    if (!matrix) continue;
    const column = { name: nameOfColumn(position, matrix), position, flag };
    getOrCreate(columns, matrix, () => []).push(column);
  }
  return columns;
}

/** A column's heading, or else the name by which a query asks for it. */
export function nameOfColumn({ name, desc = '' }: Sym, matrix: Sym): string {
  const asked = name.startsWith(`${matrix.name}_`) ? name.slice(matrix.name.length + 1).toLowerCase() : name;
  return DEFAULT_DESCRIPTION.exec(desc)?.[1] ?? asked;
}

/** The name of the position that a flag is about. Any other name stays. */
export function withoutFlag(name: string): string {
  return name.endsWith(FLAG_SUFFIX) && matrixNameIn(name) ? name.slice(0, -FLAG_SUFFIX.length) : name;
}

/** The matrix with the longest name that starts the column's. */
function matrixOf({ name }: Sym, constants: ReadonlyMap<string, Sym>): Sym | undefined {
  for (let end = name.lastIndexOf('_'); end > 0; end = name.lastIndexOf('_', end - 1)) {
    const matrix = constants.get(name.slice(0, end));
    if (matrix?.dim === 2) return matrix;
  }
  return undefined;
}
