import { elementAt, elementsOf, type Value } from '../value.ts';

export function concatenateVectors(first: Value, second: Value): Value[] {
  return elementsOf(first).concat(elementsOf(second));
}

/** One cell of each row; 0 where the row is too short. */
export function matrixColumn(matrix: Value, column: Value): Value[] {
  return elementsOf(matrix).map((row) => elementAt(row, column));
}

/** The elements at the indexes where `mask` is not 0. */
export function elementsInMask(vector: Value, mask: Value): Value[] {
  const kept: Value[] = [];
  const { length } = elementsOf(vector);
  for (let i = 0; i < length; i++) {
    if (Number(elementAt(mask, i)) !== 0) kept.push(elementAt(vector, i));
  }
  return kept;
}

/** For each index where `keys` holds `key`, the element of `source` that is `shift` places further on. */
export function elementsWhereKeyIs(source: Value, keys: Value, key: Value, shift: Value): Value[] {
  const found: Value[] = [];
  const { length } = elementsOf(keys);
  const wanted = Number(key);
  for (let i = 0; i < length; i++) {
    if (Number(elementAt(keys, i)) === wanted) found.push(elementAt(source, i + Number(shift)));
  }
  return found;
}

/** The first index from `offset` on at which `value` is read, or -1. */
export function firstIndexOfValue(vector: Value, value: Value, offset: Value): number {
  const { length } = elementsOf(vector);
  const wanted = Number(value);
  // Every negative index reads 0, so only a search for 0 has to look at one.
  const start = wanted !== 0 && Number(offset) < 0 ? Number(offset) % 1 || 0 : Number(offset);
  for (let i = start; i < length; i++) {
    if (Number(elementAt(vector, i)) === wanted) return i;
  }
  return -1;
}

/** The first element of `list` that has elements itself, or the empty vector. */
export function firstNonEmpty(list: Value): Value[] {
  return firstNonEmptyBetween(list, 0, elementsOf(list).length);
}

/** As `firstNonEmpty`, among the elements from `start` to before `end`. */
export function firstNonEmptyBetween(list: Value, start: Value, end: Value): Value[] {
  const limit = Math.min(Number(end), elementsOf(list).length);
  for (let i = Number(start); i < limit; i++) {
    const candidate = elementsOf(elementAt(list, i));
    if (candidate.length > 0) return candidate;
  }
  return [];
}
