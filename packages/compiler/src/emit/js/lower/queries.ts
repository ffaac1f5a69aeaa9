import { QUERY_OPS } from '@tame/runtime';
import type { Expr, Query } from '../../../asg/expression.ts';
import { constantValue } from '../../../asg/shapes.ts';
import {
  assign,
  type Code,
  helper,
  list,
  local,
  make,
  number,
  numeric,
  Slot,
  shared,
  toNumber,
  verbatim,
} from '../code.ts';
import { numbersLiteral } from '../syntax.ts';
import { constant, globalValue } from './names.ts';

const MOST_KEYS = 3;

/** A query goes straight to an index if it asks for up to three keys, or for the first field past one bound. */
export function lowerQuery(query: Query, lower: (expr: Expr) => Code): Code {
  const { conditions, selects, library, point } = query;
  const keys = conditions.map(({ values }) => values.map(() => new Slot()));
  // A project's own library gets the values as they are.
  const values = conditions.map((condition, i) =>
    condition.values.map((value, j) => assign(keys[i]?.[j] as Slot, library ? lower(value) : toNumber(lower(value)))),
  );
  const selection = (isPosition: boolean, found: Code): Code => make('selection', { query, isPosition, keys }, [found]);

  const column = query.field && constantValue(query.field);
  const isByKey = conditions.length <= MOST_KEYS && conditions.every(({ operator }) => operator === 'eq');
  const isIndexed = !library && conditions.length > 0;
  const isForOneCell = selects === 'first' && column !== undefined && values.every(({ length }) => length === 1);
  if (isIndexed && isForOneCell && (isByKey || conditions.length === 1)) {
    const row = helper(isByKey ? 'rowByKey' : 'rowByBand', indexFor(query, column), ...values.flat());
    return numeric(helper('fieldOfRow', indexFor(query, column), selection(true, row)));
  }

  const found =
    isIndexed && isByKey ? helper('rowsByKeys', indexFor(query, 0), ...values.map(list)) : scan(query, values);
  const rows = selection(false, found);
  if (!query.field) return rows;
  const field = column === undefined ? lower(query.field) : number(column);
  if (point) {
    const bounds = keys[0]?.map(local) ?? [];
    return helper(
      'interpolateRows',
      rows,
      number(conditions[0]?.column ?? 0),
      field,
      number(0),
      ...bounds,
      lower(point),
    );
  }
  if (!library?.column) return helper(selects === 'each' ? 'matrixColumn' : 'fieldOfFirst', rows, field);
  const cells = make('call', library.column, [rows, field]);
  if (selects === 'each') return cells;
  // A worksheet shows the cells, of which the reference takes the first.
  cells.expr = query.written.kind === 'operation' ? query.written.operands[0] : undefined;
  return helper('firstElement', cells);
}

function indexFor({ table, conditions }: Query, field: number): Code {
  const columns = numbersLiteral(conditions.map(({ column }) => column));
  const op = QUERY_OPS[conditions[0]?.operator ?? 'eq'];
  return shared(helper('queryIndex', constant(table), verbatim(columns), number(op), number(field)));
}

function scan({ table, conditions, library }: Query, values: readonly Code[][]): Code {
  const criteria = conditions.map(({ column, sorted, operator }, i) =>
    list([number(column), list(values[i] ?? []), number(sorted), number(QUERY_OPS[operator])]),
  );
  const operands = [globalValue(table), list(criteria)];
  return library
    ? make('call', library.select, [...operands, number(criteria.length - 1)])
    : helper('queryRows', ...operands);
}
