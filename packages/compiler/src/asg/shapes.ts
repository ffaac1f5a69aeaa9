import { parseNumber } from '../nir/numeral.ts';
import { OPERATORS } from '../nir/operators.ts';
import type { Sym } from '../symbols/symbol.ts';
import { type Expr, isGlobal, type Local, type Operator } from './expression.ts';

export const COMPARE_BY: Record<Operator, (a: number, b: number) => boolean> = {
  eq: (a, b) => a === b,
  ne: (a, b) => a !== b,
  lt: (a, b) => a < b,
  lte: (a, b) => a <= b,
  gt: (a, b) => a > b,
  gte: (a, b) => a >= b,
};

export function isScalarConstant(symbol: Sym): boolean {
  return symbol.type === 'const' && symbol.dim === 0;
}

/** The value of a scalar constant, unless it is an extern. */
export function valueOfConstant(symbol: Sym): number | undefined {
  return symbol.value === undefined ? undefined : (parseNumber(symbol.value) ?? 0);
}

/** The value of a literal or of a scalar constant. */
export function constantValue(expr: Expr): number | undefined {
  if (expr.kind === 'literal') return expr.value;
  return expr.kind === 'read' && isGlobal(expr.target) ? valueOfConstant(expr.target) : undefined;
}

/** The dimension of a global's value. Only an overstated class has a lower one than it declares. */
export function dimensionOf(symbol: Sym): number {
  return symbol.type === 'cgen' || symbol.type === 'class' ? symbol.realDim : symbol.dim;
}

export function makesVector(expr: Expr): boolean {
  return expr.kind === 'vector' || (expr.kind === 'operation' && OPERATORS[expr.name].gives === 'vector');
}

/** How many dimensions an expression is known to have at least. */
export function provedDimension(expr: Expr): number {
  if (makesVector(expr)) return 1;
  if (expr.kind !== 'read') return 0;
  return Math.max(0, dimensionOfTarget(expr.target) - expr.indexes.length);
}

function dimensionOfTarget(target: Sym | Local): number {
  if (isGlobal(target)) return dimensionOf(target);
  return target.value ? provedDimension(target.value) : 0;
}
