import { lookups } from '../../diagnostics/catalogue/lookups.ts';
import { givenAttribute } from '../../nir/names.ts';
import type { Node } from '../../nir/node.ts';
import { matrixNameOf } from '../../symbols/tables.ts';
import { unknownTable } from '../../symbols/unknown-table.ts';
import { digest } from '../../util/digest.ts';
import type { Context } from '../calc/context.ts';
import { asNumber, type BuildExpr, literal } from '../calc/operands.ts';
import { hasFailedChild } from '../children.ts';
import type { Expr } from '../expression.ts';
import { buildKeyValue, type KeyValue, keyShapeOf, readOf, resolveType } from './keys.ts';
import type { KeyShape } from './shape.ts';

interface Part extends KeyValue {
  readonly node: Node;
}

interface Parts {
  /** Those of the form `match` come first. */
  readonly keys: readonly (Part & { readonly shape: KeyShape })[];
  readonly column: Part | undefined;
}

/** A `t:lookup`. Its table is named but not read, so it is no dependency: only the columns that it asks for are shipped. */
export function buildLookup(node: Node, context: Context, build: BuildExpr): Expr {
  const { scope } = context.owner;
  const { sink } = scope;
  const errorsBefore = sink.errorCount;
  const { keys, column } = buildParts(node, context, build);
  const [tableName, field, sheet, fallback, typeName, none] = [
    'table',
    'field',
    'sheet',
    'default',
    'type',
    'none',
  ].map((name) => givenAttribute(node, name));
  const table = tableName === undefined ? undefined : scope.find(matrixNameOf(tableName));
  if (tableName === undefined) sink.report(lookups.needs('t:lookup', 'a `table`'), node);
  else if (!table) sink.add(unknownTable(tableName, node, scope));
  if ((field === undefined) === (column === undefined) && !hasFailedChild(node))
    sink.report(lookups.needs('t:lookup', 'either a `field` or a `t:column`'), node);

  const [curve, secondCurve] = keys.filter(({ shape }) => shape.form === 'along' || shape.form === 'held');
  if (secondCurve) sink.report(lookups.twice('key with `along`'), secondCurve.node);
  const resultType = typeName === undefined ? undefined : resolveType(typeName, node, context);
  if (curve && resultType && scope.find(resultType)?.items) sink.report(lookups.curveOfWords(), node);
  const defaultValue = fallback === undefined ? undefined : build(readOf(fallback, undefined, node), context);
  if (!table || tableName === undefined || sink.errorCount > errorsBefore || hasFailedChild(node))
    return literal(0, node, context);

  const shape = {
    table: table.key,
    tableName,
    sheet,
    keys: keys.map((key) => key.shape),
    field: field ?? { source: column?.source },
    resultType,
    none,
  };
  const parts = column ? [...keys, column] : keys;
  return {
    kind: 'lookup',
    id: scope.nextId(),
    node,
    shape: { id: digest(JSON.stringify(shape)), ...shape },
    values: parts.map(({ value }) => value),
    keyNodes: parts.map((part) => part.node),
    default: defaultValue && asNumber(defaultValue, context),
  };
}

function buildParts({ children }: Node, context: Context, build: BuildExpr): Parts {
  const { sink } = context.owner.scope;
  const keys: Parts['keys'][number][] = [];
  let column: Part | undefined;
  for (const node of children) {
    if (node.kind === 'lookup-key') {
      const value = buildKeyValue(node, 't:key', context, build);
      const shape = keyShapeOf(node, value.source, context);
      if (shape) keys.push({ node, shape, ...value });
    } else if (node.kind === 'lookup-column') {
      if (column) sink.report(lookups.twice('`t:column`'), node);
      column = { node, ...buildKeyValue(node, 't:column', context, build) };
    } else if (node.kind !== 'invalid')
      sink.report(lookups.notAKey(node.source.isLibrary ? (node.origin?.tag ?? node.tag) : node.tag), node);
  }
  const rank = ({ shape }: Parts['keys'][number]): number => Number(shape.form !== 'match');
  return { keys: keys.sort((a, b) => rank(a) - rank(b)), column };
}
