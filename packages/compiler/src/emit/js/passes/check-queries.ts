import type { QueryCondition } from '../../../asg/expression.ts';
import { tableName } from '../../../symbols/tables.ts';
import { assign, type Code, type CodeOf, js, list, local, number, report, Slot, sequence, string } from '../code.ts';
import { siteOf } from '../sites.ts';

const RELATIONS: Record<QueryCondition['operator'], string> = { eq: '=', lt: '<', lte: '<=', gt: '>', gte: '>=' };

/** A query for a first row must find one, and an interpolation the rows on both sides. */
export function checkedSelection(selection: CodeOf<'selection'>): Code {
  const { query, isPosition, keys } = selection.data;
  if (query.selects !== 'first' && !query.isOnCurve) return selection;
  const tests = query.conditions.map(({ columnName, operator }) => `${columnName} ${RELATIONS[operator]}`);
  const site = siteOf(query.node, [tableName(query.table), ...tests].join('\t'));
  if (!site) return selection;

  const values = keys.map((slots) => slots.map(local));
  if (query.isOnCurve)
    return report(
      'checkedCurve',
      selection,
      number(query.conditions[0]?.column ?? 0),
      ...(values[0] ?? []),
      string(site),
    );
  const found = new Slot();
  const isNone = isPosition ? js`${assign(found, selection)}<0` : js`!${assign(found, selection)}.length`;
  return sequence([js`(${isNone}&&${report('reportNoRow', list(values.map(list)), string(site))})`], local(found));
}
