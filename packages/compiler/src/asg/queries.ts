import type { Sym } from '../symbols/symbol.ts';
import { type Expr, isGlobal, type Native } from './expression.ts';
import { constantValue } from './shapes.ts';

export interface QueryCondition {
  readonly column: number;
  readonly op: number;
  readonly values: readonly Expr[];
}

/** A query of a constant table, whose columns and operators are constants too. */
export interface FixedQuery {
  readonly table: Sym;
  readonly conditions: readonly QueryCondition[];
}

/** Whether a native takes a matrix and then conditions on it. */
export function isQuery(name: Native['name']): boolean {
  return name === 'queryRows' || name === 'queryField' || name === 'queryFirstField';
}

/** Recognises the first two operands of a native query, as the library's templates write them. */
export function fixedQuery([matrix, criteria]: readonly Expr[]): FixedQuery | undefined {
  if (matrix?.kind !== 'read' || matrix.indexes.length > 0 || criteria?.kind !== 'vector') return undefined;
  const table = matrix.target;
  if (!isGlobal(table) || table.type !== 'const' || table.dim !== 2) return undefined;

  const conditions = criteria.operands.flatMap((condition): QueryCondition | [] => {
    const parts = condition.kind === 'vector' ? condition.operands : [];
    const [column, , seq, op] = parts.map(constantValue);
    const values = parts[1];
    const isFixed = column !== undefined && seq !== undefined && op !== undefined && parts.length === 4;
    return isFixed && values?.kind === 'vector' ? { column, op, values: values.operands } : [];
  });
  return conditions.length === criteria.operands.length ? { table, conditions } : undefined;
}
