// Classifications of vectors. These few functions serve every class, where a loop for each would make megabytes of
// machine code that a quote runs through once. A short vector of flags is one integer, so groups make no garbage.
import { joinScalar, joinVectors } from './classes.ts';
import { newVector } from './value.ts';
import { hasNumber, type ValueSet } from './value-sets.ts';

/** A vector of 0 and 1. As a number, its low five bits are the length and the cells follow. */
export type Mask = number | number[];

/** With its length, such a mask is a small integer in every engine. */
const MOST_MASK_CELLS = 25;

export function cellsOfMask(mask: Mask): number[] {
  if (typeof mask !== 'number') return mask;
  const cells = newVector(mask & 31);
  for (let i = 0; i < cells.length; i++) cells[i] = (mask >> (i + 5)) & 1;
  return cells;
}

export function lengthOfMask(mask: Mask): number {
  return typeof mask === 'number' ? mask & 31 : mask.length;
}

export function cellOfMask(mask: Mask, index: number): number {
  if (typeof mask !== 'number') return mask[index] || 0;
  return index >>> 0 === index && index < MOST_MASK_CELLS ? (mask >> (index + 5)) & 1 : 0;
}

export function maskHolds(mask: Mask): boolean {
  return typeof mask === 'number' ? mask > 31 : mask.includes(1);
}

export function whereNot(mask: Mask): Mask {
  return typeof mask === 'number' ? mask ^ (((1 << (mask & 31)) - 1) << 5) : mask.map((cell) => 1 - cell);
}

/** 1 if a comparison passes. `outcomes` has a bit for each way that it can end: unordered 1, less 2, equal 4, greater 16. */
export function passesAs(outcomes: number, cell: number, value: number): number {
  return (outcomes >> (+(cell < value) | (+(cell === value) << 1) | (+(cell > value) << 2))) & 1;
}

export function whereCompares(vector: number[], outcomes: number, value: number): Mask {
  const { length } = vector;
  if (length > MOST_MASK_CELLS) return longWhereCompares(vector, outcomes, value);
  let mask = length;
  for (let i = 0; i < length; i++) mask |= passesAs(outcomes, vector[i] as number, value) << (i + 5);
  return mask;
}

// Apart, because a closure would make the short path allocate its variables.
function longWhereCompares(vector: number[], outcomes: number, value: number): number[] {
  return vector.map((cell) => passesAs(outcomes, cell, value));
}

export function whereInSet(vector: number[], set: ValueSet): Mask {
  const { length } = vector;
  if (length > MOST_MASK_CELLS) return longWhereInSet(vector, set);
  let mask = length;
  for (let i = 0; i < length; i++) mask |= +hasNumber(set, vector[i] as number) << (i + 5);
  return mask;
}

function longWhereInSet(vector: number[], set: ValueSet): number[] {
  return vector.map((cell) => +hasNumber(set, cell));
}

/** For a list of values that are not all constants. */
export function whereOneOf(vector: number[], values: unknown[]): Mask {
  return vector.map((cell) => +values.some((value) => value === cell));
}

export function whereBoth(a: Mask, b: Mask): Mask {
  if (typeof a !== 'number' || typeof b !== 'number') return joinVectors(false, [cellsOfMask(a), cellsOfMask(b)]);
  return (a & b & ~31) | Math.max(a & 31, b & 31);
}

export function whereEither(a: Mask, b: Mask): Mask {
  if (typeof a !== 'number' || typeof b !== 'number') return joinVectors(true, [cellsOfMask(a), cellsOfMask(b)]);
  return ((a | b) & ~31) | Math.max(a & 31, b & 31);
}

/** Joins a scalar by and. */
export function whereAlso(mask: Mask, isOn: boolean): Mask {
  if (isOn) return mask;
  return typeof mask === 'number' ? mask & 31 : (joinScalar(false, mask, false) as number[]);
}

/** Joins a scalar by or. It reaches only the cells that exist. */
export function whereElse(mask: Mask, isOn: boolean): Mask {
  if (!isOn) return mask;
  return typeof mask === 'number' ? mask | (((1 << (mask & 31)) - 1) << 5) : (joinScalar(true, mask, true) as number[]);
}
