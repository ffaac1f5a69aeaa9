/** Cut from a list of objects, because V8 stores `[]` as a list of integers and would then meet two kinds everywhere. */
export const NONE: readonly never[] = [undefined as never].slice(1);

export function listOf<T>(set: ReadonlySet<T>): readonly T[] {
  return set.size === 0 ? NONE : [...set];
}

interface Store<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** The value under `key`, made and stored on first use. */
export function getOrCreate<K, V>(store: Store<K, V>, key: K, create: (key: K) => V): V {
  let value = store.get(key);
  if (value === undefined) {
    value = create(key);
    store.set(key, value);
  }
  return value;
}

export function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) getOrCreate(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** A function of an object that works each result out once, and holds it no longer than the object lives. */
export function memoize<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const results = new WeakMap<K, V>();
  return (key) => getOrCreate(results, key, compute);
}

export function once<V>(compute: () => V): () => V {
  let result: { value: V } | undefined;
  return () => {
    result ??= { value: compute() };
    return result.value;
  };
}

export function isDefined<T>(value: T | undefined): value is T {
  return value !== undefined;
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

export function sameList<T>(
  a: readonly T[] | undefined,
  b: readonly T[] | undefined,
  same: (x: T, y: T) => boolean = Object.is,
): boolean {
  if (!a || !b) return a === b;
  return a.length === b.length && a.every((x, i) => same(x, b[i] as T));
}
