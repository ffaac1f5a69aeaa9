/** The values of an enum or of a list, as a hash table with NaN in its empty places. */
export type ValueSet = Float64Array;

function placeInSet(set: ValueSet, value: number): number {
  const last = set.length - 1;
  let place = (Math.imul(value * 65_521, 0x9e3779b1) >>> 8) & last;
  while (set[place] !== value && !Number.isNaN(set[place])) place = (place + 1) & last;
  return place;
}

export function valueSet(values: number[]): ValueSet {
  const set = new Float64Array(2 ** (33 - Math.clz32(values.length))).fill(Number.NaN);
  for (const value of values) set[placeInSet(set, value)] = value;
  return set;
}

export function hasNumber(set: ValueSet, value: number): boolean {
  return set[placeInSet(set, value)] === value;
}

/** A raw cell of a matrix param is in an enum if its text is how JavaScript prints one of the values. */
export function isInSet(set: ValueSet, cell: unknown): boolean {
  return (typeof cell === 'number' || String(Number(cell)) === String(cell)) && hasNumber(set, Number(cell));
}
