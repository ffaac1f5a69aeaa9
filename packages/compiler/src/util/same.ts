export type Same<T> = (a: T, b: T) => boolean;

/** Compares objects field by field. Each field must be given its rule, so one that is added cannot be forgotten. */
export function sameFields<T>(rules: { readonly [K in keyof Required<T>]: Same<T[K]> }): Same<T> {
  const fields = (Object.keys(rules) as (keyof T)[]).filter((field) => rules[field] !== mayDiffer);
  return (a, b) => fields.every((field) => rules[field](a[field], b[field]));
}

export const identical: Same<unknown> = Object.is;

/** The rule for a field that does not matter. */
export const mayDiffer: Same<unknown> = () => true;

export function sameList<T>(
  a: readonly T[] | undefined,
  b: readonly T[] | undefined,
  same: Same<T> = Object.is,
): boolean {
  if (!a || !b) return a === b;
  return a.length === b.length && a.every((x, i) => same(x, b[i] as T));
}
