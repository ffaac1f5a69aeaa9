import type { KeyForm } from '@tame/runtime';
import { lookups } from '../../diagnostics/catalogue/lookups.ts';
import { givenAttribute } from '../../nir/names.ts';
import { Node } from '../../nir/node.ts';
import { NONE } from '../../util/collections.ts';
import type { Context } from '../calc/context.ts';
import { asNumber, type BuildExpr, buildSole, literal } from '../calc/operands.ts';
import type { Expr } from '../expression.ts';
import type { KeyShape, TypeSource } from './shape.ts';
import { typeSourceOf } from './type-source.ts';

/** The value of a `t:key` or a `t:column`. */
export interface KeyValue {
  readonly value: Expr;
  readonly source: TypeSource;
}

export function buildKeyValue(node: Node, tag: string, context: Context, build: BuildExpr): KeyValue {
  const { scope } = context.owner;
  const [name, index, typeName] = ['name', 'index', 'type'].map((each) => givenAttribute(node, each));
  if ((name === undefined) === (node.children.length === 0) || (index !== undefined && name === undefined)) {
    scope.sink.report(lookups.needs(tag, 'either a `name`, with any `index`, or a calculation as its body'), node);
    return { value: literal(0, node, context), source: undefined };
  }
  const value = name === undefined ? buildSole(node, context, build) : build(readOf(name, index, node), context);
  asNumber(value, context);
  if (typeName === undefined) return { value, source: typeSourceOf(value) };
  return { value, source: { type: resolveType(typeName, node, context) } };
}

/** The `c:value-of` that a name and an index stand for. */
export function readOf(name: string, index: string | undefined, at: Node): Node {
  const attributes = index === undefined ? ['name', name] : ['name', name, 'index', index];
  return new Node('c:value-of', 'c:value-of', attributes, NONE, at, at.origin);
}

/** The key of the type that `type` names. The plain numeric ones need no import. */
export function resolveType(name: string, node: Node, { owner }: Context): string {
  if (name === 'integer' || name === 'float') return name;
  const type = owner.scope.resolve('type', name, node, 'type');
  if (type) owner.dependencies.add(type.key);
  return type?.key ?? name;
}

/** The form and the columns of a `t:key`. There are none after a mistake, which is reported. */
export function keyShapeOf(node: Node, source: TypeSource, { owner }: Context): KeyShape | undefined {
  const { sink } = owner.scope;
  const [field, from, to, along, beyond] = ['field', 'from', 'to', 'along', 'beyond'].map((each) =>
    givenAttribute(node, each),
  );
  const [column, other] = [field, from ?? to, along].filter((each) => each !== undefined);
  if (column === undefined || other !== undefined) {
    sink.report(lookups.needs('t:key', 'one of `field`, `from`, `to`, both of those, or `along`'), node);
    return undefined;
  }
  if (beyond !== undefined && (beyond !== 'hold' || along === undefined)) {
    sink.report(lookups.badBeyond(), node);
    return undefined;
  }
  const highColumn = from === undefined ? undefined : to;
  let form: KeyForm = 'match';
  if (along !== undefined) form = beyond ? 'held' : 'along';
  else if (field === undefined && highColumn === undefined) form = from === undefined ? 'to' : 'from';
  return { form, column, highColumn, source };
}
