import type { Sym } from '../symbols/symbol.ts';
import { digest } from '../util/digest.ts';
import { type Expr, isGlobal, type Local, subexpressions } from './expression.ts';
import { valueOfConstant } from './shapes.ts';

/**
 * A digest of what a function does: its analysed form, with constants by value, locals by position and callees by
 * their own digests. Names, comments and layout do not show. There is none if it depends on anything else.
 */
export function fingerprintOf(symbol: Sym, params: readonly Local[], body: Expr): string | undefined {
  const locals = new Map(params.map((param, position) => [param, position]));
  const positionOf = (local: Local): number => locals.get(local) ?? locals.set(local, locals.size).size - 1;

  const factsOf = (expr: Expr): unknown => {
    switch (expr.kind) {
      case 'literal':
        return expr.value;
      case 'read':
        if (isGlobal(expr.target)) return valueOfConstant(expr.target);
        return `local ${positionOf(expr.target)} ${expr.converts}`;
      case 'comparison':
        return expr.operator;
      case 'operation':
        return expr.name;
      case 'cases':
        return expr.cases.map(({ guards }) => guards.length);
      case 'let':
        return expr.bindings.map(positionOf);
      case 'call': {
        const callee = expr.callee === symbol ? 'itself' : expr.callee.fingerprint;
        return callee && [callee, expr.args.map(Boolean), expr.reassigns];
      }
      case 'guarded':
      case 'sum':
      case 'product':
      case 'vector':
        return '';
      default:
        return undefined;
    }
  };

  const form: unknown[] = [params.length];
  const add = (expr: Expr): boolean => {
    const facts = factsOf(expr);
    const operands = subexpressions(expr);
    form.push(expr.kind, String(facts), operands.length);
    return facts !== undefined && operands.every(add);
  };
  return add(body) ? digest(form.join(' ')) : undefined;
}
