// The index of a lookup is a tree with a level for each key. A set of rows is divided when a quote first reaches it.
import { countBefore } from '../tables.ts';
import { type KeyColumn, placeAmongRanges } from './keys.ts';

export interface RowSet {
  /** In written order. */
  rows: number[];
  /** Rising. They divide the values of the next key. */
  cuts: Float64Array | undefined;
  parts: (RowSet | undefined)[] | undefined;
  /** More rows that match wherever these do, as they have wider bands. */
  wider: RowSet | undefined;
}

export function rowSetOf(rows: number[]): RowSet {
  return { rows, cuts: undefined, parts: undefined, wider: undefined };
}

/** The distinct numbers of a list, rising. */
export function cutsOf(numbers: ArrayLike<number>): Float64Array {
  return new Float64Array(numbers).sort().filter((cut, i, cuts) => cut !== cuts[i - 1]);
}

function addToPart(parts: (RowSet | undefined)[], at: number, row: number): void {
  const part = parts[at];
  if (part) part.rows.push(row);
  else parts[at] = rowSetOf([row]);
}

function forEachRange(rows: number[], key: KeyColumn, visit: (row: number, low: number, high: number) => void): void {
  const { cells, starts, lows, highs } = key;
  for (const row of rows) {
    const cell = cells[row] as number;
    const end = starts ? (starts[cell + 1] as number) : row + 1;
    for (let i = starts ? (starts[cell] as number) : row; i < end; i++)
      visit(row, lows[i] as number, highs[i] as number);
  }
}

/**
 * Makes a segment tree. A range is stored in the few nodes that cover it exactly, so the rows that match a value are
 * those on the path from its leaf to the root, however the ranges overlap. Only the leaves and their paths are kept.
 */
function divideByRanges(set: RowSet, key: KeyColumn): Float64Array {
  const ends: number[] = [];
  forEachRange(set.rows, key, (_row, low, high) => ends.push(low, high));
  const cuts = cutsOf(ends);
  const leaves = cuts.length + 1;
  const nodes = new Array<RowSet | undefined>(2 * leaves).fill(undefined);
  forEachRange(set.rows, key, (row, low, high) => {
    let left = leaves + countBefore(cuts, low, true);
    for (let right = leaves + countBefore(cuts, high, true); left < right; left >>= 1, right >>= 1) {
      if (left & 1) addToPart(nodes, left++, row);
      if (right & 1) addToPart(nodes, --right, row);
    }
  });
  for (let i = 2; i < nodes.length; i++) {
    const node = nodes[i];
    if (node) node.wider = nodes[i >> 1];
    else nodes[i] = nodes[i >> 1];
  }
  set.parts = nodes.slice(leaves);
  set.cuts = cuts;
  return cuts;
}

/** The first part of a set whose cells match a value. The others follow from its `wider`. */
export function matchingPart(set: RowSet, key: KeyColumn, value: number): RowSet | undefined {
  const leaf = countBefore(set.cuts ?? divideByRanges(set, key), placeAmongRanges(value), true);
  return (set.parts as RowSet[])[leaf];
}

function divideByCells(set: RowSet, { cells }: KeyColumn): Float64Array {
  const cuts = cutsOf(set.rows.map((row) => cells[row] as number));
  set.parts = new Array<RowSet | undefined>(cuts.length).fill(undefined);
  for (const row of set.rows) addToPart(set.parts, countBefore(cuts, cells[row] as number, false), row);
  set.cuts = cuts;
  return cuts;
}

/** Of all the sets, the rows with the nearest cell at or below a value, or at or above it. */
export function nearestParts(sets: RowSet[], key: KeyColumn, value: number, isBelow: boolean): RowSet[] {
  let nearest: RowSet[] = [];
  let best = 0;
  for (const set of Number.isNaN(value) ? [] : sets) {
    const cuts = set.cuts ?? divideByCells(set, key);
    const at = countBefore(cuts, value, isBelow) - Number(isBelow);
    if (at < 0 || at === cuts.length) continue;
    const cell = cuts[at] as number;
    const part = (set.parts as RowSet[])[at] as RowSet;
    if (nearest.length === 0 || (isBelow ? cell > best : cell < best)) {
      nearest = [part];
      best = cell;
    } else if (cell === best) nearest.push(part);
  }
  return nearest;
}
