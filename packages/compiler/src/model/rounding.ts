import type { Call, Expr, Native } from '../asg/expression.ts';
import { constantValue } from '../asg/shapes.ts';
import type { TermWriter } from './term-writer.ts';
import type { Term } from './terms.ts';

const MONEY_MODES = ['half-up', 'half-even', 'up', 'down'];

/** The library rounds to so many parts in one. Where those are a power of ten, that is to so many places. */
export function roundingTerm({ callee, args: [value, parts] }: Call, writer: TermWriter): Term | undefined {
  const places = parts && exponentOfTen(parts);
  if (callee.name !== 'round_real' || !callee.node.source.isLibrary || !value || places === undefined) return undefined;
  return { kind: 'round', id: callee.key, places, operands: [writer.term(value)] };
}

export function moneyTerm({ name, operands: [value, ...settings] }: Native, writer: TermWriter): Term | undefined {
  const [places, mode] = settings.map(constantValue);
  if (name !== 'roundMoney' || !value || places === undefined || mode === undefined) return undefined;
  return { kind: 'round', places, mode: MONEY_MODES[mode], operands: [writer.term(value)] };
}

function exponentOfTen(expr: Expr): number | undefined {
  if (expr.kind === 'literal') return /^10*$/.test(String(expr.value)) ? String(expr.value).length - 1 : undefined;
  const [base, exponent] = expr.kind === 'operation' && expr.name === 'power' ? expr.operands : [];
  if (base?.kind !== 'literal' || exponent?.kind !== 'literal') return undefined;
  return base.value === 10 && Number.isInteger(exponent.value) ? exponent.value : undefined;
}
