// The tables and columns that lookups name. Such a column has no constant, so it is defined when it is asked for.
import { findColumns } from '../data/columns.ts';
import { givenAttribute } from '../nir/names.ts';
import type { Node } from '../nir/node.ts';
import type { TableFile } from '../nir/sheet.ts';
import { locate } from '../source/source.ts';
import { matrixNameOf } from '../symbols/tables.ts';
import type { Mentions } from './mentions.ts';
import type { Definition, Id } from './view.ts';

const PREFIX = ':column:';
const COLUMN_ATTRIBUTES = ['field', 'from', 'to', 'along', 'desc-field'];

/** `reader` is a lookup, or the type of a column. */
export function noteColumns(reader: Node, mentions: Mentions): void {
  const [name, tab] = [givenAttribute(reader, 'table'), givenAttribute(reader, 'sheet')];
  if (name === undefined) return;
  const table = matrixNameOf(name);
  // The names are a file's and its headings', so no text here can change them.
  const note = (node: Node, at: string, text: string, id: Id): void =>
    mentions.global(table, { ...mentions.find([node, at], text), isComposed: true }, id);
  note(reader, 'table', name, table);
  if (tab !== undefined) note(reader, 'sheet', tab, table);
  for (const node of [reader, ...reader.children.filter(({ kind }) => kind === 'lookup-key')]) {
    for (const at of COLUMN_ATTRIBUTES) {
      const column = givenAttribute(node, at);
      if (column !== undefined) note(node, at, column, PREFIX + JSON.stringify([table, tab ?? null, column]));
    }
  }
}

export function describeColumn(id: Id, file: TableFile | undefined, path: string): Definition | undefined {
  if (!file || !id.startsWith(PREFIX)) return undefined;
  const [parent, tab, column] = JSON.parse(id.slice(PREFIX.length)) as [Id, string | null, string];
  const found = parent === matrixNameOf(file.name) && findColumns(file, file.name, tab ?? undefined, [column]);
  if (!found || 'message' in found) return undefined;
  const [value = 0] = found.positions;
  const heading = found.sheet.header[value];
  return (
    heading && {
      kind: 'column',
      id,
      name: heading.text,
      package: path,
      dim: 0,
      range: locate(heading),
      isComposed: true,
      parent,
      value,
    }
  );
}
