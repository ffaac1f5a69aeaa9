// Recognises what the query templates of either library expand to, so that nothing later need know those forms.
import { QUERY_OPS } from '@tame/runtime';
import type { Sym } from '../symbols/symbol.ts';
import { nameOfColumn } from '../symbols/tables.ts';
import {
  type Call,
  type Expr,
  isGlobal,
  type Let,
  type Native,
  type Query,
  type QueryCondition,
} from './expression.ts';
import { constantValue } from './shapes.ts';

const OPERATORS_BY_OP = new Map(
  Object.entries(QUERY_OPS).map(([operator, op]) => [op, operator as QueryCondition['operator']]),
);

/** The fingerprints of the reference's `_mquery` and `mcol`, which are the same from its v19.1.0 on. */
const REFERENCE = { select: '1uouwy20xpat70', column: '18rcd3615225wr' };

const NATIVE_SELECTIONS: Partial<Record<Native['name'], Query['selects']>> = {
  queryRows: 'rows',
  queryField: 'each',
  queryFirstField: 'first',
};

/** Whether a native takes a matrix and then conditions on it. */
export function isNativeQuery(name: Native['name']): boolean {
  return name in NATIVE_SELECTIONS;
}

/** The query that an expression is, or else the expression. Its operands have been through here already. */
export function asQuery(expr: Expr): Expr {
  switch (expr.kind) {
    case 'native':
      return fromNative(expr) ?? expr;
    case 'let':
      return fromSelection(expr) ?? expr;
    case 'call':
      return fromColumn(expr) ?? expr;
    case 'operation': {
      const cells = expr.name === 'car' ? expr.operands[0] : undefined;
      return cells?.kind === 'query' && cells.library && cells.selects === 'each'
        ? narrowed(cells, expr, { selects: 'first' })
        : expr;
    }
    default:
      return expr;
  }
}

function fromNative(native: Native): Query | undefined {
  const [source, criteria, field, step, , , point] = native.operands;
  if (native.name === 'interpolateRows' && source?.kind === 'query' && source.conditions[0]?.values.length === 2) {
    const curve = { isOnCurve: true, point, step: step && constantValue(step) };
    return narrowed(source, native, { selects: 'interpolated', field, ...curve });
  }
  const selects = NATIVE_SELECTIONS[native.name];
  return selects && makeQuery(native, source, criteria, { selects, field, library: undefined });
}

/** The reference binds the conditions, and hands them to `_mquery` with the index of the last. */
function fromSelection(expr: Let): Query | undefined {
  const { bindings, body } = expr;
  const binding = bindings.length === 1 ? bindings[0] : undefined;
  if (!binding || body.kind !== 'call' || !isLibraryFunction(body.callee, '_mquery', 3)) return undefined;
  const [matrix, criteria, last] = body.args;
  const isBound = (read: Expr | undefined): boolean =>
    read?.kind === 'read' && read.target === binding && read.indexes.length === 0;
  const [length, less, more] = last?.kind === 'sum' ? last.operands : [];
  const isLength = length?.kind === 'operation' && length.name === 'length' && isBound(length.operands[0]);
  const isMinusOne = less?.kind === 'product' && less.operands.map(constantValue).join() === '-1,1';
  if (!isBound(criteria) || !isLength || !isMinusOne || more) return undefined;
  const library = { select: body.callee, column: undefined, isEdited: body.callee.fingerprint !== REFERENCE.select };
  return makeQuery(expr, matrix, binding.value, { selects: 'rows', field: undefined, library });
}

function fromColumn(call: Call): Query | undefined {
  const [rows, field] = call.args;
  if (rows?.kind !== 'query' || rows.selects !== 'rows' || !rows.library || !field) return undefined;
  const isEdited = rows.library.isEdited || call.callee.fingerprint !== REFERENCE.column;
  const library = { select: rows.library.select, column: call.callee, isEdited };
  return isLibraryFunction(call.callee, 'mcol', 2)
    ? narrowed(rows, call, { selects: 'each', field, library })
    : undefined;
}

function isLibraryFunction({ name, node, params }: Sym, wanted: string, arity: number): boolean {
  return name === wanted && node.source.isLibrary && params?.length === arity;
}

function narrowed(query: Query, written: Expr, changes: Partial<Query>): Query {
  return { ...query, id: written.id, node: written.node, written, ...changes };
}

function makeQuery(
  written: Expr,
  matrix: Expr | undefined,
  criteria: Expr | undefined,
  { selects, field, library }: Pick<Query, 'selects' | 'field' | 'library'>,
): Query | undefined {
  if (matrix?.kind !== 'read' || matrix.indexes.length > 0 || criteria?.kind !== 'vector') return undefined;
  const table = matrix.target;
  if (!isGlobal(table) || table.type !== 'const' || table.dim !== 2) return undefined;
  const conditions = criteria.operands.flatMap((condition) => conditionOf(condition, table) ?? []);
  if (conditions.length < criteria.operands.length) return undefined;

  const { id, node } = written;
  const isOnCurve = conditions[0]?.values.map(libraryBindingOf).join() === 'low,high';
  const curve = { isOnCurve, point: undefined, step: isOnCurve ? stepOfBound(conditions[0]?.values[0]) : undefined };
  return { kind: 'query', id, node, table, conditions, selects, field, ...curve, library, written };
}

/** A condition is written as the vector of a column, its values, a claim that it is sorted, and an operator. */
function conditionOf(condition: Expr, table: Sym): QueryCondition | undefined {
  const parts = condition.kind === 'vector' && condition.operands.length === 4 ? condition.operands : [];
  const [column, , sorted, op] = parts.map(constantValue);
  const operator = OPERATORS_BY_OP.get(op ?? 0);
  const values = parts[1];
  if (column === undefined || sorted === undefined || !operator || values?.kind !== 'vector') return undefined;
  const position = parts[0]?.kind === 'read' && isGlobal(parts[0].target) ? parts[0].target : undefined;
  const columnName = position ? nameOfColumn(position, table) : `column ${column}`;
  return { node: condition.node, column, columnName, operator, values: values.operands, sorted };
}

function libraryBindingOf(expr: Expr): string {
  return expr.kind === 'read' && !isGlobal(expr.target) && expr.node.source.isLibrary ? expr.target.name : '';
}

/** The reference's `low` is a whole number times a unit, and that is a power of ten times the step. */
function stepOfBound(low: Expr | undefined): number | undefined {
  const lastFactor = (read: Expr | undefined): Expr | undefined => {
    const value = read?.kind === 'read' && !isGlobal(read.target) ? read.target.value : undefined;
    return value?.kind === 'product' ? value.operands.at(-1) : undefined;
  };
  const step = lastFactor(lastFactor(low));
  return step && constantValue(step);
}
