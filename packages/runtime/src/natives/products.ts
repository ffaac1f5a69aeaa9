import { elementAt, elementsOf, type Value } from '../value.ts';

/** Each element of `left` times the element of `right` that is `shift` places further on. */
export function multiplyElements(left: Value, right: Value, shift: Value): number[] {
  return elementsOf(left).map((_, i) => Number(elementAt(left, i)) * Number(elementAt(right, i + Number(shift))));
}

/** Each row of `left` times, element by element, the row of `right` that is `shift` places further on. */
export function multiplyCells(left: Value, right: Value, shift: Value): number[][] {
  return elementsOf(left).map((row, i) => multiplyElements(row, elementAt(right, i + Number(shift)), 0));
}
