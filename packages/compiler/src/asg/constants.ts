import { tableFileOf } from '../data/index.ts';
import { definitions } from '../diagnostics/catalogue/definitions.ts';
import type { Sink } from '../diagnostics/sink.ts';
import { Grid, type Matrix } from '../nir/grid.ts';
import { type Node, textOf } from '../nir/node.ts';
import type { Sym } from '../symbols/symbol.ts';
import { attribute, collapseSpace } from '../xir/element.ts';
import { childrenThat } from './children.ts';
import type { Constant } from './definition.ts';
import { readNumber } from './numbers.ts';
import type { Scope } from './scope.ts';
import { primitiveOf } from './types.ts';

/** Analyses a `const`, or an item of an enum. */
export function analyseConstant(symbol: Sym, scope: Scope): void {
  const { node } = symbol;
  if (node.kind === 'const' && attribute(node, 'type') !== undefined) symbol.dtype = primitiveOf(node, scope);
  const table = symbol.dim === 2 ? tableFileOf(symbol) : undefined;
  scope.define(symbol, [], { kind: 'const', symbol, value: contentOf(symbol, scope.sink), table });
}

function contentOf({ name, node, dim, value }: Sym, sink: Sink): Constant['value'] {
  const parts = childrenThat(node, (kind) => kind === 'rows' || kind === (dim === 2 ? 'set' : 'item'), sink);
  if (dim === 0) return value === undefined ? undefined : readNumber(value, node, 'value', node.kind === 'const', sink);
  if (dim === 1) return itemValues(parts, sink);
  if (attribute(node, 'values') !== undefined) return new Grid(parseValues(name, node, sink));
  return parts[0]?.detail?.grid ?? new Grid(parts.map((row) => rowValues(name, row, sink)));
}

function rowValues(name: string, row: Node, sink: Sink): number[] {
  if (row.detail?.textless) sink.report(definitions.textlessRow(name), row);
  return itemValues(
    childrenThat(row, (kind) => kind === 'item', sink),
    sink,
  );
}

function itemValues(items: readonly Node[], sink: Sink): number[] {
  return items.map((item, position) =>
    readNumber(attribute(item, 'value') ?? String(position), item, 'value', false, sink),
  );
}

/** Rows end at `;` and cells at `,`. With `values="-"` they are the element's text. */
function parseValues(name: string, node: Node, sink: Sink): Matrix {
  const written = attribute(node, 'values') ?? '';
  const text = collapseSpace(written === '-' ? textOf(node) : written);
  if (written === '-' && attribute(node, 'type') === undefined) sink.report(definitions.untypedText(name), node);
  if (text !== '' && !text.includes(';')) sink.reportForUser(definitions.singleRow(name), node);

  let hasHole = false;
  const rows = text
    .split(';')
    .filter((row) => row !== '')
    .map((row) => {
      const cells = row.split(',').map((cell) => cell.trim());
      if (cells.at(-1) === '') cells.pop();
      hasHole ||= cells.includes('');
      return cells.map((cell) => (cell === '' ? 0 : readNumber(cell, node, 'values', false, sink)));
    });
  if (hasHole) sink.reportForUser(definitions.emptyCell(name), node);
  return rows;
}
