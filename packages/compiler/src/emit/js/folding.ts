import { power, quotient } from '@tame/runtime';
import type { Expr } from '../../asg/expression.ts';
import { constantValue } from '../../asg/shapes.ts';

/** The value of arithmetic on constants, by the same operations in the same order as at run time. */
export function foldedValue(expr: Expr): number | undefined {
  if (expr.kind === 'operation' && (expr.name === 'quotient' || expr.name === 'power')) {
    const [left, right] = expr.operands.map(foldedValue);
    return left === undefined || right === undefined
      ? undefined
      : (expr.name === 'power' ? power : quotient)(left, right);
  }
  if (expr.kind !== 'sum' && expr.kind !== 'product') return constantValue(expr);
  let result: number | undefined;
  for (const operand of expr.operands) {
    const value = foldedValue(operand);
    if (value === undefined) return undefined;
    result = result === undefined ? value : expr.kind === 'sum' ? result + value : result * value;
  }
  return result;
}
