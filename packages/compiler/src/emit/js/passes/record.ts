import { debugKey } from '../../../asg/expression.ts';
import type { PackageId } from '../../../symbols/symbol.ts';
import {
  assign,
  type Code,
  type CodeOf,
  helper,
  js,
  local,
  number,
  Slot,
  sequence,
  string,
  verbatim,
} from '../code.ts';
import { constant } from '../lower/names.ts';
import { type Pass, rewriteValues } from '../statement.ts';

/** Makes each expression a step of the trace. The library's functions are not followed, as they are not the author's. */
export const record: Pass = (lowered) => {
  const { symbol, kind } = lowered.definition;
  if (kind === 'param' || (kind === 'func' && symbol.node.source.isLibrary)) return;
  const finish = kind === 'func' ? 'stepInFunction' : 'stepOfExpression';
  rewriteValues(lowered, (code) => {
    const value = code.kind === 'selection' ? withRows(code) : code;
    if (!code.expr) return value;
    if (code.expr.kind === 'member')
      return helper('stepOfMember', helper('startStep'), value, number(code.expr.position), number(code.expr.dim));
    const key = string(debugKey(symbol.owner, code.expr));
    if (code.kind !== 'loop') return helper(finish, helper('startStep'), key, value);
    return recordedLoop(code, symbol.owner, finish);
  });
  for (const { target, after } of lowered.statements)
    after.push(helper('finishDefinition', string(symbol.key), verbatim(target)));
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

function withRows(selection: CodeOf<'selection'>): Code {
  const { query, isPosition } = selection.data;
  if (isPosition) return helper('usedRow', selection);
  return helper('usedRows', selection, constant(query.table), query.selects === 'first' ? js`1` : js`Infinity`);
}
