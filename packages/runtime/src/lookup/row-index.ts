import type { RowHash } from '../tables.ts';
import { type KeyColumn, type PackedKey, unpackKey } from './keys.ts';
import { matchingPart, nearestParts, type RowSet, rowSetOf } from './row-sets.ts';

/** Finds rows by their keys. Those of the form `match` come first. Nothing is unpacked before the first search. */
export interface RowIndex {
  packed: PackedKey[];
  height: number;
  keys: KeyColumn[];
  root: RowSet | undefined;
  /** Serves in place of the tree where the keys are plain numbers. */
  hash: RowHash | undefined;
}

export function rowIndex(height: number, packed: PackedKey[]): RowIndex {
  return { packed, height, keys: [], root: undefined, hash: undefined };
}

function rootOf(index: RowIndex): RowSet {
  index.keys = index.packed.map(unpackKey);
  index.root = rowSetOf(Array.from({ length: index.height }, (_, row) => row));
  return index.root;
}

/** Adds the parts of a set that match the values from `depth` on. */
function addMatches(set: RowSet, keys: KeyColumn[], values: number[], depth: number, found: RowSet[]): void {
  const key = keys[depth];
  if (key?.form !== 'match') found.push(set);
  else {
    for (let part = matchingPart(set, key, values[depth] as number); part; part = part.wider)
      addMatches(part, keys, values, depth + 1, found);
  }
}

function firstOfSets(sets: RowSet[]): number[] {
  let first = -1;
  for (const { rows } of sets) if (first < 0 || (rows[0] as number) < first) first = rows[0] as number;
  return first < 0 ? [] : [first];
}

/** Applies the keys that ask for the nearest cell, from `depth` on. */
function nearestRows(matches: RowSet[], keys: KeyColumn[], values: number[], from: number): number[] {
  let sets = matches;
  for (let depth = from; depth < keys.length; depth++) {
    const key = keys[depth] as KeyColumn;
    const value = values[depth] as number;
    if (key.form === 'from' || key.form === 'to') sets = nearestParts(sets, key, value, key.form === 'from');
    else if (key.form !== 'match') {
      const below = nearestParts(sets, key, value, true);
      const above = nearestParts(sets, key, value, false);
      if (below.length === 0 || above.length === 0) sets = key.form === 'held' ? [...below, ...above] : [];
      else if (below[0] === above[0]) sets = below;
      else {
        const [low] = nearestRows(below, keys, values, depth + 1);
        const [high] = nearestRows(above, keys, values, depth + 1);
        return low === undefined || high === undefined ? [] : [low, high];
      }
    }
  }
  return firstOfSets(sets);
}

/** The row that fits the values: none, one, or the two of a curve that the value lies between. */
export function fittingRows(index: RowIndex, values: number[]): number[] {
  const root = index.root ?? rootOf(index);
  const matches: RowSet[] = [];
  if (index.height > 0) addMatches(root, index.keys, values, 0, matches);
  return nearestRows(matches, index.keys, values, 0);
}
