import type { Expr, Lookup } from '../../asg/expression.ts';
import type { Place } from '../../source/source.ts';
import { type BoundKey, type BoundLookup, keyName } from '../tables/bound.ts';
import { type Reading, type ReadKey, sharesValue } from './reading.ts';

/** How a lookup reads its rows and, in a grid, its headings. */
export function readingsOfLookup(lookup: Lookup, { shape, sheet, keys, headings, results }: BoundLookup): Reading[] {
  const readKey = (key: BoundKey, i: number): ReadKey => ({
    id: key.id,
    name: keyName(key, sheet),
    value: lookup.values[i] as Expr,
    type: key.type,
    isDate: key.isDate,
    isNearest: key.form !== 'match',
    cells: () => key,
  });
  const rowKeys = keys.map(readKey);
  const common = { owner: sheet, name: shape.tableName, isSorted: () => false };
  const rows: Reading = {
    ...common,
    noun: 'row',
    height: sheet.rows.length,
    keys: rowKeys,
    mayMiss: lookup.default !== undefined || sharesValue(rowKeys),
    placeOf: (row) => sheet.rows[row] as Place,
    lineOf: (row) => sheet.rows[row]?.start ?? row,
    mayTakeFirstOfGroup: (a, b) => results.every(({ cells }) => Object.is(cells[a], cells[b])),
  };
  if (!headings) return [rows];
  const columns: Reading = {
    ...common,
    noun: 'column',
    height: results.length,
    keys: [readKey(headings, keys.length)],
    mayMiss: lookup.default !== undefined,
    placeOf: (i) => sheet.header[results[i]?.column ?? 0] as Place,
    lineOf: (i) => i,
    mayTakeFirstOfGroup: () => false,
  };
  return [rows, columns];
}
