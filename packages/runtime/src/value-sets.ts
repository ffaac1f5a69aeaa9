import { newVector } from './value.ts';

/** The values of an enum or of a list, in rising order. */
export type ValueSet = number[];

export function valueSet(values: number[]): ValueSet {
  const sorted = Float64Array.from(values).sort();
  const set = newVector(sorted.length);
  for (let i = 0; i < set.length; i++) set[i] = sorted[i] as number;
  return set;
}

/** It bisects by arithmetic, since no processor could predict the branches. */
export function hasNumber(set: ValueSet, value: number): boolean {
  let first = 0;
  for (let count = set.length; count > 1; count -= count >> 1)
    first += (count >> 1) & -+((set[first + (count >> 1)] as number) <= value);
  return set.length > 0 && set[first] === value;
}

/** A raw cell of a matrix param is in an enum if its text is how JavaScript prints one of the values. */
export function isInSet(set: ValueSet, cell: unknown): boolean {
  return (typeof cell === 'number' || String(Number(cell)) === String(cell)) && hasNumber(set, Number(cell));
}
