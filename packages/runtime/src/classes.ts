import { newVector, type Value } from './value.ts';

/** Whether a class value of any shape has a cell of 1. */
export function classHolds(value: Value): boolean {
  return typeof value === 'number' ? value === 1 : value.some(classHolds);
}

/** `_CMATCH_`: where all of `wanted` are on and all of `unwanted` are off. An extern without a value is `null`. */
export function matchVector(wanted: (Value | null)[], unwanted: (Value | null)[]): number[] {
  let length = 0;
  for (const value of wanted) if (Array.isArray(value) && value.length > length) length = value.length;
  for (const value of unwanted) if (Array.isArray(value) && value.length > length) length = value.length;
  const matches = newVector(length);
  for (let i = 0; i < length; i++) {
    let isMatch = true;
    for (const value of wanted) isMatch &&= stateAt(value, i) === true;
    for (const value of unwanted) isMatch &&= stateAt(value, i) === false;
    matches[i] = isMatch ? 1 : 0;
  }
  return matches;
}

/** Past its end a class is neither on nor off. */
function stateAt(value: Value | null, index: number): boolean | undefined {
  const cell = Array.isArray(value) ? value[index] : value;
  return cell === undefined || cell === null ? undefined : classHolds(cell);
}

function joinedCell(isAny: boolean, a: number | undefined, b: number | undefined): number {
  return isAny ? (a ?? 0) | (b ?? 0) : (a ?? 0) & (b ?? 0);
}

/** Joins vectors index by index. One that is too short fails the indexes that it lacks. */
export function joinVectors(isAny: boolean, vectors: number[][]): number[] {
  return joinedToLength(isAny, vectors, longestOf(vectors));
}

function longestOf(lists: unknown[][]): number {
  return lists.reduce((longest, list) => Math.max(longest, list.length), 0);
}

function joinedToLength(isAny: boolean, vectors: (number[] | undefined)[], length: number): number[] {
  const joined = newVector(length).fill(isAny ? 0 : 1);
  for (const vector of vectors) for (let i = 0; i < length; i++) joined[i] = joinedCell(isAny, joined[i], vector?.[i]);
  return joined;
}

/** Joins two or more matrices into a rectangle. */
export function joinMatrices(isAny: boolean, matrices: number[][][]): number[][] {
  const width = matrices.reduce((widest, matrix) => Math.max(widest, longestOf(matrix)), 0);
  const joined = new Array<number[]>(longestOf(matrices));
  for (let i = 0; i < joined.length; i++) {
    const rows = matrices.map((matrix) => matrix[i]);
    joined[i] = joinedToLength(isAny, rows, width || Number(rows.includes(undefined)));
  }
  return joined;
}

/** Joins each row of a matrix with one element of a vector. An empty or missing row counts as `[0]`. */
export function joinRows(isAny: boolean, matrix: number[][], vector: number[]): number[][] {
  const joined = new Array<number[]>(Math.max(matrix.length, vector.length));
  for (let i = 0; i < joined.length; i++) {
    const row = matrix[i];
    joined[i] = (row?.length ? row : [0]).map((cell) => joinedCell(isAny, cell, vector[i]));
  }
  return joined;
}

/** Joins each existing cell with a scalar. */
export function joinScalar(isAny: boolean, value: Value, isOn: boolean): Value {
  if (typeof value === 'number') return joinedCell(isAny, value, Number(isOn));
  return value.map((element) => joinScalar(isAny, element, isOn));
}

/** A row of a matrix to match on. The generator of a skipped rate has plain zeros there. */
export function cellsOfRow(row: unknown): unknown[] {
  return Array.isArray(row) ? row : [row];
}

/** Whether a zip code, padded to five digits, starts with one of the prefixes. */
export function hasZipPrefix(prefixes: Set<string>, zip: unknown): boolean {
  const digits = String(zip).padStart(5, '0');
  for (let length = 1; length <= 5; length++) if (prefixes.has(digits.slice(0, length))) return true;
  return false;
}

/** Marks the error that a terminating class throws. The caller makes it, so that its stack starts at the class. */
export function declinedBy(classification: string, error: Error): Error {
  return Object.assign(error, { classification });
}
