import { END_EXCLUDED, END_INCLUDED } from '@tame/runtime';
import type { Constant } from '../../asg/definition.ts';
import type { Expr, Query, QueryCondition } from '../../asg/expression.ts';
import { typeSourceOf } from '../../asg/lookups/type-source.ts';
import { Grid } from '../../nir/grid.ts';
import { childrenOfKind } from '../../nir/node.ts';
import type { Place } from '../../source/source.ts';
import { tableName } from '../../symbols/tables.ts';
import { isDefined, once } from '../../util/collections.ts';
import { between, type KeyCells, keyCellsOf } from '../tables/bands.ts';
import { type Find, keyTypeOf } from '../tables/key-type.ts';
import { isSameValue, type Reading, type ReadKey, sharesValue } from './reading.ts';

/** The conditions on one value: that a cell equals it, or that cells are below it and above it. */
interface Bounds {
  readonly value: Expr;
  equal?: QueryCondition;
  low?: QueryCondition;
  high?: QueryCondition;
}

const SIDES = { eq: 'equal', lt: 'low', lte: 'low', gt: 'high', gte: 'high' } as const;

/** How a `t:query-first-field` reads its table, if its conditions are plain enough to be sure. */
export function readingOfQuery({ table, conditions, selects }: Query, find: Find): Reading | undefined {
  const definition = find(table.key)?.definition;
  if (selects !== 'first' || definition?.kind !== 'const' || !(definition.value instanceof Grid)) return undefined;
  const grid = definition.value;
  const isPlain = ({ operator, values }: QueryCondition): boolean =>
    values.length === 1 || (values.length > 1 && operator === 'eq');
  // A query without conditions asks for the first row.
  if (conditions.length === 0 || !conditions.every(isPlain)) return undefined;

  const keys = boundsOf(conditions).map((bounds) => keyOf(bounds, definition, grid, find));
  if (!keys.every(isDefined)) return undefined;
  const placeOf = (row: number): Place => rowPlace(definition, row);
  return {
    owner: grid,
    name: definition.table?.name ?? tableName(table),
    noun: 'row',
    height: grid.height,
    keys,
    mayMiss: conditions.some(({ values }) => values.length > 1) || sharesValue(keys),
    isSorted: once(() => Array.from({ length: grid.height }).some((_, i) => i > 0 && isAbove(placeOf, i))),
    placeOf,
    lineOf: (row) => (definition.table ? placeOf(row).start : row),
    mayTakeFirstOfGroup: () => true,
  };
}

function isAbove(placeOf: (row: number) => Place, row: number): boolean {
  return placeOf(row).start < placeOf(row - 1).start;
}

function boundsOf(conditions: readonly QueryCondition[]): Bounds[] {
  const all: Bounds[] = [];
  for (const condition of conditions) {
    const value = condition.values[0] as Expr;
    const side = SIDES[condition.operator];
    const half = all.find(
      (other) => side !== 'equal' && !other.equal && !other[side] && isSameValue(other.value, value),
    );
    if (half) half[side] = condition;
    else all.push({ value, [side]: condition });
  }
  return all;
}

function keyOf({ value, equal, low, high }: Bounds, table: Constant, grid: Grid, find: Find): ReadKey | undefined {
  // With a fallback, a cell need not be one of the first value's type.
  const type = keyTypeOf((equal?.values.length ?? 1) === 1 ? typeSourceOf(value) : undefined, find);
  const own = [equal, low, high].filter(isDefined);
  return (
    type && {
      id: `${own.map(({ column, operator }) => column + operator)}:${type.id}`,
      name: own.map(({ column }) => table.table?.columns[column] ?? `column ${column}`).join('–'),
      value,
      type,
      isDate: false,
      isNearest: false,
      cells: () => (equal ? { cells: grid.column(equal.column), bands: undefined } : bandsOf(grid, low, high)),
    }
  );
}

function bandsOf(grid: Grid, low: QueryCondition | undefined, high: QueryCondition | undefined): KeyCells {
  const [lows, highs] = [low, high].map((condition) => condition && grid.column(condition.column));
  const lowEnd = low?.operator === 'lt' ? END_EXCLUDED : END_INCLUDED;
  const highEnd = high?.operator === 'gt' ? END_EXCLUDED : END_INCLUDED;
  return keyCellsOf(
    grid.height,
    (row) => `${lows?.[row]} ${highs?.[row]}`,
    (row) => [between(lows?.[row], highs?.[row], lowEnd, highEnd)],
  );
}

/** The line of a data file, or the element of a table that is written in XML. Rows of one text share the constant. */
export function rowPlace({ table, symbol }: Constant, row: number): Place {
  return table?.originOf(row) ?? childrenOfKind(symbol.node, 'set')[row] ?? symbol.node;
}
