import { allTerms, type Id } from '@tame/compiler/terms';
import { definitionAt } from '../catalogue.ts';
import { directUsersOf } from '../dependencies.ts';
import type { Value } from '../quote/rater.ts';
import { choicesOf, rowsAt } from '../quote/values.ts';
import { columnName } from '../terms.ts';

export interface TableColumn {
  readonly name: string;
  /** What its codes mean, if it holds codes. */
  readonly meanings: ReadonlyMap<Value | undefined, string> | undefined;
}

const known = new Map<Id, TableColumn[]>();

/** Rows may be ragged, and may have more cells than there are names. */
export function columnsOf(table: Id): TableColumn[] {
  let columns = known.get(table);
  if (!columns) {
    const definition = definitionAt(table);
    const named = definition.kind === 'table' ? definition.columns.length : 0;
    const length = rowsAt(table).reduce((most, row) => Math.max(most, row.length), named);
    const meanings = meaningsIn(table);
    columns = Array.from({ length }, (_, i) => ({ name: columnName(definition, i), meanings: meanings.get(i) }));
    known.set(table, columns);
  }
  return columns;
}

/** A column has no type. It is taken to have that of the params that are looked up in it, if they agree. */
function meaningsIn(table: Id): Map<number, TableColumn['meanings']> {
  const conditions = directUsersOf(table)
    .map(definitionAt)
    .flatMap((user) => ('body' in user && user.body ? allTerms(user.body) : []))
    .flatMap((term) => (term.kind === 'query' && term.table === table ? term.conditions : []));
  const meanings = new Map<number, TableColumn['meanings']>();
  for (const { column, operator, values } of conditions) {
    for (const value of operator === 'eq' ? values : []) {
      const key = value.kind === 'name' ? definitionAt(value.id) : undefined;
      if (key?.kind !== 'param') continue;
      const choices = choicesOf(key);
      const isAgreed = !meanings.has(column) || meanings.get(column) === choices;
      meanings.set(column, isAgreed && choices.size > 0 ? choices : undefined);
    }
  }
  return meanings;
}
