import { childrenOfKind, HOLDS, isGenerator, isOn, type Node } from '../nir/node.ts';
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
  const symbols: Sym[] = [];
  const visit = (node: Node, rate: string | undefined): void => {
    if (!(node.holds & HOLDS.definition)) return;
    declare(node, owner, rate, symbols);
    if (node.kind === 'template' || node.kind === 'typedef') return;
    const inRate = node.kind === 'rate' ? attribute(node, 'yields') : rate;
    const ownsParams = node.kind === 'function' || node.kind === 'inline-template';
    for (const child of node.children) if (!(ownsParams && child.kind === 'param')) visit(child, inRate);
  };
  for (const node of nodes) visit(node, undefined);
  return symbols;
}

function declare(node: Node, owner: PackageId, rate: string | undefined, symbols: Sym[]): void {
  const add = (name: string | undefined, type: SymbolType, fields: Partial<Sym>, at = node): void => {
    if (name) symbols.push(Object.assign(new Sym(name, type, at, owner), fields));
  };
  const name = attribute(node, 'name');

  switch (node.kind) {
    case 'param':
      add(name, 'param', { dim: dimensionOfSet(node) });
      break;
    case 'const':
      add(name, 'const', constantFields(node));
      break;
    case 'typedef':
      declareType(node, owner, symbols);
      break;
    case 'template':
      add(name, 'tpl', {});
      break;
    case 'function': {
      const params = childrenOfKind(node, 'param');
      add(name, 'func', { dtype: 'float', params: params.map((param) => attribute(param, 'name') ?? '') });
      for (const param of name ? params : []) {
        const fields = { dim: dimensionOfSet(param), dtype: attribute(param, 'type'), parent: name };
        add(`:${name}:${attribute(param, 'name') ?? ''}`, 'lparam', fields, param);
      }
      break;
    }
    case 'rate': {
      const yields = attribute(node, 'yields');
      add(yields, 'rate', { dtype: 'float', isLocal: isOn(node, 'local') || yields === YIELD });
      break;
    }
    case 'classify': {
      const as = attribute(node, 'as');
      if (!as) break;
      const written = attribute(node, 'yields');
      const yields = written || defaultYields(as);
      add(CLASS_PREFIX + as, 'class', { yields });
      add(yields, 'cgen', { dtype: 'boolean', parent: CLASS_PREFIX + as, isGenerated: !written });
      break;
    }
    case 'extern': {
      const type = EXTERN_TYPES.find((candidate) => candidate === attribute(node, 'type')) ?? 'rate';
      const dim = type === 'rate' || type === 'type' ? 0 : (parseDimension(attribute(node, 'dim') ?? '') ?? 0);
      const [dtype, parent, yields] = ['dtype', 'parent', 'yields'].map((field) => attribute(node, field));
      add(name, type, { dim, realDim: dim, dtype, parent, yields, isExtern: true, isLocal: true });
      break;
    }
    default:
      if (!isGenerator(node)) break;
      add(attribute(node, 'generates'), 'gen', {
        dim: parseDimension(attribute(node, 'dim') ?? 'vector') ?? 1,
        holdsNumbers: parseDimension(attribute(node, 'dim') ?? '') === 0,
        dtype: 'float',
        parent: rate,
      });
  }
}

function constantFields(node: Node): Partial<Sym> {
  const has = (kind: Node['kind']): boolean => node.children.some((child) => child.kind === kind);
  const isMatrix = has('set') || has('rows') || attribute(node, 'values') !== undefined;
  const dim = isMatrix ? 2 : Number(has('item'));
  const value = dim === 0 ? attribute(node, 'value') : undefined;
  return { dim, value, dtype: attribute(node, 'type') ?? ((value ?? '').indexOf('.') > 0 ? 'float' : 'integer') };
}

function declareType(node: Node, owner: PackageId, symbols: Sym[]): Sym {
  const name = attribute(node, 'name') ?? '';
  const type = new Sym(name, 'type', node, owner);
  if (name) symbols.push(type);
  const body = node.children.find(({ kind }) => kind === 'enum' || kind === 'union');
  if (!body) {
    type.dtype = name;
  } else if (body.kind === 'union') {
    const members = childrenOfKind(body, 'typedef').map((member) => declareType(member, owner, symbols));
    type.dtype = members[0]?.dtype ?? 'empty';
    type.items = members.flatMap((member) => member.items ?? []);
  } else {
    type.dtype = attribute(body, 'type');
    type.items = childrenOfKind(body, 'item').map((item, position): EnumItem => {
      const constant = new Sym(attribute(item, 'name') ?? '', 'const', item, owner);
      const written = attribute(item, 'value');
      constant.dtype = type.dtype;
      constant.value = written ?? String(position);
      if (constant.name) symbols.push(constant);
      return { name: constant.name, written, position };
    });
  }
  return type;
}
