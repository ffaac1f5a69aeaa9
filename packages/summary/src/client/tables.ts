// The rows of tables as they are written.
import { allTerms } from '@tame/compiler/portable';
import { memoize } from '@tame/util';
import type { Table } from '../model/model.ts';
import { definitionAt } from './catalogue.ts';
import { directUsersOf } from './dependencies.ts';
import { rater } from './quote/rater.ts';
import { type Choices, choicesOf } from './quote/values.ts';

export interface Column {
  readonly name: string;
  /** What its codes mean, if it holds codes. */
  readonly meanings: Choices | undefined;
}

export function cellsAt({ rows, table }: Table, row: number): readonly string[] {
  return rows[row] || ((rater.consts[table] as number[][])[row] ?? []).map(String);
}

export function lineAt({ lines }: Table, row: number): number | undefined {
  return typeof lines === 'number' ? lines + row : lines[row];
}

/** The written row that a position in a trace stands for. */
export function rowAt({ positions }: Table, position: number): number {
  return positions?.[position] ?? position;
}

/** Rows may be ragged, and may have more cells than there are names. */
export const columnsOf = memoize((table: Table): Column[] => {
  const length = table.rows.reduce(
    (most: number, _, row) => Math.max(most, cellsAt(table, row).length),
    table.columns.length,
  );
  const meanings = meaningsIn(table);
  return Array.from({ length }, (_, i) => ({ name: table.columns[i] || `column ${i}`, meanings: meanings.get(i) }));
});

/** A column has no type. It is taken to have that of the params that queries ask it for, if they agree. */
function meaningsIn({ id, table }: Table): Map<number, Choices | undefined> {
  const conditions = directUsersOf(table)
    .map(definitionAt)
    .flatMap((user) => ('body' in user && user.body ? allTerms(user.body) : []))
    .flatMap((term) => (term.kind === 'query' && term.rows === id ? term.conditions : []));
  const meanings = new Map<number, Choices | undefined>();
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
