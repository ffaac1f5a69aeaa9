import type { Query } from '../../asg/expression.ts';
import type { TableRead } from '../../asg/object.ts';
import { tables } from '../../diagnostics/catalogue/lookups.ts';
import type { Problem } from '../../diagnostics/sink.ts';
import { Grid } from '../../nir/grid.ts';
import { placeInProject } from '../../source/source.ts';
import { tableName } from '../../symbols/tables.ts';
import type { Find } from '../tables/key-type.ts';
import { rowPlace } from './queries.ts';

/** An interpolation whose table has a row that it steps over. */
export interface Skipping {
  readonly read: TableRead;
  readonly problem: Problem;
}

/** An interpolation reads only the rows whose keys are multiples of its step. This tells of the first that is not. */
export function skippedRowOf({ table, conditions: [key], step, node }: Query, find: Find): Problem | undefined {
  const definition = step ? find(table.key)?.definition : undefined;
  if (!key || !step || definition?.kind !== 'const' || !(definition.value instanceof Grid)) return undefined;
  const cells = definition.value.column(key.column);
  const row = cells.findIndex((cell) => Math.abs(cell / step - Math.round(cell / step)) > 1e-6);
  if (row < 0) return undefined;
  return {
    message: tables.offStep(definition.table?.name ?? tableName(table), cells[row] as number, step),
    place: rowPlace(definition, row),
    notes: [{ place: placeInProject(node), text: 'read by this query' }],
  };
}
