import type { Expr, Lookup, Query } from '../asg/expression.ts';
import { constantValue } from '../asg/shapes.ts';
import { keyName } from '../link/tables/bound.ts';
import type { Node } from '../nir/node.ts';
import { sheetIdOf } from './rows.ts';
import type { TermWriter } from './term-writer.ts';
import type { Term } from './terms.ts';

export function queryTerm({ selects, field, point, ...query }: Query, writer: TermWriter): Term {
  const table = writer.use(query.table);
  const names = writer.surroundings.columnsOf(table);
  const nameOf = (column: number): string => names[column] || `column ${column}`;
  const conditions = query.conditions.map(({ node, column, operator, values }) =>
    writer.at(node, { name: nameOf(column), column, operator, values: writer.terms(values) }),
  );
  const column = field && constantValue(field);
  const operand = point ?? (column === undefined ? field : undefined);
  const read = { table, rows: table, field: column === undefined ? undefined : nameOf(column) };
  return { kind: 'query', ...read, selects, column, conditions, operands: operand && [writer.term(operand)] };
}

export function lookupTerm(lookup: Lookup, writer: TermWriter): Term {
  const bound = writer.surroundings.boundOf(lookup);
  const { sheet, keys, headings, results } = bound;
  const table = writer.use({ key: lookup.shape.table });
  const conditions = (headings ? [...keys, headings] : keys).map((key, i) =>
    writer.at(lookup.keyNodes[i] as Node, {
      name: keyName(key, sheet),
      form: key.form,
      values: [writer.term(lookup.values[i] as Expr)] as const,
    }),
  );
  const columns = results.map(({ column }) => column);
  const field = headings ? undefined : sheet.header[columns[0] ?? 0]?.text;
  const operands = lookup.default && [writer.term(lookup.default)];
  return { kind: 'lookup', table, rows: sheetIdOf(bound), field, columns, conditions, operands };
}
