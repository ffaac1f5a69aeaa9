import type { Expr } from '../../asg/expression.ts';
import { isGlobal } from '../../asg/expression.ts';
import { constantValue } from '../../asg/shapes.ts';
import type { Place } from '../../source/source.ts';
import type { KeyType } from '../tables/key-type.ts';
import type { RuleKey } from './rules.ts';

export interface ReadKey {
  /** Among the readings of one `owner`, keys with the same cells have the same. */
  readonly id: string;
  readonly name: string;
  readonly value: Expr;
  readonly type: KeyType;
  readonly isDate: boolean;
  readonly isNearest: boolean;
  /** Asked for only if the analysis is not cached. */
  cells(): Pick<RuleKey, 'cells' | 'bands'>;
}

/** How a lookup or a query reads the rows of a table, or a grid's headings. */
export interface Reading {
  /** The sheet or grid, with which the findings live and die. */
  readonly owner: object;
  readonly name: string;
  readonly noun: 'row' | 'column';
  readonly height: number;
  readonly keys: readonly ReadKey[];
  /** A quote without a row is meant: there is a default or a fallback value, or the keys depend on each other. */
  readonly mayMiss: boolean;
  /** The rows are not in written order. */
  isSorted(): boolean;
  placeOf(row: number): Place;
  /** The rows that one line of a `.csvm` makes have the same, and no others do. */
  lineOf(row: number): number;
  /** Where another lookup or query tells two rows apart: whether this one may be meant to take the first for both. */
  mayTakeFirstOfGroup(a: number, b: number): boolean;
}

/** All that a key's value should be, if it is a constant or of an enum. */
export function valuesOf({ value, type }: ReadKey): number[] | undefined {
  const constant = constantValue(value);
  if (constant !== undefined) return [constant];
  return type.enum?.items.filter(([number, name]) => number !== 0 || !name.endsWith('NONE')).map(([number]) => number);
}

/** Whether two expressions are sure to have the same value. */
export function isSameValue(a: Expr, b: Expr): boolean {
  if (a.kind === 'literal' && b.kind === 'literal') return a.value === b.value;
  if (a.kind !== 'read' || b.kind !== 'read' || a.indexes.length !== b.indexes.length) return a.node === b.node;
  const isSameTarget = isGlobal(a.target) && isGlobal(b.target) ? a.target.key === b.target.key : a.target === b.target;
  return isSameTarget && a.indexes.every((index, i) => isSameValue(index, b.indexes[i] as Expr));
}

export function sharesValue(keys: readonly ReadKey[]): boolean {
  const values = keys.map(({ value }) => value).filter((value) => constantValue(value) === undefined);
  return values.some((value, i) => values.slice(0, i).some((other) => isSameValue(value, other)));
}
