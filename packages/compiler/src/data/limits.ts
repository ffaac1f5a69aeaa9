import { LIMITS } from '../limits.ts';

/** Bounds that keep odd shapes of data file as cheap as the largest ordinary table. */
export const DATA_LIMITS = {
  /** Lines of a file, blank ones included. */
  lines: 4 * LIMITS.tableRows,
  /** Cells on one line. */
  columns: 100_000,
  /** Characters of the rows that a `.csvm` stands for. */
  tableText: 2 * LIMITS.dataBytes,
  /** Errors after which the rest of a file is not worth reading. */
  errors: 100_000,
  /** Labels of a `.typelist`. */
  labels: 200_000,
  /** Characters of a label, or of a column's name. */
  nameText: 100_000,
  /** Blocks of a `.dat`. */
  territories: 10_000,
  /** Conditions of all the classes of a `.dat`, other than zip codes. */
  territoryConditions: 200_000,
} as const;
