import type { Call, Cases, Expr, Let, Loop, Operation, Operator, Read } from '../../../asg/expression.ts';
import { isGlobal } from '../../../asg/expression.ts';
import { OPERATORS } from '../../../nir/operators.ts';
import { CMATCH, GUIDED_FLAG } from '../../../symbols/symbol.ts';
import { mapped } from '../../../util/collections.ts';
import {
  assign,
  type Code,
  choice,
  flag,
  helper,
  js,
  list,
  local,
  loop,
  make,
  maskOf,
  number,
  numeric,
  operation,
  orZero,
  type Sign,
  Slot,
  sequence,
  toNumber,
  UNKNOWN,
} from '../code.ts';
import { lowerLookup } from './lookups.ts';
import { type Names, variable } from './names.ts';
import { lowerQuery } from './queries.ts';

export const SIGNS: Record<Operator, Sign> = { eq: '==', ne: '!=', lt: '<', gt: '>', lte: '<=', gte: '>=' };

export function lower(expr: Expr, names: Names): Code {
  if (expr.kind === 'loop') return totalOf(expr, lowerLoop(expr, names));
  const code = codeFor(expr, names);
  code.expr = expr;
  return code;
}

function lowerEach(exprs: readonly Expr[], names: Names): Code[] {
  return mapped(exprs, (expr) => lower(expr, names));
}

function codeFor(expr: Exclude<Expr, Loop>, names: Names): Code {
  switch (expr.kind) {
    case 'literal':
      return number(expr.value);
    case 'read':
      return lowerRead(expr, names);
    case 'comparison':
      return asGuard(flag(operation(SIGNS[expr.operator], [lower(expr.left, names), lower(expr.right, names)])));
    case 'guarded':
      return joined('product', [expr.value, ...expr.guards], names);
    case 'sum':
    case 'product':
      return joined(expr.kind, expr.operands, names);
    case 'dot':
      return numeric(helper('dotProduct', list(lowerEach(expr.operands, names))));
    case 'vector':
      return list(lowerEach(expr.operands, names));
    case 'operation':
      return lowerOperation(expr, names);
    case 'cases':
      return lowerCases(expr, names);
    case 'let':
      return lowerLet(expr, names);
    case 'call':
      return lowerCall(expr, names);
    case 'native':
      return make('helper', expr.name, lowerEach(expr.operands, names));
    case 'lookup':
      return lowerLookup(expr, (operand) => lower(operand, names));
    case 'query':
      return lowerQuery(expr, (operand) => lower(operand, names));
  }
}

function asGuard(code: Code): Code {
  code.isGuard = true;
  return code;
}

function joined(operator: 'sum' | 'product', operands: readonly Expr[], names: Names): Code {
  const codes = lowerEach(operands, names);
  return operator === 'sum' ? operation('+', mapped(codes, toNumber)) : operation('*', codes);
}

function lowerRead(read: Read, names: Names): Code {
  const { target, indexes, converts } = read;
  let code = names.value(target);
  for (const index of indexes) code = make('element', read, [code, lower(index, names)], Math.max(0, code.depth - 1));
  if (converts) code = toNumber(code);
  const isFlag = isGlobal(target) && (target.type === 'cgen' || target.name === CMATCH);
  return isFlag && indexes.length >= target.dim ? asGuard(code) : code;
}

function lowerOperation({ name, operands }: Operation, names: Names): Code {
  const { helper: evaluate, gives } = OPERATORS[name];
  const codes = lowerEach(operands, names);
  if (name !== 'cons') return make('helper', evaluate, codes, gives === 'number' ? 0 : UNKNOWN);
  // The tail is evaluated first, which shows in what is logged.
  const tail = new Slot();
  return sequence([assign(tail, codes[1] as Code)], helper(evaluate, codes[0] as Code, local(tail)));
}

function lowerCases({ cases }: Cases, names: Names): Code {
  const parts: Code[] = [];
  for (const { guards, value } of cases) {
    // A case without guards is the last, unless it is a mistake that has been reported.
    if (guards.length === 0) return orZero(choice([...parts, lower(value, names)]));
    parts.push(operation('&', lowerEach(guards, names)), lower(value, names));
  }
  return orZero(choice([...parts, number(0)]));
}

function lowerLet({ bindings, body }: Let, names: Names): Code {
  const assignments = bindings.map((binding) => {
    const value = lower(binding.value, names);
    const slot = names.bind(binding, new Slot());
    if (value.depth === 0) slot.depth = 0;
    return assign(slot, value);
  });
  return sequence(assignments, lower(body, names));
}

function lowerCall({ callee, args, reassigns }: Call, names: Names): Code {
  const values = mapped(args, (arg) => (arg ? lower(arg, names) : number(0)));
  if (!reassigns) return make('call', callee, values);

  // A guided tail call sets the params and `again`, on which the function's body repeats.
  const held = values.map(() => new Slot());
  const isGuided = held[names.params.findIndex(({ name }) => name === GUIDED_FLAG)] as Slot;
  const reassignments = names.params.flatMap((param, i) =>
    reassigns[i] ? assign(names.slotOf(param) as Slot, local(held[i] as Slot)) : [],
  );
  return sequence(
    values.map((value, i) => assign(held[i] as Slot, value)),
    choice([
      local(isGuided),
      sequence([...reassignments, js`(again=true)`], number(0)),
      make('call', callee, held.map(local)),
    ]),
  );
}

/** A loop with a generator gives its terms, and any other its total. */
export function lowerLoop(expr: Loop, names: Names): Code {
  const { operator, over, operands, roundsTerms, generator } = expr;
  const result = generator ? (roundsTerms ? 'numbers' : 'list') : operator;
  const code = loop(result, names.value(over.target), (index) => {
    names.bind(expr.index, index);
    const only = operands[0];
    const term =
      operands.length > 1
        ? joined(operator, operands, names)
        : only
          ? lower(only, names)
          : elementInLoop(names.value(over.target), index);
    if (roundsTerms) return numeric(helper('round8', toNumber(term)));
    return result === 'sum' ? toNumber(term) : term;
  });
  code.expr = expr;
  return code;
}

/** As it is, be it NaN or a raw cell. */
function elementInLoop(vector: Code, index: Slot): Code {
  const mask = maskOf(vector);
  return mask ? numeric(helper('cellOfMask', mask, local(index))) : js`${vector}[${local(index)}]`;
}

function totalOf({ generator, operator }: Loop, code: Code): Code {
  if (!generator) return code;
  return numeric(helper(operator === 'sum' ? 'sumOfTerms' : 'productOfTerms', assign(variable(generator), code)));
}
