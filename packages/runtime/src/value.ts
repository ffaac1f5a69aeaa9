/** A TAME value. Shapes are dynamic: any helper may be handed a number where it expects a vector. */
export type Value = number | Value[];

/** The elements of a vector. A number has none. */
export function elementsOf(value: Value): Value[] {
  return Array.isArray(value) ? value : [];
}

/** What TAME reads at an index: 0 where there is no element, or NaN. */
export function elementAt(value: Value, index: Value): Value {
  return (value as Value[])[index as number] || 0;
}

/**
 * A vector to fill with numbers. All come from here, as arrays of doubles. V8 would otherwise start those of small
 * integers in another form, and convert them, slowly, in every loop that also meets fractions.
 */
export function newVector(length: number): number[] {
  const vector = new Array<number>(length);
  if (length > 0) vector[0] = 0.5;
  return vector;
}
