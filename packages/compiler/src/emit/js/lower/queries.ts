import type { HelperName } from '@tame/runtime';
import { QUERY_OPS } from '@tame/runtime';
import type { Expr, Query } from '../../../asg/expression.ts';
import { constantValue } from '../../../asg/shapes.ts';
import {
  assign,
  type Code,
  choice,
  helper,
  list,
  local,
  make,
  number,
  numeric,
  operation,
  orZero,
  Slot,
  sequence,
  shared,
  toNumber,
  verbatim,
} from '../code.ts';
import { numbersLiteral } from '../syntax.ts';
import { constant, globalValue } from './names.ts';

/** What finds a first row, by the number of keys. */
const BY_KEYS: readonly HelperName[] = ['rowByOneKey', 'rowByTwoKeys', 'rowByKey'];

/** A query goes straight to an index if it asks for up to three keys, or for the first field past one bound. */
export function lowerQuery(query: Query, lower: (expr: Expr) => Code): Code {
  const { conditions, selects, library } = query;
  const keys = conditions.map(({ values }) => values.map(() => new Slot()));
  const values = conditions.map((condition, i) =>
    condition.values.map((value, j) => assign(keys[i]?.[j] as Slot, keyOf(lower(value), query))),
  );
  const selection = (isPosition: boolean, found: Code): Code => make('selection', { query, isPosition, keys }, [found]);

  const column = query.field && constantValue(query.field);
  const isByKey = conditions.length <= BY_KEYS.length && conditions.every(({ operator }) => operator === 'eq');
  const isIndexed = conditions.length > 0 && library?.isEdited !== true;
  const isForOneCell = selects === 'first' && column !== undefined && values.every(({ length }) => length === 1);
  if (isIndexed && isForOneCell && (isByKey || conditions.length === 1)) {
    const find = trustsOrder(query)
      ? 'rowOnTrust'
      : isByKey
        ? (BY_KEYS[conditions.length - 1] as HelperName)
        : 'rowByBand';
    const row = selection(true, helper(find, indexFor(query, column), ...values.flat()));
    return numeric(helper('fieldOfRow', indexFor(query, column), row));
  }
  const rowsFor = (given: Code[][]): Code => {
    if (!isIndexed || !isByKey) return selection(false, scan(query, given));
    const index = indexFor(query, column ?? 0);
    return selection(false, helper(trustsOrder(query) ? 'rowsOnTrust' : 'rowsByKeys', index, ...given.map(list)));
  };
  const field = query.field && (column === undefined ? lower(query.field) : number(column));
  if (!field || !query.point) return fromRows(query, rowsFor(values), field);

  const [point, found] = [new Slot(), new Slot()];
  const held = (): Code[][] => keys.map((slots) => slots.map(local));
  const bounds = keys[0]?.map(local) ?? [];
  const keyColumn = number(conditions[0]?.column ?? 0);
  let value = helper('interpolateRows', rowsFor(held()), keyColumn, field, number(0), ...bounds, local(point));
  if (isByKey && column !== undefined && values.slice(1).every(({ length }) => length === 1)) {
    // Nearly always each side has one row, and then no list of rows need be made.
    const quick = helper('interpolatedByKeys', indexFor(query, column), local(point), ...held().flat());
    value = choice([operation('===', [assign(found, quick), local(found)]), local(found), value]);
  }
  return sequence([...values.flat(), assign(point, toNumber(lower(query.point)))], value);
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

function fromRows({ selects, library }: Query, rows: Code, field: Code | undefined): Code {
  if (!field) return rows;
  if (!library) return helper(selects === 'each' ? 'matrixColumn' : 'fieldOfFirst', rows, field);
  const cells =
    library.isEdited && library.column
      ? make('call', library.column, [rows, field])
      : helper('matrixColumn', rows, field);
  return selects === 'each' ? cells : helper('firstElement', cells);
}
