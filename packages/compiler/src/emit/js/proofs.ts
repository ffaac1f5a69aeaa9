// What is proved about values, so that conversions and checks can be left out. The debug build uses none of it.
import { type Expr, isGlobal, type Local, subexpressions } from '../../asg/expression.ts';
import { dimensionOf } from '../../asg/shapes.ts';
import { OPERATORS } from '../../nir/operators.ts';
import type { Sym } from '../../symbols/symbol.ts';

export function isNumber(expr: Expr): boolean {
  switch (expr.kind) {
    case 'literal':
    case 'comparison':
    case 'guarded':
    case 'sum':
    case 'product':
    case 'dot':
    case 'loop':
      return true;
    case 'read':
      return expr.converts || holdsNumbersAt(expr.target, expr.indexes.length);
    case 'operation':
      return OPERATORS[expr.name].gives === 'number';
    case 'cases':
      return expr.cases.every(({ value }) => isNumber(value));
    case 'let':
      return isNumber(expr.body);
    case 'vector':
    case 'query':
    case 'lookup':
    case 'call':
    case 'native':
      return false;
  }
}

/** Whether reading a name with that many indexes gives a number without conversion. */
export function holdsNumbersAt(target: Sym | Local, indexes: number): boolean {
  if (!isGlobal(target))
    return target.kind === 'index' || (target.value?.kind !== 'read' && !!target.value && isNumber(target.value));
  if (target.type === 'gen') return target.holdsNumbers && indexes > 0;
  return !(target.type === 'param' && target.dim === 2) && indexes >= dimensionOf(target);
}

/** Whether a name is sure to hold a vector of numbers. An extern class value may be overstated. */
export function isNumberVector(target: Sym | Local): boolean {
  if (!isGlobal(target) || (target.type === 'cgen' && target.isExtern)) return false;
  return target.type === 'gen' ? target.holdsNumbers : dimensionOf(target) === 1;
}

export function mayHoldNaN(target: Sym | Local): boolean {
  return !isGlobal(target) || target.type === 'gen' || (target.type === 'const' && target.name !== '_CMATCH_');
}

/** Whether leaving an expression unevaluated could show: by a generator, a log line, or an endless recursion. */
export function hasEffect(expr: Expr): boolean {
  const isEffect =
    (expr.kind === 'operation' && expr.name === 'log') ||
    expr.kind === 'call' ||
    (expr.kind === 'loop' && expr.generator !== undefined);
  return isEffect || subexpressions(expr).some(hasEffect);
}
