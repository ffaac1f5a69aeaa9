import { debugKey, type Expr, type Program, type Rate, subexpressions } from '@tame/compiler';
import type { Trace, Step as TraceStep } from '@tame/runtime';
import { loadProgram, type RaterModule } from '../modules.ts';

/** A query of a matrix, and the rows that it selected. */
export interface Lookup {
  readonly matrix: readonly unknown[];
  readonly rows: readonly unknown[];
}

/** One evaluation of an expression. */
export interface Step {
  readonly expr: Expr;
  readonly value: unknown;
  /** In order of evaluation. A loop has its operands once for each index. */
  readonly inner: readonly Step[];
  /** Those that it made itself, or that a function it called did. */
  readonly lookups: readonly Lookup[];
}

/** A rater, and how each rate came to its value in the latest call. */
export async function loadTraced(program: Program): Promise<{ module: RaterModule; steps: Map<Rate, Step> }> {
  const exprs = new Map<string, Expr>();
  const note = (expr: Expr, rate: Pick<Rate, 'symbol'>): void => {
    exprs.set(debugKey(rate.symbol.owner, expr), expr);
    for (const inner of subexpressions(expr)) note(inner, rate);
  };
  const rates = program.units.flatMap(({ definition }) => (definition?.kind === 'rate' ? definition : []));
  for (const rate of rates) if (rate.body) note(rate.body, rate);
  for (const { definition } of program.units) if (definition?.kind === 'func') note(definition.body, definition);

  const module = await loadProgram(program, { debug: true });
  const stepsOf = ({ key, value, parts, index, rows }: TraceStep): Step[] => {
    const expr = exprs.get(key);
    if (!expr) return [];
    const inner = parts.flatMap(stepsOf);
    if (index !== undefined) return inner;
    const matrix = expr.kind === 'query' ? (module.rater.consts[expr.table.name] as unknown[]) : [];
    return [{ expr, value, inner, lookups: rows ? [{ matrix, rows: rows.map((row) => matrix[row]) }] : [] }];
  };
  const steps = new Map<Rate, Step>();
  const rater = (...args: Parameters<RaterModule['rater']>): unknown => {
    const result = module.rater(...args);
    for (const rate of rates) {
      const [step] = (result as unknown as { trace: Trace }).trace.get(rate.symbol.key)?.parts.flatMap(stepsOf) ?? [];
      if (step) steps.set(rate, step);
    }
    return result;
  };
  return { module: { ...module, rater: Object.assign(rater as RaterModule['rater'], module.rater) }, steps };
}
