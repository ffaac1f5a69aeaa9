import { quotient, round8 } from '../arithmetic.ts';
import { elementAt, elementsOf, type Value } from '../value.ts';
import { matrixColumn } from './lists.ts';

/** The value at a fractional index, on the line between the elements around it. Those beyond either end are 0. */
export function interpolateAtIndex(values: Value, index: Value): number {
  const position = Number(index);
  const rounded = round8(position);
  const before = Math.floor(rounded);
  const start = Number(elementAt(values, before));
  const end = Number(elementAt(values, Math.ceil(rounded)));
  return start + (end - start) * (position - before);
}

/** The value at `point`, where `pair` holds those at `low` and at `low + width`. */
export function interpolatePair(pair: Value, low: Value, width: Value, point: Value): Value {
  if (Number(width) === 0) return elementAt(pair, 0);
  // NaN becomes 0, as in any choice that TAME makes.
  return interpolateAtIndex(pair, quotient(Number(point) - Number(low), Number(width))) || 0;
}

/** Puts two values of unknown order in rising order. A lone positive value thus becomes the second. */
export function risingPair(values: Value): Value {
  const first = elementAt(values, 0);
  const second = elementAt(values, 1);
  return Number(first) > Number(second) ? [second, first] : values;
}

/**
 * The value at `lookup`, from the rows of a table whose keys are `low` or `high`.
 * The step is there for the compiler, which checks the keys of the table against it.
 */
export function interpolateRows(
  rows: Value,
  keyColumn: Value,
  fieldColumn: Value,
  _step: Value,
  low: Value,
  high: Value,
  lookup: Value,
): Value {
  const firstKey = elementAt(elementAt(rows, 0), keyColumn);
  const secondKey = elementAt(elementAt(rows, 1), keyColumn);
  const first = elementAt(elementAt(rows, 0), fieldColumn);
  const second = elementAt(elementAt(rows, 1), fieldColumn);
  const keysTellOrder = elementsOf(rows).length > 1 && firstKey !== secondKey;
  const ordered = firstKey === low ? [first, second] : [second, first];
  const pair = keysTellOrder ? ordered : risingPair(matrixColumn(rows, fieldColumn));
  return interpolatePair(pair, low, Number(high) - Number(low), lookup);
}
