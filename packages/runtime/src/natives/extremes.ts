import { elementAt, elementsOf, type Value } from '../value.ts';

/** The least element; 0 for none. */
export function leastElement(vector: Value): Value {
  const { length } = elementsOf(vector);
  let least = elementAt(vector, 0);
  for (let i = 1; i < length; i++) {
    const element = elementAt(vector, i);
    if (Number(element) < Number(least)) least = element;
  }
  return least;
}

/** The greatest element; 0 for none. */
export function greatestElement(vector: Value): Value {
  return greatestElementUpTo(vector, elementsOf(vector).length - 1);
}

/** The greatest of the elements 0 to `last`, where those past the end are 0. */
export function greatestElementUpTo(vector: Value, last: Value): Value {
  // One index past the end stands for all of them.
  const end = Math.min(Number(last), elementsOf(vector).length);
  let greatest = elementAt(vector, 0);
  for (let i = 1; i <= end; i++) {
    const element = elementAt(vector, i);
    if (Number(element) > Number(greatest)) greatest = element;
  }
  return greatest;
}
