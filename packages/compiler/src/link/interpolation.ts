import type { Query } from '../asg/expression.ts';
import { calculations } from '../diagnostics/catalogue/calculations.ts';
import type { Sink } from '../diagnostics/sink.ts';
import { Grid } from '../nir/grid.ts';
import { getOrCreate } from '../util/collections.ts';
import type { Program } from './program.ts';

/** Warns if an interpolated query steps onto a key that its table lacks. */
export function checkInterpolations(program: Program, sink: Sink): void {
  for (const { tableReads } of program.packages)
    for (const { expr } of tableReads)
      if (expr.kind === 'query' && expr.selects === 'interpolated') check(expr, program, sink);
}

function check({ table, conditions, step, node }: Query, program: Program, sink: Sink): void {
  const column = conditions[0]?.column;
  const width = Math.abs(step || 0);
  const definition = program.find(table.key)?.definition;
  if (definition?.kind !== 'const' || !(definition.value instanceof Grid) || column === undefined || width === 0)
    return;

  const grid = definition.value;
  const gaps = program.caches.store<Grid, number | null>(`gaps ${column} ${width}`);
  const gap = getOrCreate(gaps, grid, () => firstGap(new Set(grid.column(column)), width));
  if (gap !== null) sink.reportForUser(calculations.missingKey(gap, definition.symbol.name), node);
}

function firstGap(keys: ReadonlySet<number>, step: number): number | null {
  const sorted = Float64Array.from(keys).sort();
  const first = Math.ceil((sorted[0] ?? 0) / step);
  for (let i = 0; i <= keys.size && (first + i) * step <= (sorted.at(-1) ?? -1); i++) {
    if (!keys.has((first + i) * step)) return (first + i) * step;
  }
  return null;
}
