import { data } from '../../diagnostics/catalogue/data.ts';
import { Grid } from '../../nir/grid.ts';
import { makeNode, NONE, type Node } from '../../nir/node.ts';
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

function* columnConstants(matrix: string, { names, seq, reporter }: Table): Generator<Node> {
  const seqColumns = seq.columns();
  const owners = new Map<string, Piece>();

  for (const [position, column] of names.entries()) {
    if (column.text === '') continue;
    const id = `${matrix}_${idOf(column.text)}`;
    const constants = [
      { name: id, value: String(position), desc: `Position of the column ${column.text}` },
      {
        name: `${id}_IS_SEQ`,
        value: seqColumns.has(position) ? '1' : '0',
        desc: `Whether the column ${column.text} is sorted`,
      },
    ];
    let clashed = false;
    for (const constant of constants) {
      const owner = owners.get(constant.name);
      if (!owner) {
        owners.set(constant.name, column);
        yield makeNode('const', column, { ...constant, type: 'integer' });
      } else if (!clashed) {
        clashed = true;
        const message = data.duplicateColumn(column.text, owner.text, constant.name);
        reporter.report(message, column, { place: owner, text: 'the other column' });
      }
    }
  }
}

function idOf(name: string): string {
  return upperAscii(name).replaceAll('-', '_');
}
