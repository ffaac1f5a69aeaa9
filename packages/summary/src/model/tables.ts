import type { PackageObject, Sym } from '@tame/compiler';
import { wording } from './written.ts';

const SORTED_SUFFIX = '_IS_SEQ';
const DEFAULT_DESCRIPTION = /^Position of the column (.+)$/;
/** A position is any number that an author wrote. */
const MOST_COLUMNS = 16_384;

/** A table has no header. It has, for each column, a constant of its position and one that says if it is sorted. */
export class TableColumns {
  readonly #names = new Map<string, string[]>();
  readonly #constants = new Set<Sym>();

  constructor(packages: readonly PackageObject[]) {
    for (const { units } of packages) {
      const constants = new Map(
        units.flatMap(({ symbol }) => (symbol.type === 'const' ? [[symbol.name, symbol]] : [])),
      );
      for (const [name, sorted] of constants) {
        const position = name.endsWith(SORTED_SUFFIX) && constants.get(name.slice(0, -SORTED_SUFFIX.length));
        const table = position && tableOf(position, constants);
        if (table) this.#add(table, position, sorted);
      }
    }
  }

  namesOf(table: Sym): string[] {
    return Array.from(this.#names.get(table.key) ?? [], (name) => name ?? '');
  }

  describesColumn(constant: Sym): boolean {
    return this.#constants.has(constant);
  }

  #add(table: Sym, position: Sym, sorted: Sym): void {
    this.#constants.add(position).add(sorted);
    const column = Number(position.value);
    if (!Number.isInteger(column) || column < 0 || column >= MOST_COLUMNS) return;
    const names = this.#names.get(table.key) ?? [];
    const written = DEFAULT_DESCRIPTION.exec(wording(position.node, 'desc') ?? '')?.[1];
    names[column] ??= written ?? position.name.slice(table.name.length + 1).toLowerCase();
    this.#names.set(table.key, names);
  }
}

/** The matrix with the longest name that starts the column's. */
function tableOf({ name }: Sym, constants: ReadonlyMap<string, Sym>): Sym | undefined {
  for (let end = name.lastIndexOf('_'); end > 0; end = name.lastIndexOf('_', end - 1)) {
    const table = constants.get(name.slice(0, end));
    if (table?.dim === 2) return table;
  }
  return undefined;
}
