import type { Operator } from './model.ts';

/** The operators of a table's conditions, by the numbers that the library's `CmpOp` gives them. */
export const QUERY_OPERATORS: ReadonlyMap<number, Operator> = new Map([
  [1, 'eq'],
  [2, 'lt'],
  [3, 'lte'],
  [4, 'gt'],
  [5, 'gte'],
]);
