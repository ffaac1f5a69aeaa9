import { debugKey } from '../../../asg/expression.ts';
import { constantValue } from '../../../asg/shapes.ts';
import type { PackageId } from '../../../symbols/symbol.ts';
import {
  assign,
  type Code,
  type CodeOf,
  helper,
  js,
  list,
  local,
  number,
  Slot,
  sequence,
  string,
  verbatim,
} from '../code.ts';
import { SHORTCUTS } from '../lower/lookups.ts';
import { constant, globalValue } from '../lower/names.ts';
import { type Pass, rewriteValues } from '../statement.ts';
import { isHeldAsMask } from '../syntax.ts';

/** Makes each expression a step of the trace. The library's functions are not followed, as they are not the author's. */
export const record: Pass = (lowered) => {
  const { symbol, kind } = lowered.definition;
  if (kind === 'param' || (kind === 'func' && symbol.node.source.isLibrary)) return;
  const finish = kind === 'func' ? 'stepInFunction' : 'stepOfExpression';
  rewriteValues(lowered, (code) => {
    // The trace names rows, so it does without the way round them.
    if (code.kind === 'helper' && code.data === 'interpolatedByKeys') return js`NaN`;
    const value = code.kind === 'selection' ? withRows(code, symbol.owner) : withLookedUpRows(code);
    if (!code.expr) return value;
    if (code.expr.kind === 'member')
      return helper('stepOfMember', helper('startStep'), value, number(code.expr.position), number(code.expr.dim));
    const key = string(debugKey(symbol.owner, code.expr));
    if (code.kind !== 'loop') return helper(finish, helper('startStep'), key, value);
    return recordedLoop(code, symbol.owner, finish);
  });
  for (const { target, sets, after } of lowered.statements) {
    const value = sets[0] && isHeldAsMask(sets[0]) ? globalValue(sets[0]) : verbatim(target);
    after.push(helper('finishDefinition', string(symbol.key), value));
  }
};

function recordedLoop(code: CodeOf<'loop'>, owner: PackageId, finish: 'stepOfExpression' | 'stepInFunction'): Code {
  const { parts, data, expr } = code;
  if (expr?.kind !== 'loop') return code;
  const key = (): Code => string(debugKey(owner, expr));
  parts[1] = helper('stepAtIndex', helper('startStep'), key(), parts[1] as Code, local(data.index));
  if (!expr.generator) return helper(finish, helper('startStep'), key(), code);
  const terms = new Slot();
  const total = helper(expr.operator === 'sum' ? 'sumOfTerms' : 'productOfTerms', assign(terms, code));
  return sequence([helper(finish, helper('startStep'), key(), total)], local(terms));
}

function withRows(selection: CodeOf<'selection'>, owner: PackageId): Code {
  const { query, isPosition } = selection.data;
  const used = isPosition
    ? helper('usedRow', selection)
    : helper('usedRows', selection, constant(query.table), query.selects === 'first' ? js`1` : js`Infinity`);
  // The reference takes the first of a list of cells, and a worksheet shows that list.
  const cells = query.written.kind === 'operation' ? query.written.operands[0] : undefined;
  const column = query.field && constantValue(query.field);
  if (!cells || column === undefined) return used;
  return helper('loggedCells', used, constant(query.table), number(column), string(debugKey(owner, cells)));
}

function withLookedUpRows(code: Code): Code {
  if (code.kind !== 'helper' || !['lookUp', ...SHORTCUTS].includes(code.data)) return code;
  const [table, ...keys] = code.parts as [Code, Code];
  return helper('recordedLookUp', table, code.data === 'lookUp' ? keys[0] : list(keys));
}
