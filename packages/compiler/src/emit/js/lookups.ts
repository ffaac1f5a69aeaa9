import { OP_EQ, OP_GTE } from '@tame/runtime';
import type { Expr, Native } from '../../asg/expression.ts';
import { fixedQuery, isQuery } from '../../asg/queries.ts';
import { constantValue } from '../../asg/shapes.ts';
import type { Frame } from './frame.ts';
import { numbersLiteral, PURE, variableOf } from './syntax.ts';

const MOST_KEYS = 3;

/** Writes a query as a direct lookup, if it asks for up to three keys, or for the first field past one bound. */
export function writeLookup(
  { name, operands }: Native,
  frame: Frame,
  writeNumber: (value: Expr) => string,
): string | undefined {
  const query = isQuery(name) ? fixedQuery(operands) : undefined;
  const field = operands[2] ? constantValue(operands[2]) : 0;
  const [first] = query?.conditions ?? [];
  if (!query || !first || field === undefined) return undefined;

  const { table, conditions } = query;
  const isForOneCell = name === 'queryFirstField' && conditions.every(({ values }) => values.length === 1);
  const isByKey = conditions.length <= MOST_KEYS && conditions.every(({ op }) => op === OP_EQ);
  const isByBand = conditions.length === 1 && Number.isInteger(first.op) && first.op > OP_EQ && first.op <= OP_GTE;
  if (!isByKey && !(isByBand && isForOneCell)) return undefined;

  const columns = numbersLiteral(conditions.map(({ column }) => column));
  const lookup = frame.share(
    PURE + frame.call('lookupIn', variableOf(table), columns, String(first.op), String(field)),
  );
  const values = conditions.map((condition) => condition.values.map(writeNumber));
  if (isForOneCell) return frame.call(isByKey ? 'fieldByKey' : 'fieldByBand', lookup, ...values.flat());

  const rows = frame.call('rowsByKeys', lookup, ...values.map((list) => `[${list}]`));
  if (name === 'queryRows') return rows;
  if (name === 'queryField') return frame.call('matrixColumn', rows, frame.number(field));
  return frame.call('elementAt', frame.call('elementAt', rows, '0'), frame.number(field));
}
