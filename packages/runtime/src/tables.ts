import { type PackedColumn, unpackColumn } from './packing.ts';
import { elementAt, type Value } from './value.ts';

/** A matrix constant. Rows, columns and indexes are each made when they are first needed. */
export interface Table {
  packed: PackedColumn[] | undefined;
  rows: Value[] | undefined;
  columns: Map<number, Float64Array>;
  hashes: Map<string, RowHash>;
  peaks: Map<string, Float64Array>;
}

/** Lets a query that was handed plain rows find their indexes. */
export const tablesByRows = /* @__PURE__ */ new WeakMap<Value[], Table>();

export function tableOfRows(rows: Value[] | undefined, packed?: PackedColumn[]): Table {
  const table = { packed, rows, columns: new Map(), hashes: new Map(), peaks: new Map() };
  if (rows) tablesByRows.set(rows, table);
  return table;
}

export function packedTable(packed: PackedColumn[]): Table {
  return tableOfRows(undefined, packed);
}

/** The cells of a column. One that a row lacks is 0. */
export function columnOf(table: Table, column: number): Float64Array {
  let cells = table.columns.get(column);
  if (!cells) {
    const packed = table.packed?.[column];
    cells = packed ? unpackColumn(packed) : Float64Array.from(rowsOf(table), (row) => elementAt(row, column) as number);
    table.columns.set(column, cells);
  }
  return cells;
}

export function rowsOf(table: Table): Value[] {
  if (table.rows) return table.rows;
  const columns = (table.packed ?? []).map((_, column) => columnOf(table, column));
  const rows = Array.from(columns[0] ?? [], (_, row) => columns.map((cells) => cells[row] as number));
  table.rows = rows;
  tablesByRows.set(rows, table);
  return rows;
}

const rowPositions = /* @__PURE__ */ new WeakMap<Table, Map<Value, number>>();

/** Where some of a table's rows stand in it. */
export function positionsOf(table: Table, rows: Value[]): number[] {
  const positions = rowPositions.get(table) ?? new Map(rowsOf(table).map((row, position) => [row, position]));
  rowPositions.set(table, positions);
  return rows.flatMap((row) => positions.get(row) ?? []);
}

/** The rows of a table by the cells of up to three columns. With fewer, the first column stands in for the rest. */
export interface RowHash {
  a: Float64Array;
  b: Float64Array;
  c: Float64Array;
  /** Open addressing: the first row with a key, plus 1. */
  slots: Int32Array;
  shift: number;
  /** For each row, the next with the same key, or -1. */
  next: Int32Array;
}

function slotOfKey(hash: RowHash, a: number, b: number, c: number): number {
  const { slots } = hash;
  const mixed = Math.imul(
    Math.imul(Math.imul(a * 65_521, 0x9e3779b1) + ((b * 65_521) | 0), 0x85ebca6b) + ((c * 65_521) | 0),
    0x9e3779b1,
  );
  for (let slot = mixed >>> hash.shift; ; slot = (slot + 1) & (slots.length - 1)) {
    const row = (slots[slot] as number) - 1;
    if (row < 0 || (hash.a[row] === a && hash.b[row] === b && hash.c[row] === c)) return slot;
  }
}

/** The first row with these cells, or -1. */
export function firstRowWith(hash: RowHash, a: number, b: number, c: number): number {
  return (hash.slots[slotOfKey(hash, a, b, c)] as number) - 1;
}

/** Adds a row, and the later ones with the same key, to `found`. */
export function addRowsFrom(first: number, hash: RowHash, rows: Value[], found: Value[]): void {
  for (let row = first; row >= 0; row = hash.next[row] as number) found.push(rows[row] as Value);
}

export function hashOf(table: Table, columns: number[]): RowHash {
  const name = columns.join();
  const known = table.hashes.get(name);
  if (known) return known;
  const a = columnOf(table, columns[0] as number);
  const [, b = a, c = a] = columns.map((column) => columnOf(table, column));
  const shift = Math.clz32(a.length * 2 + 1);
  const hash = { a, b, c, slots: new Int32Array(2 ** (32 - shift)), shift, next: new Int32Array(a.length) };
  for (let row = a.length - 1; row >= 0; row--) {
    const slot = slotOfKey(hash, a[row] as number, b[row] as number, c[row] as number);
    hash.next[row] = (hash.slots[slot] as number) - 1;
    hash.slots[slot] = row + 1;
  }
  table.hashes.set(name, hash);
  return hash;
}

/**
 * The running maximum of a column's cells times `sign`, from the top or the bottom. It rises even if the column is
 * not sorted, so bisecting it finds the first or last row that is past a bound.
 */
export function peaksOf(table: Table, column: number, sign: number, fromBottom: boolean): Float64Array {
  const name = `${column},${sign},${fromBottom}`;
  let peaks = table.peaks.get(name);
  if (!peaks) {
    peaks = columnOf(table, column).map((cell) => cell * sign);
    if (fromBottom) peaks.reverse();
    for (let i = 1; i < peaks.length; i++) peaks[i] = Math.max(peaks[i] as number, peaks[i - 1] as number);
    table.peaks.set(name, peaks);
  }
  return peaks;
}

/** How many peaks come before the first that is above the bound, or on it unless `isStrict`. */
export function countBefore(peaks: Float64Array, bound: number, isStrict: boolean): number {
  let low = 0;
  let high = peaks.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const peak = peaks[middle] as number;
    if (isStrict ? peak > bound : peak >= bound) high = middle;
    else low = middle + 1;
  }
  return low;
}
