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
  orZero,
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
  const { conditions, selects, library } = query;
  const keys = conditions.map(({ values }) => values.map(() => new Slot()));
  const values = conditions.map((condition, i) =>
    condition.values.map((value, j) => assign(keys[i]?.[j] as Slot, keyOf(lower(value), query))),
  );
  const selection = (isPosition: boolean, found: Code): Code => make('selection', { query, isPosition, keys }, [found]);

  const column = query.field && constantValue(query.field);
  const isByKey = conditions.length <= MOST_KEYS && conditions.every(({ operator }) => operator === 'eq');
  const isIndexed = conditions.length > 0 && library?.isEdited !== true;
  const isForOneCell = selects === 'first' && column !== undefined && values.every(({ length }) => length === 1);
  if (isIndexed && isForOneCell && (isByKey || conditions.length === 1)) {
    const find = trustsOrder(query) ? 'rowOnTrust' : isByKey ? 'rowByKey' : 'rowByBand';
    const row = selection(true, helper(find, indexFor(query, column), ...values.flat()));
    return numeric(helper('fieldOfRow', indexFor(query, column), row));
  }
  const rows =
    isIndexed && isByKey
      ? helper(trustsOrder(query) ? 'rowsOnTrust' : 'rowsByKeys', indexFor(query, 0), ...values.map(list))
      : scan(query, values);
  return fromRows(query, selection(false, rows), keys, lower);
}

/** The reference's library reads NaN as 0. One that someone has edited gets the values as they are. */
function keyOf(value: Code, { library }: Query): Code {
  if (library?.isEdited) return value;
  return toNumber(library ? orZero(value) : value);
}

function trustsOrder({ library, conditions }: Query): boolean {
  return library !== undefined && conditions.some(({ sorted }) => sorted === 1);
}

function indexFor(query: Query, field: number): Code {
  const { table, conditions } = query;
  const each = (read: (condition: Query['conditions'][number]) => number): Code =>
    verbatim(numbersLiteral(conditions.map(read)));
  const op = QUERY_OPS[conditions[0]?.operator ?? 'eq'];
  const index = helper(
    'queryIndex',
    constant(table),
    each(({ column }) => column),
    number(op),
    number(field),
  );
  if (!trustsOrder(query)) return shared(index);
  return shared(
    helper(
      'trustingIndex',
      index,
      each(({ sorted }) => sorted),
      each(({ values }) => values.length),
    ),
  );
}

function scan(query: Query, values: readonly Code[][]): Code {
  const { table, conditions, library } = query;
  const criteria = conditions.map(({ column, sorted, operator }, i) =>
    list([number(column), list(values[i] ?? []), number(sorted), number(QUERY_OPS[operator])]),
  );
  const operands = [globalValue(table), list(criteria)];
  if (library?.isEdited) return make('call', library.select, [...operands, number(criteria.length - 1)]);
  return helper(trustsOrder(query) ? 'queryRowsOnTrust' : 'queryRows', ...operands);
}

function fromRows(query: Query, rows: Code, keys: readonly Slot[][], lower: (expr: Expr) => Code): Code {
  const { conditions, selects, library, point } = query;
  if (!query.field) return rows;
  const column = constantValue(query.field);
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
  if (!library) return helper(selects === 'each' ? 'matrixColumn' : 'fieldOfFirst', rows, field);
  const cells =
    library.isEdited && library.column
      ? make('call', library.column, [rows, field])
      : helper('matrixColumn', rows, field);
  return selects === 'each' ? cells : helper('firstElement', cells);
}
