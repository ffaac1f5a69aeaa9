import type { Program, Sym } from '@tame/compiler';
import type { Rater } from '../raters.ts';
import { counted, showValue } from '../words.ts';
import { omitted, placeOf, type Reason } from './reason.ts';
import type { Lookup, Step } from './trace.ts';

const MOST_ROWS = 4;

/** Names the rows that queries selected. */
export class TableRows {
  readonly #program: Program;
  readonly #tables: Map<unknown, Sym>;

  constructor(program: Program, { consts }: Rater) {
    this.#program = program;
    const tables = program.units.map(({ symbol }) => symbol).filter(({ type, dim }) => type === 'const' && dim === 2);
    this.#tables = new Map(tables.map((table) => [consts[table.name], table]));
  }

  usedBy({ expr, lookups }: Step, isComplete: boolean): Reason[] {
    const takesFirst = expr.kind === 'query' && expr.selects === 'first';
    const found = lookups.flatMap((lookup) => {
      const rows = takesFirst ? lookup.rows.slice(0, 1) : lookup.rows;
      return rows.length > 0 ? rows.map((row) => ({ lookup, row })) : [{ lookup, row: undefined }];
    });
    const shown = (isComplete ? found : found.slice(0, MOST_ROWS)).map(({ lookup, row }) => this.#reason(lookup, row));
    return shown.length < found.length ? [...shown, omitted(counted(found.length - shown.length, 'more row'))] : shown;
  }

  #reason({ matrix }: Lookup, row: unknown): Reason {
    const table = this.#tables.get(matrix);
    const name = table?.name ?? 'a computed matrix';
    const place = table && placeOf(table.node);
    if (!Array.isArray(row)) return { kind: 'row', label: `no row of ${name} matches`, file: place?.file };
    const columns = table ? this.#columnsOf(table) : [];
    const note = row.map((cell, i) => `${columns[i] ?? `[${i}]`} ${showValue(cell)}`).join(', ');
    return { kind: 'row', label: `row ${matrix.indexOf(row) + 1} of ${name}`, value: row, note, file: place?.file };
  }

  /** A table comes with two constants for each column: its position, and whether it is sorted. */
  #columnsOf({ name, owner }: Sym): string[] {
    const columns: string[] = [];
    for (const { symbol } of this.#program.packages.find(({ id }) => id.file === owner.file)?.units ?? []) {
      if (symbol.name.startsWith(`${name}_`) && this.#program.find(`${symbol.name}_IS_SEQ`))
        columns[Number(symbol.value)] = symbol.name.slice(name.length + 1).toLowerCase();
    }
    return columns;
  }
}
