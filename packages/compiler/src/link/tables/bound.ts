import type { KeyForm } from '@tame/runtime';
import type { LookupShape } from '../../asg/lookups/shape.ts';
import type { Sheet } from '../../nir/sheet.ts';
import type { KeyCells } from './bands.ts';
import type { KeyType } from './key-type.ts';

export interface BoundKey extends KeyCells {
  /** Within a sheet, equal keys have the same. */
  readonly id: string;
  readonly form: KeyForm;
  /** Its columns of the sheet. The headings of a grid have none. */
  readonly columns: readonly number[];
  readonly type: KeyType;
  /** Its cells are written as dates, so messages write its values so too. */
  readonly isDate: boolean;
}

export interface BoundResults {
  readonly column: number;
  /** For each row. NaN where the cell has no value. */
  readonly cells: Float64Array;
}

/** A lookup's shape, with the cells that its table has now. Its parts are shared, and live as long as the sheet. */
export interface BoundLookup {
  readonly shape: LookupShape;
  readonly sheet: Sheet;
  readonly keys: readonly BoundKey[];
  /** Of a grid: what chooses among the results. */
  readonly headings: BoundKey | undefined;
  readonly results: readonly BoundResults[];
}

/** What messages call a key. */
export function keyName({ columns }: BoundKey, { header }: Sheet): string {
  return columns.length === 0 ? 'column' : columns.map((column) => header[column]?.text).join('–');
}
