import { isNewFinding, raise, type Site } from '../checks/findings.ts';
import { type Enum, wordFor } from '../words.ts';
import { fittingColumn, type LookupTable } from './cells.ts';
import { fittingRows } from './row-index.ts';

/** A key's value as people would write it. */
export function keyInWords(value: number, type?: Enum, isDate?: boolean): string {
  const date = isDate ? new Date(value * 1000).toJSON() : null;
  return date ? date.replace(/T00:00:00.000Z$|\.000Z$/, '') : wordFor(type, value);
}

/** Why a lookup has missed. */
function describeMiss(table: LookupTable, values: number[]): string {
  const keys = table.labels.map(
    ([name, type, isDate], i) => `${name} = ${keyInWords(values[i] as number, type, isDate)}`,
  );
  let lacking = 'value';
  if (fittingRows(table.rows, values).length === 0) lacking = 'row';
  else if (fittingColumn(table, values) === undefined) lacking = 'column';
  return `the table ${table.name} has no ${lacking}${keys.length > 0 ? ` for ${keys.join(', ')}` : ''}`;
}

/** A miss is an error whatever the policy says. Until the call ends it is 0, as a decline may yet come first. */
export function reportMiss(table: LookupTable, values: number[], site: Site): number {
  if (isNewFinding('no-row', site)) raise('no-row', site, describeMiss(table, values), 'error');
  return 0;
}
