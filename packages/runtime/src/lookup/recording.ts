import { noteOnStep } from '../trace.ts';
import { curveKeyOf, fittingColumn, type LookupTable, lookUp } from './cells.ts';
import type { KeyColumn } from './keys.ts';
import { fittingRows } from './row-index.ts';
import { cutsOf } from './row-sets.ts';

/** The point of each row that has a value, and that is taken when the other keys stay as they are. */
function pointsOfCurve(table: LookupTable, values: number[]): [x: number, y: number][] {
  const along = curveKeyOf(table);
  const { cells } = table.rows.keys[along] as KeyColumn;
  return Array.from(cutsOf(cells)).flatMap((x): [number, number][] => {
    const moved = values.map((value, i) => (i === along ? x : value));
    const y = cells[fittingRows(table.rows, moved)[0] ?? -1] === x ? lookUp(table, moved) : Number.NaN;
    return Number.isNaN(y) ? [] : [[x, y]];
  });
}

export function recordedLookUp(table: LookupTable, values: number[]): number {
  noteOnStep((step) => {
    step.rows = fittingRows(table.rows, values);
    step.column = fittingColumn(table, values);
    if (curveKeyOf(table) >= 0) step.curve = () => pointsOfCurve(table, values);
  });
  return lookUp(table, values);
}
