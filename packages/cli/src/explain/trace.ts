import { debugKey, type Expr, emitModule, getOrCreate, type Program, type Rate, subexpressions } from '@tame/compiler';
import type { HelperName } from '@tame/runtime';
import { importCode, type RaterModule } from '../raters.ts';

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

interface Probed extends RaterModule {
  probe(onValue: (key: string, value: unknown) => void, onLookup: (lookup: Lookup) => void): void;
}

const RECORD: HelperName = 'recorded';
const SELECT: HelperName = 'selectRows';

/**
 * The `debug` of a result has neither the order of its values nor what happens inside functions. So this is added to
 * the module, where it takes the place of two of the runtime's helpers.
 */
const PROBE = `
export function probe(onValue, onLookup) {
  if (typeof ${RECORD} === 'function') ${RECORD} = (key, value) => (onValue(key, value), value);
  if (typeof ${SELECT} !== 'function') return;
  const select = (probe.select ??= ${SELECT});
  ${SELECT} = (matrix, conditions) => {
    const rows = select(matrix, conditions);
    onLookup({ matrix, rows });
    return rows;
  };
}`;

/** A rater, and how each rate came to its value in the latest call. */
export async function loadTraced(program: Program): Promise<{ module: RaterModule; steps: Map<Rate, Step> }> {
  const exprs = new Map<string, { expr: Expr; parent: Expr | undefined; rate: Rate }>();
  const note = (expr: Expr, parent: Expr | undefined, rate: Rate): void => {
    exprs.set(debugKey(rate.symbol.owner, expr), { expr, parent, rate });
    for (const inner of subexpressions(expr)) note(inner, expr, rate);
  };
  for (const { definition } of program.units)
    if (definition?.kind === 'rate' && definition.body) note(definition.body, undefined, definition);

  const module = await importCode<Probed>(emitModule(program, { debug: true }).code + PROBE);
  const steps = new Map<Rate, Step>();
  // Operands are recorded before what uses them, so each step waits here for the next value of its parent.
  const waiting = new Map<Expr, Step[]>();
  let lookups: Lookup[] = [];
  const onValue = (key: string, value: unknown): void => {
    const found = exprs.get(key);
    if (!found) return;
    const { expr, parent, rate } = found;
    const step = { expr, value, inner: waiting.get(expr) ?? [], lookups };
    waiting.delete(expr);
    lookups = [];
    if (parent) getOrCreate(waiting, parent, () => []).push(step);
    else steps.set(rate, step);
  };
  module.probe(onValue, (lookup) => lookups.push(lookup));
  return { module, steps };
}
