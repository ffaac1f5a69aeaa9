import type { Expr, Query } from '../../asg/expression.ts';
import { QUERY_OPS } from '../../asg/queries.ts';
import { constantValue } from '../../asg/shapes.ts';
import type { Sym } from '../../symbols/symbol.ts';
import type { Frame } from './frame.ts';
import { numbersLiteral, PURE, variableOf } from './syntax.ts';

const MOST_KEYS = 3;

interface Writer {
  readonly frame: Frame;
  value(expr: Expr): string;
  number(expr: Expr): string;
  name(symbol: Sym): string;
}

/** Writes a query as a direct lookup, if it asks for up to three keys, or for the first field past one bound. */
export function writeQuery(query: Query, writer: Writer): string {
  const { table, conditions, selects, library, point } = query;
  const { frame } = writer;
  const [first] = conditions;
  const position = query.field ? constantValue(query.field) : 0;
  const isIndexed = !library && !frame.isDebug && first && position !== undefined;
  const isForOneCell = selects === 'first' && conditions.every(({ values }) => values.length === 1);
  const isByKey = conditions.length <= MOST_KEYS && conditions.every(({ operator }) => operator === 'eq');
  const isDirect = isIndexed && (isByKey || (conditions.length === 1 && isForOneCell));
  const values = conditions.map((each) =>
    each.values.map((value) => (isDirect ? writer.number(value) : writer.value(value))),
  );
  const bounds = point && first ? first.values.map(() => frame.temporary()) : [];
  if (point) values[0] = values[0]?.map((value, i) => `${bounds[i]}=${value}`) ?? [];

  let rows: string;
  if (isDirect) {
    const columns = numbersLiteral(conditions.map(({ column }) => column));
    const op = String(QUERY_OPS[first.operator]);
    const lookup = frame.share(PURE + frame.call('lookupIn', variableOf(table), columns, op, String(position)));
    if (isForOneCell) return frame.call(isByKey ? 'fieldByKey' : 'fieldByBand', lookup, ...values.flat());
    rows = frame.call('rowsByKeys', lookup, ...values.map((list) => `[${list}]`));
  } else {
    const criteria = conditions.map(
      ({ column, sorted, operator }, i) => `[${column},[${values[i]}],${sorted},${QUERY_OPS[operator]}]`,
    );
    rows = library
      ? `${variableOf(library.select)}(${writer.name(table)},[${criteria}],${criteria.length - 1})`
      : frame.call('queryRows', writer.name(table), `[${criteria}]`);
  }
  if (!query.field) return rows;
  const field = position === undefined ? writer.value(query.field) : frame.number(position);
  if (point)
    return frame.call('interpolateRows', rows, String(first?.column), field, '0', ...bounds, writer.value(point));
  const cells = library?.column
    ? `${variableOf(library.column)}(${rows},${field})`
    : frame.call('matrixColumn', rows, field);
  return selects === 'each' ? cells : frame.call('firstElement', cells);
}
