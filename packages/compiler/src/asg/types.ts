import { enumOf, type Item } from '@tame/runtime';
import { definitions } from '../diagnostics/catalogue/definitions.ts';
import { childrenOfKind, HOLDS, type Node } from '../nir/node.ts';
import { parseNumber } from '../nir/numeral.ts';
import type { EnumItem, Sym } from '../symbols/symbol.ts';
import { digest } from '../util/digest.ts';
import { attribute, atValue, collapseSpace } from '../xir/element.ts';
import { childrenThat, hasFailedChild } from './children.ts';
import type { EnumType } from './definition.ts';
import type { Scope } from './scope.ts';

const NUMERIC = ['integer', 'float', 'boolean'];

export function isNumeric(dtype: string | undefined): boolean {
  return dtype === undefined || NUMERIC.includes(dtype);
}

/** The primitive type behind the `type` of a constant or binding. The numeric ones need no import there. */
export function primitiveOf(node: Node, scope: Scope): string | undefined {
  const name = scope.required(node, 'type');
  return name === undefined || NUMERIC.includes(name) ? name : scope.resolve('type', name, node, 'type')?.dtype;
}

export function valueOfItem({ written, position }: EnumItem): number {
  return written === undefined ? position : (parseNumber(written) ?? 0);
}

export function analyseType(symbol: Sym, scope: Scope): void {
  const { node, name } = symbol;
  const [body] = childrenThat(node, (kind) => kind === 'enum' || kind === 'union' || kind === 'base-type', scope.sink);
  if (!body && !hasFailedChild(node)) scope.sink.report(definitions.emptyType(name), node);

  const parts = body
    ? childrenThat(body, (kind) => kind === (body.kind === 'enum' ? 'item' : 'typedef'), scope.sink)
    : [];
  if (body?.kind === 'enum') checkEnum(body, name, scope);
  if (body?.kind === 'union') checkUnion(body, name, scope);
  const dependencies = parts.flatMap((part) => scope.required(part, 'name') ?? []);
  const values = symbol.items?.map(valueOfItem);
  scope.define(symbol, dependencies, { kind: 'type', symbol, values, enum: values && enumTypeOf(symbol, values) });
}

function enumTypeOf({ name, node }: Sym, values: readonly number[]): EnumType | undefined {
  if (node.holds & HOLDS.failure) return undefined;
  const items = itemsIn(node).map((item, i): Item => {
    const desc = collapseSpace(attribute(item, 'desc') ?? '');
    return [values[i] ?? 0, attribute(item, 'name') ?? '', desc, ...(item.detail?.cells ?? [])];
  });
  return { name, id: digest(JSON.stringify([name, items])), ...enumOf(items) };
}

/** The `item` elements of a type, in the order of its symbol's items. */
function itemsIn(type: Node): Node[] {
  const body = type.children.find(({ kind }) => kind === 'enum' || kind === 'union');
  if (body?.kind === 'union') return childrenOfKind(body, 'typedef').flatMap(itemsIn);
  return body ? childrenOfKind(body, 'item') : [];
}

function checkEnum(body: Node, name: string, scope: Scope): void {
  const type = scope.required(body, 'type');
  if (!isNumeric(type) && type !== 'empty')
    scope.sink.report(definitions.badEnumType(type ?? '', name), atValue(body, 'type'));
}

/** Only neighbouring enums are compared, as in the reference. */
function checkUnion(body: Node, name: string, scope: Scope): void {
  const members = childrenOfKind(body, 'typedef').map((member) => {
    const [enumeration] = childrenOfKind(member, 'enum');
    return { member, name: attribute(member, 'name') ?? '', type: enumeration && attribute(enumeration, 'type') };
  });
  for (const [i, { member, name: memberName, type }] of members.entries()) {
    const previous = members[i - 1];
    if (!type || !previous?.type || previous.type === type) continue;
    scope.sink.report(definitions.mixedUnion(memberName, type, previous.name, previous.type, name), member);
  }
}
