import { data } from '../../diagnostics/catalogue/data.ts';
import { Grid } from '../../nir/grid.ts';
import { makeNode, type Node } from '../../nir/node.ts';
import { NONE } from '../../util/collections.ts';
import { firstLine, type Piece, upperAscii } from '../text.ts';
import type { Table } from './table.ts';

/** Defines what `_create-table_` would, but directly, so that it holds with any copy of the library. */
export function tablePackage(name: string, table: Table): Node {
  const { reporter, source, rows } = table;
  const span = table.names[0] ?? firstLine(source);
  if (table.names.length === 0 && !reporter.failed) reporter.report(data.noHeader(), span);

  const matrix = `${idOf(name)}_RATE_TABLE`;
  return makeNode('package', firstLine(source), { title: `${name} table` }, [
    makeNode('import', span, { package: '/rater/core/base' }),
    makeNode('const', span, { name: matrix, type: 'float', desc: `Rows of the ${name} table` }, [
      makeNode('rows', span, {}, NONE, { grid: new Grid(reporter.failed ? [] : rows) }),
    ]),
    ...columnConstants(matrix, table),
  ]);
}

function columnConstants(matrix: string, { names, seq, reporter }: Table): Node[] {
  const seqColumns = seq.columns();
  const owners = new Map<string, Piece>();
  const constants: Node[] = [];
  const define = (column: Piece, name: string, value: number, desc: string): void => {
    if (owners.has(name)) return;
    owners.set(name, column);
    constants.push(makeNode('const', column, { name, value: String(value), desc, type: 'integer' }));
  };

  for (const [position, column] of names.entries()) {
    if (column.text === '') continue;
    const id = `${matrix}_${idOf(column.text)}`;
    const taken = owners.has(id) ? id : `${id}_IS_SEQ`;
    const owner = owners.get(taken);
    if (owner)
      reporter.report(data.duplicateColumn(column.text, owner.text, taken), column, {
        place: owner,
        text: 'the other column',
      });
    define(column, id, position, `Position of the column ${column.text}`);
    define(column, `${id}_IS_SEQ`, Number(seqColumns.has(position)), `Whether the column ${column.text} is sorted`);
  }
  return constants;
}

function idOf(name: string): string {
  return upperAscii(name).replaceAll('-', '_');
}
