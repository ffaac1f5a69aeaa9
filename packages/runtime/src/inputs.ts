import { newVector } from './value.ts';

export type Input = Record<string, unknown>;

/** An input under a name that every object inherits. The inherited member does not count. */
export function inheritedInput(input: Input, name: string): unknown {
  const value = input[name];
  const inherited = name === '__proto__' ? Object.getPrototypeOf(input) : (Object.prototype as Input)[name];
  return value === inherited && !Object.hasOwn(input, name) ? undefined : value;
}

/** Typed arrays are lists too. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** `quotes.map(rater)` passes each index, and then the list. The index 0 is not meant to turn termination off. */
export function mayTerminate(given: unknown, list: unknown): unknown {
  return given === 0 && Array.isArray(list) ? true : (given ?? true);
}

function cellOrDefault(value: unknown, fallback: number): number {
  return value === undefined || value === '' ? fallback : Number(value) || 0;
}

export function scalarParam(value: unknown, fallback: number): number {
  return typeof value === 'number' ? value || 0 : cellOrDefault(isList(value) ? value[0] : value, fallback);
}

export function vectorParam(value: unknown, fallback: number): number[] {
  const outer: ArrayLike<unknown> = isList(value) ? value : [value];
  const cells: ArrayLike<unknown> = isList(outer[0]) ? outer[0] : outer;
  const vector = newVector(cells.length || 1);
  for (let i = 0; i < vector.length; i++) vector[i] = cellOrDefault(cells[i], fallback);
  return vector;
}

/** The default fills no cell, and what is given in place of a row becomes a row of one cell, unconverted. */
export function matrixParam(value: unknown, fallback: number): unknown[][] {
  const rows: ArrayLike<unknown> = isList(value) ? value : [value];
  if (rows.length === 0) return [[fallback]];
  const matrix = new Array<unknown[]>(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    matrix[i] = isList(row) ? (row.length === 0 ? [] : vectorParam([row], 0)) : [row];
  }
  return matrix;
}

export type ParamList = [name: string, dim: number, fallback: number][];

/**
 * Coerces all the params of a large rater. Its inputs each have other keys, so that V8 would miss its caches at a
 * plain property read; `Reflect.get` has none to miss.
 */
export function coercedParams(input: Input, list: ParamList): unknown[] {
  return list.map(([name, dim, fallback]) => {
    const found = Reflect.get(Object(input), name);
    const value = typeof found === 'function' || name === '__proto__' ? inheritedInput(input, name) : found;
    if (dim === 0) return scalarParam(value, fallback);
    return dim === 1 ? vectorParam(value, fallback) : matrixParam(value, fallback);
  });
}
