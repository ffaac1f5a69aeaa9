import { sha256Word } from '@tame/runtime';
import { type Columns, findColumns } from '../data/columns.ts';
import { Reporter } from '../data/reporter.ts';
import { upperAscii } from '../data/text.ts';
import { itemName } from '../data/typelist.ts';
import { data } from '../diagnostics/catalogue/data.ts';
import { lookups } from '../diagnostics/catalogue/lookups.ts';
import type { Sink } from '../diagnostics/sink.ts';
import { givenAttribute } from '../nir/names.ts';
import { makeNode, Node } from '../nir/node.ts';
import type { Cell } from '../nir/sheet.ts';
import type { Imports } from '../symbols/imports.ts';
import { matrixNameOf } from '../symbols/tables.ts';
import { unknownTable } from '../symbols/unknown-table.ts';
import { groupBy, NONE } from '../util/collections.ts';

interface Entry {
  readonly value: number;
  readonly first: Cell;
  readonly desc: string;
  /** The ways in which the column writes it, as `5` and `0005`. */
  readonly cells: Set<string>;
}

export function isColumnType({ kind }: Node): boolean {
  return kind === 'column-type';
}

/** The `typedef` that a `t:column-type` stands for. After a mistake it has no items, so that its users are not blamed. */
export function defineColumnType(node: Node, imports: Imports, sink: Sink): Node {
  const name = givenAttribute(node, 'name') ?? '';
  const errorsBefore = sink.errorCount;
  const columns = columnsOf(node, imports, sink);
  const entries = columns && sink.errorCount === errorsBefore ? entriesOf(columns, sink) : [];
  const items = sink.errorCount > errorsBefore ? [makeNode('invalid', node)] : itemsOf(name, entries);
  const attributes = ['name', name, 'desc', givenAttribute(node, 'desc') ?? name];
  const body = makeNode('enum', node, { type: 'integer' }, items);
  return new Node('typedef', 'typedef', attributes, [body], node, node.origin, { columnType: node.attributes });
}

function columnsOf(node: Node, imports: Imports, sink: Sink): Columns | undefined {
  const [name, field, descField] = ['table', 'field', 'desc-field'].map((each) => givenAttribute(node, each));
  if (name === undefined || field === undefined) {
    sink.report(lookups.needs('t:column-type', 'a `table` and a `field`'), node);
    return undefined;
  }
  const matrix = imports.find(matrixNameOf(name));
  if (!matrix) {
    sink.add(unknownTable(name, node, imports));
    return undefined;
  }
  const wanted = descField === undefined ? [field] : [field, descField];
  const found = findColumns(imports.cellsOf(matrix), name, givenAttribute(node, 'sheet'), wanted);
  if ('message' in found) {
    sink.report(found.message, node);
    return undefined;
  }
  for (const problem of found.sheet.problemsOf(found.positions)) sink.add(problem);
  return found;
}

function entriesOf({ sheet, positions: [column = 0, descColumn = column] }: Columns, sink: Sink): Entry[] {
  const reporter = new Reporter(sink);
  const entries = new Map<number, Entry & { isHashed: boolean }>();
  const seen = new Set(['', '*']);
  for (const { cells } of sheet.rows) {
    const cell = cells[column] as Cell;
    if (seen.has(cell.text)) continue;
    seen.add(cell.text);
    const number = sheet.numberOf(cell, cell.text);
    const isHashed = !Number.isSafeInteger(number);
    const value = isHashed ? sha256Word(cell.text) : (number as number);
    const other = entries.get(value);
    if (!other) {
      const desc = cells[descColumn]?.text || cell.text;
      entries.set(value, { value, first: cell, desc, cells: new Set([cell.text]), isHashed });
    } else if (isHashed || other.isHashed) {
      const note = { place: other.first, text: 'the other' };
      reporter.report(data.duplicateValue(cell.text, other.first.text, value), cell, note);
    } else other.cells.add(cell.text);
  }
  reporter.finish();
  return [...entries.values()];
}

/** Items are named as in a `.typelist`. Those that would share a name have their value after it. */
function itemsOf(type: string, entries: readonly Entry[]): Node[] {
  const nameOf = ({ first }: Entry): string => `${upperAscii(type)}_${itemName(first.text)}`;
  const byName = groupBy(entries, nameOf);
  return entries.map((entry) => {
    const { value, first, desc, cells } = entry;
    const plain = nameOf(entry);
    const name = byName.get(plain)?.length === 1 ? plain : `${plain}__${String(value).replace('-', 'MINUS')}`;
    return makeNode('item', first, { name, value: String(value), desc }, NONE, { cells: [...cells] });
  });
}
