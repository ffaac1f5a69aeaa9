// Which rows of a table the quote selected.

import type { Id } from '@tame/compiler/terms';
import { queryRows } from '@tame/runtime';
import { definitionAt } from '../catalogue.ts';
import { directUsersOf } from '../dependencies.ts';
import { currentRating } from './quote.ts';
import type { Value } from './rater.ts';
import { type Query, Trace } from './trace.ts';
import { rowsAt } from './values.ts';

const OPERATOR_NUMBERS = new Map(Object.entries({ eq: 1, lt: 2, lte: 3, gt: 4, gte: 5 }));

export function traceOf(rate: Id): Trace | undefined {
  const definition = definitionAt(rate);
  const body = definition.kind === 'rate' ? definition.body : undefined;
  return body && new Trace(body, currentRating().result?.debug ?? {});
}

/** The rows that gave a query its answer, found by the code that the rater itself uses. */
export function rowsUsedBy({ lookup, values }: Query): Value[][] {
  const criteria = lookup.conditions.map(({ column, operator }, i): Value => {
    return [column, [...(values[i] ?? [])], 0, OPERATOR_NUMBERS.get(operator) ?? 0];
  });
  const rows = queryRows(rowsAt(lookup.table), criteria) as Value[][];
  if (lookup.selects === 'first') return rows.slice(0, 1);
  // At a key, the rows on either side are the same.
  return lookup.selects === 'interpolated' ? [...new Set(rows)] : rows;
}

/** Lookups inside functions are not recorded, and so not counted. */
export function rowsUsedIn(table: Id): Set<Value[]> {
  const distinct = new Map<string, Query>();
  for (const user of directUsersOf(table)) {
    for (const query of traceOf(user)?.queries ?? []) {
      const { selects, conditions } = query.lookup;
      const tests = conditions.map(({ column, operator }) => column + operator);
      if (query.lookup.table === table) distinct.set(JSON.stringify([selects, tests, query.values]), query);
    }
  }
  return new Set([...distinct.values()].flatMap(rowsUsedBy));
}
