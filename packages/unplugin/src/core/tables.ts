import { type TableData, tableModule } from '@tame/compiler';

/** Large tables are modules of their own, named by their content, so that raters share them. */
export class Tables {
  readonly #byId = new Map<string, TableData>();

  /** The emitter's `importTable`. It keeps each table for when the bundler follows the import. */
  importer(specifierOf: (id: string) => string): (table: TableData) => string {
    return (table) => {
      this.#byId.set(table.id, table);
      return specifierOf(table.id);
    };
  }

  code(id: string): string | undefined {
    const table = this.#byId.get(id);
    return table && tableModule(table);
  }
}
