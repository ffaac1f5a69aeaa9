// The commonest lookups need no walk through the tree, and so no list of their values.
import { directRowsOf } from '../direct-rows.ts';
import { countBefore, firstRowWith, hashOf, packedTable } from '../tables.ts';
import { type LookupTable, lookUp, type Segments, unpackResults } from './cells.ts';
import { unpackKey } from './keys.ts';
import { cutsOf } from './row-sets.ts';

function chooseShortcut(table: LookupTable): void {
  const { rows } = table;
  unpackResults(table, 0);
  if (rows.height > 0 && rows.packed.every(({ form, bands }) => form === 'match' && !bands)) {
    const columns = rows.packed.map(({ cells }) => cells);
    rows.hash ??= hashOf(packedTable(columns), [...columns.keys()]);
    table.hash = rows.hash;
    table.direct = directRowsOf(rows.hash, columns.length);
  } else if (rows.packed.length === 1) {
    const cuts = cutsOf(rows.packed.map(unpackKey).flatMap(({ lows, highs }) => [...lows, ...highs]));
    table.segments = { cuts, results: new Float64Array(cuts.length + 1).fill(Number.NaN) };
  }
}

function lookUpInSegments(table: LookupTable, { cuts, results }: Segments, value: number): number {
  if (!Number.isFinite(value)) return lookUp(table, [value]);
  const segment = countBefore(cuts, value, true);
  if (Number.isNaN(results[segment])) results[segment] = lookUp(table, [value]);
  return results[segment] as number;
}

function lookUpWithoutShortcut(table: LookupTable, a: number, b: number, c: number): number {
  if (!table.results[0]) chooseShortcut(table);
  return table.hash ? lookUpByKeys(table, a, b, c) : lookUp(table, [a, b, c]);
}

/** `lookUp` for a `field` and one to three keys, of which none has `along`. */
export function lookUpByKeys(table: LookupTable, a: number, b = a, c = a): number {
  const { hash, segments } = table;
  if (!hash) return segments ? lookUpInSegments(table, segments, a) : lookUpWithoutShortcut(table, a, b, c);
  return resultOfRow(table, firstRowWith(hash, a, b, c));
}

// These are small, so that V8 copies them into their callers.
export function lookUpByOneKey(table: LookupTable, a: number): number {
  const { rows } = table.direct;
  return a >>> 0 === a && a < rows.length ? resultOfRow(table, rows[a] as number) : lookUpByKeys(table, a);
}

export function lookUpByTwoKeys(table: LookupTable, a: number, b: number): number {
  const { rows, stride } = table.direct;
  const at = a * stride + b;
  return a >>> 0 === a && b >>> 0 === b && b < stride && at < rows.length
    ? resultOfRow(table, rows[at] as number)
    : lookUpByKeys(table, a, b);
}

function resultOfRow(table: LookupTable, row: number): number {
  return row < 0 ? Number.NaN : ((table.results[0] as Float64Array)[row] as number);
}
