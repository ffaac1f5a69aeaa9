import { data } from '../../diagnostics/catalogue/data.ts';
import { Grid } from '../../nir/grid.ts';
import { makeNode, type Node } from '../../nir/node.ts';
import type { TableFile } from '../../nir/sheet.ts';
import { NONE } from '../../util/collections.ts';
import { firstLine, type Piece, upperAscii } from '../text.ts';
import type { Table } from './table.ts';

/** Defines what `_create-table_` would, but directly, so that it holds with any copy of the library. */
export function tablePackage({ reporter, source, rows, names, seq }: Table, table: TableFile): Node {
  const span = names[0] ?? firstLine(source);
  const matrix = `${idOf(table.name)}_RATE_TABLE`;
  const detail = { table };
  const seqColumns = seq.columns();
  const constants = new Map<string, Node>();
  const define = (column: Piece, name: string, value: number, desc: string): void => {
    if (constants.has(name)) return;
    constants.set(name, makeNode('const', column, { name, value: String(value), desc, type: 'integer' }, NONE, detail));
  };
  for (const [position, column] of names.entries()) {
    if (column.text === '') continue;
    const id = `${matrix}_${idOf(column.text)}`;
    define(column, id, position, `Position of the column ${column.text}`);
    define(column, `${id}_IS_SEQ`, Number(seqColumns.has(position)), `Whether the column ${column.text} is sorted`);
  }

  const grid = makeNode('rows', span, {}, NONE, { grid: new Grid(reporter.failed ? [] : rows) });
  const children = [
    makeNode('import', span, { package: '/rater/core/base' }),
    makeNode('const', span, { name: matrix, type: 'float', desc: `Rows of the ${table.name} table` }, [grid], detail),
    ...constants.values(),
  ];
  return makeNode('package', firstLine(source), { title: `${table.name} table` }, children, detail);
}

/** Reports the columns whose constants would clash. */
export function checkColumns({ names, reporter }: Table, tableName: string): void {
  const owners = new Map<string, Piece>();
  for (const column of names) {
    if (column.text === '') continue;
    const id = `${idOf(tableName)}_RATE_TABLE_${idOf(column.text)}`;
    const taken = owners.has(id) ? id : `${id}_IS_SEQ`;
    const owner = owners.get(taken);
    if (owner)
      reporter.report(data.duplicateColumn(column.text, owner.text, taken), column, {
        place: owner,
        text: 'the other column',
      });
    for (const name of [id, `${id}_IS_SEQ`]) if (!owners.has(name)) owners.set(name, column);
  }
}

function idOf(name: string): string {
  return upperAscii(name).replaceAll('-', '_');
}
