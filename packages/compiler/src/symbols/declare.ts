import type { Kind } from '../nir/kinds.ts';
import { childrenOfKind, HOLDS, isOn, type Node } from '../nir/node.ts';
import { attribute } from '../xir/element.ts';
import { CLASS_PREFIX, defaultYields, type EnumItem, type PackageId, Sym, type SymbolType, YIELD } from './symbol.ts';

const DIMENSIONS = new Map(Object.entries({ '': 0, 0: 0, scaler: 0, scalar: 0, 1: 1, vector: 1, 2: 2, matrix: 2 }));

export const EXTERN_TYPES: readonly SymbolType[] = [
  'rate',
  'gen',
  'cgen',
  'class',
  'param',
  'const',
  'type',
  'lparam',
  'tpl',
];

/** The value of a `dim` attribute. */
export function parseDimension(text: string): number | undefined {
  return DIMENSIONS.get(text.trim());
}

export function dimensionOfSet(node: Node): number {
  const set = attribute(node, 'set');
  return set === 'matrix' ? 2 : Number(set === 'vector');
}

/**
 * The symbols of every definition in a tree, in document order, whatever it is nested in.
 * Nothing is checked: a definition with a mistake in it still defines its names.
 */
export function declareAll(nodes: readonly Node[], owner: PackageId): Sym[] {
  const declared: Declared = { owner, symbols: [] };
  for (const node of nodes) declareWithin(node, undefined, declared);
  return declared.symbols;
}

interface Declared {
  readonly owner: PackageId;
  readonly symbols: Sym[];
}

function declareWithin(node: Node, rate: string | undefined, declared: Declared): void {
  if (!(node.holds & HOLDS.definition)) return;
  DECLARERS.get(node.kind)?.(node, declared, rate);
  if (node.kind === 'template' || node.kind === 'typedef') return;
  const inRate = node.kind === 'rate' ? attribute(node, 'yields') : rate;
  const ownsParams = node.kind === 'function' || node.kind === 'inline-template';
  for (const child of node.children)
    if (!(ownsParams && child.kind === 'param')) declareWithin(child, inRate, declared);
}

const DECLARERS = new Map<Kind, (node: Node, declared: Declared, rate: string | undefined) => unknown>([
  ['param', declareParam],
  ['const', declareConstant],
  ['typedef', declareType],
  ['template', (node, declared) => add(attribute(node, 'name'), 'tpl', node, declared)],
  ['function', declareFunction],
  ['rate', declareRate],
  ['classify', declareClass],
  ['extern', declareExtern],
  ['c:sum', declareGenerator],
  ['c:product', declareGenerator],
]);

/** A symbol without a name is made, so that callers need not ask, but is not kept. */
function add(name: string | undefined, type: SymbolType, node: Node, { owner, symbols }: Declared): Sym {
  const symbol = new Sym(name ?? '', type, node, owner);
  if (name) symbols.push(symbol);
  return symbol;
}

function declareParam(node: Node, declared: Declared): void {
  add(attribute(node, 'name'), 'param', node, declared).dim = dimensionOfSet(node);
}

function declareConstant(node: Node, declared: Declared): void {
  const constant = add(attribute(node, 'name'), 'const', node, declared);
  const has = (kind: Kind): boolean => node.children.some((child) => child.kind === kind);
  const isMatrix = has('set') || has('rows') || attribute(node, 'values') !== undefined;
  constant.dim = isMatrix ? 2 : Number(has('item'));
  constant.value = constant.dim === 0 ? attribute(node, 'value') : undefined;
  constant.dtype = attribute(node, 'type') ?? ((constant.value ?? '').indexOf('.') > 0 ? 'float' : 'integer');
}

function declareFunction(node: Node, declared: Declared): void {
  const params = childrenOfKind(node, 'param');
  const func = add(attribute(node, 'name'), 'func', node, declared);
  func.dtype = 'float';
  func.params = params.map((param) => attribute(param, 'name') ?? '');
  for (const param of func.name ? params : []) {
    const local = add(`:${func.name}:${attribute(param, 'name') ?? ''}`, 'lparam', param, declared);
    local.dim = dimensionOfSet(param);
    local.dtype = attribute(param, 'type');
    local.parent = func.name;
  }
}

function declareRate(node: Node, declared: Declared): void {
  const rate = add(attribute(node, 'yields'), 'rate', node, declared);
  rate.dtype = 'float';
  rate.isLocal = isOn(node, 'local') || rate.name === YIELD;
}

function declareGenerator(node: Node, declared: Declared, rate: string | undefined): void {
  const generator = add(attribute(node, 'generates'), 'gen', node, declared);
  const dim = attribute(node, 'dim');
  generator.dim = parseDimension(dim ?? 'vector') ?? 1;
  generator.holdsNumbers = parseDimension(dim ?? '') === 0;
  generator.dtype = 'float';
  generator.parent = rate;
}

function declareClass(node: Node, declared: Declared): void {
  const as = attribute(node, 'as');
  if (!as) return;
  const written = attribute(node, 'yields');
  const symbol = add(CLASS_PREFIX + as, 'class', node, declared);
  symbol.yields = written || defaultYields(as);
  const value = add(symbol.yields, 'cgen', node, declared);
  value.dtype = 'boolean';
  value.parent = symbol.name;
  value.isGenerated = !written;
}

function declareExtern(node: Node, declared: Declared): void {
  const type = EXTERN_TYPES.find((candidate) => candidate === attribute(node, 'type')) ?? 'rate';
  const dim = type === 'rate' || type === 'type' ? 0 : (parseDimension(attribute(node, 'dim') ?? '') ?? 0);
  const [dtype, parent, yields] = ['dtype', 'parent', 'yields'].map((field) => attribute(node, field));
  const extern = add(attribute(node, 'name'), type, node, declared);
  Object.assign(extern, { dim, realDim: dim, dtype, parent, yields, isExtern: true, isLocal: true });
}

function declareType(node: Node, declared: Declared): Sym {
  const type = add(attribute(node, 'name'), 'type', node, declared);
  const body = node.children.find(({ kind }) => kind === 'enum' || kind === 'union');
  if (!body) {
    type.dtype = type.name;
  } else if (body.kind === 'union') {
    const members = childrenOfKind(body, 'typedef').map((member) => declareType(member, declared));
    type.dtype = members[0]?.dtype ?? 'empty';
    type.items = members.flatMap((member) => member.items ?? []);
  } else {
    type.dtype = attribute(body, 'type');
    type.items = childrenOfKind(body, 'item').map((item, position): EnumItem => {
      const constant = add(attribute(item, 'name'), 'const', item, declared);
      const written = attribute(item, 'value');
      constant.dtype = type.dtype;
      constant.value = written ?? String(position);
      return { name: constant.name, written, position };
    });
  }
  return type;
}
