export { getOrCreate, groupBy, isDefined, memoize, once } from '@tame/util';

/** Cut from a list of objects, because V8 stores `[]` as a list of integers and would then meet two kinds everywhere. */
export const NONE: readonly never[] = [undefined as never].slice(1);

export function listOf<T>(set: ReadonlySet<T>): readonly T[] {
  return set.size === 0 ? NONE : [...set];
}

/** A copy without the spare room that pushing leaves. In a tree of small lists, that room would be most of the memory. */
export function compact<T>(list: readonly T[]): T[] {
  return list.slice();
}

/** Once optimised, `map` gives another kind of array, and V8 then throws away the code of all who read the result. */
export function mapped<T, U>(list: readonly T[], convert: (item: T, index: number) => U): U[] {
  const converted = list.slice() as unknown[];
  for (let i = 0; i < list.length; i++) converted[i] = convert(list[i] as T, i);
  return converted as U[];
}
