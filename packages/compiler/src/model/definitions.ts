import { isEligibility, valueKeyOf } from '../asg/classes/eligibility.ts';
import type { Unit } from '../asg/definition.ts';
import type { PackageObject } from '../asg/object.ts';
import { dimensionOf, valueOfConstant } from '../asg/shapes.ts';
import { Grid } from '../nir/grid.ts';
import { childrenOfKind, type Node } from '../nir/node.ts';
import { locate, outermost } from '../source/source.ts';
import { dimensionOfSet } from '../symbols/declare.ts';
import { CMATCH, GUIDED_FLAG, namingAttribute, type Sym, YIELD } from '../symbols/symbol.ts';
import { type Column, columnsAmong, tableName } from '../symbols/tables.ts';
import { attribute, collapseSpace } from '../xir/element.ts';
import { findName, toSite, withoutMarks } from './sites.ts';
import type { Application, Definition, Details, Id } from './view.ts';

/** A position is any number that an author wrote. */
const MOST_COLUMNS = 16_384;

/** An attribute that is meant to be read, unless it is absent or blank. */
export function wording(node: Node, name: string): string | undefined {
  return collapseSpace(attribute(node, name) ?? '') || undefined;
}

export function paramId(owner: Id, name: string): Id {
  return `:${owner}:${name}`;
}

/** A local, or a param of a function or template. It is written in the attribute `at`. */
export function describeLocal(id: Id, node: Node, at: string, object: PackageObject): Definition {
  const name = attribute(node, at) ?? '';
  const found = findName([node, at], name, object.visible);
  const common = { id, name, package: object.id.path, dim: 0, isPrivate: true };
  const description = at === 'name' ? wording(node, 'desc') : undefined;
  return name.startsWith('@')
    ? { kind: 'template-param', ...common, ...toSite(withoutMarks(found)), description, hasDefault: node.size > 1 }
    : {
        kind: 'local',
        ...common,
        ...toSite(found),
        description,
        dim: dimensionOfSet(node),
        type: wording(node, 'type'),
      };
}

/** What a package defines, in document order, other than locals. */
export function definitionsOf(object: PackageObject): Definition[] {
  const symbols = object.units.map(({ symbol }) => symbol);
  const columns = columnsAmong(symbols);
  const parents = new Map<Id, Id>();
  const flags = new Set<Sym>();
  for (const [table, all] of columns) {
    for (const { position, flag } of all) {
      parents.set(position.key, table.key);
      flags.add(flag);
    }
  }
  // An enum comes after any union that holds it.
  for (const { key, items = [] } of symbols) for (const { name } of items) parents.set(name, key);

  return object.units.flatMap((unit): Definition | [] => {
    const { symbol } = unit;
    const { node, key } = symbol;
    const details = detailsOf(unit, parents.get(key), columns.get(symbol) ?? [], object);
    if (!details) return [];
    const at = node.tag.endsWith('pass') ? 'name' : namingAttribute(symbol);
    const found = findName([node, at], symbol.bareName, object.visible);
    return {
      id: key,
      name: symbol.bareName,
      description: descriptionOf(symbol),
      package: object.id.path,
      dim: dimensionOf(symbol),
      type: (symbol.type !== 'type' && wording(node, 'type')) || symbol.dtype,
      tex: wording(node, 'sym'),
      ...toSite(symbol.type === 'tpl' ? withoutMarks(found) : found),
      // The items of a column's type stand at their cells.
      application: applicationOf(
        (details.kind === 'item' && !node.origin && object.visible.find(details.parent)?.node) || node,
      ),
      isHelper: details.kind === 'column' || flags.has(symbol) || isHelper(unit) || undefined,
      isPrivate: symbol.isLocal || undefined,
      ...details,
    };
  });
}

function detailsOf(unit: Unit, parent: Id | undefined, columns: Column[], object: PackageObject): Details | undefined {
  const { symbol, definition, dependencies } = unit;
  const { key, node } = symbol;
  switch (symbol.type) {
    case 'param':
      return {
        kind: 'param',
        default: definition?.kind === 'param' && definition.hasDefault ? definition.default : undefined,
      };
    case 'const': {
      const value = definition?.kind === 'const' ? definition.value : undefined;
      if (value instanceof Grid) return { kind: 'table', title: tableName(symbol), columns: namesOf(columns) };
      if (parent === undefined || typeof value !== 'number') return { kind: 'constant', value };
      return { kind: node.kind === 'item' ? 'item' : 'column', parent, value };
    }
    case 'type': {
      const members = dependencies.filter((name) => object.visible.find(name)?.type === 'type');
      return { kind: 'type', items: (symbol.items ?? []).map(({ name }) => name), members };
    }
    case 'rate': {
      const generators = definition?.kind === 'rate' ? definition.generators.map(({ key }) => key) : [];
      return { kind: 'rate', generators, isPremium: key === YIELD || undefined };
    }
    case 'gen':
    case 'cgen':
      return {
        kind: symbol.type === 'gen' ? 'generator' : 'class-value',
        parent: dependencies[0] ?? symbol.parent ?? '',
      };
    case 'class': {
      const terminates = (definition?.kind === 'class' && definition.terminates) || undefined;
      return {
        kind: 'class',
        yields: valueKeyOf(symbol),
        terminates,
        isAssertion: (terminates && node.source.isLibrary) || undefined,
      };
    }
    case 'func':
    case 'tpl': {
      const params = childrenOfKind(node, 'param').map((param) =>
        describeLocal(paramId(key, attribute(param, 'name') ?? ''), param, 'name', object),
      );
      return {
        kind: symbol.type === 'func' ? 'function' : 'template',
        params: params.filter(({ name }) => name !== GUIDED_FLAG),
      };
    }
    case 'map':
    case 'retmap':
      return { kind: symbol.type === 'map' ? 'input-entry' : 'return-entry' };
    default:
      return undefined;
  }
}

function namesOf(columns: readonly Column[]): string[] {
  const names: string[] = [];
  for (const { name, position } of columns) {
    const index = valueOfConstant(position) ?? -1;
    if (Number.isInteger(index) && index >= 0 && index < MOST_COLUMNS) names[index] ??= name;
  }
  return Array.from(names, (name) => name ?? '');
}

function applicationOf({ origin }: Node): Application | undefined {
  const application = origin && outermost(origin);
  return application && { tag: application.tag, range: locate(application) };
}

/** `rate-each` gives every generator the same description. */
function descriptionOf({ type, node }: Sym): string | undefined {
  const isOfRateEach = type === 'gen' && attribute(node, 'of') === CMATCH && node.origin?.tag === 'rate-each';
  return isOfRateEach ? undefined : wording(node, 'desc');
}

/** By custom, names that are not meant for people start with `-` or `__`; `t:param` has its own. A refusal always matters. */
function isHelper({ symbol, definition }: Unit): boolean {
  if (definition?.kind === 'class' && definition.terminates) return false;
  if (isEligibility(symbol)) return true;
  if (symbol.type === 'class') return /^(-|domain-valid-)/.test(symbol.bareName);
  return symbol.name === CMATCH || (symbol.name.startsWith('__') && symbol.name !== YIELD);
}
