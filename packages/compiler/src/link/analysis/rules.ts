import type { KeyCells } from '../tables/bands.ts';
import { Budget, TooCostly } from './axis.ts';

/** A key of a lookup, or the conditions of a query on one value. */
export interface RuleKey extends KeyCells {
  /** It asks for the nearest cell, so a value that no cell equals still has a row. */
  readonly isNearest: boolean;
  /** What its type says of its value. */
  readonly numbers: 'whole' | 'float' | 'unknown';
  /** All that its value should be, if it is of an enum or a constant. */
  readonly values: readonly number[] | undefined;
}

/** A table as one lookup or query sees it: the first row that fits every key is taken. */
export interface Rules {
  readonly height: number;
  readonly keys: readonly RuleKey[];
}

export function allRows({ height }: Rules): number[] {
  return Array.from({ length: height }, (_, row) => row);
}

/** Runs an analysis, which finds nothing if it would take too long. */
export function withinBudget<T>({ height }: Rules, analyse: (budget: Budget) => T[]): T[] {
  try {
    return analyse(new Budget(height));
  } catch (thrown) {
    if (thrown instanceof TooCostly) return [];
    throw thrown;
  }
}
