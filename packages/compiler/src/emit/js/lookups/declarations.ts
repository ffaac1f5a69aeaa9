import type { LookupShape } from '../../../asg/lookups/shape.ts';
import type { Program } from '../../../link/program.ts';
import { type BoundKey, type BoundLookup, keyName } from '../../../link/tables/bound.ts';
import type { Caches } from '../../../util/caches.ts';
import type { TableData } from '../print/declarations.ts';
import type { Needs } from '../print/needs.ts';
import { dataLiteral, PURE } from '../syntax.ts';
import { declareEnum } from '../words.ts';
import { keyData, resultData } from './data.ts';

/** A shorter column is not worth a module of its own. */
const SHORTEST_IMPORTED = 2000;

/** Gives the expression for a large column's data, which may be the name that it is imported under. */
export type WriteData = (data: TableData) => string;

export function lookupVariable({ id }: LookupShape): string {
  return `lookup_${id}`;
}

/**
 * Declares what the linked lookups read. Their own code only names it, so an edit of a table changes no fragment.
 * Columns and indexes are named after their content, and so each is there once.
 */
export function declareLookups(program: Program, needs: Needs, writeData: WriteData = ({ literal }) => literal): void {
  if (program.tables.lookups.size === 0) return;
  const linked = new Set(program.units.map(({ symbol }) => symbol));
  for (const { owner, expr } of program.packages.flatMap(({ tableReads }) => tableReads)) {
    const bound = expr.kind === 'lookup' && linked.has(owner) && program.tables.lookups.get(expr.shape.id);
    if (bound && !needs.shared.has(lookupVariable(bound.shape))) declareLookup(bound, needs, program.caches, writeData);
  }
}

function declareLookup(bound: BoundLookup, needs: Needs, caches: Caches, writeData: WriteData): void {
  const { shape, sheet, keys, headings, results } = bound;
  const column = (data: TableData): string =>
    needs.declare(`column_${data.id}`, data.literal.length < SHORTEST_IMPORTED ? data.literal : writeData(data));
  const index = (height: number, indexed: readonly BoundKey[]): string => {
    const columns = indexed.map((key) => column(caches.resultOf(keyData, key)));
    return needs.shareValue(PURE + needs.call('rowIndex', String(height), `[${columns}]`));
  };
  const label = (key: BoundKey): string => {
    const words = key.type.enum ? declareEnum(key.type.enum, needs, caches) : 'undefined';
    return `[${dataLiteral(keyName(key, sheet))},${words},${key.isDate}]`;
  };
  const table = needs.call(
    'lookupTable',
    dataLiteral(shape.sheet === undefined ? shape.tableName : `${shape.tableName} (sheet ${sheet.name})`),
    `[${(headings ? [...keys, headings] : keys).map(label)}]`,
    index(sheet.rows.length, keys),
    `[${results.map((each) => column(caches.resultOf(resultData, each)))}]`,
    ...(headings ? [index(results.length, [headings])] : []),
  );
  needs.declare(lookupVariable(shape), PURE + table);
}
