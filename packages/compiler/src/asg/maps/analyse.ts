import { maps } from '../../diagnostics/catalogue/maps.ts';
import { isOn, Node } from '../../nir/node.ts';
import { Sym, type SymbolType } from '../../symbols/symbol.ts';
import { NONE } from '../../util/collections.ts';
import { attribute, childElements, type Element } from '../../xir/element.ts';
import type { Surroundings } from '../analyse.ts';
import type { Analysed } from '../object.ts';
import { Scope } from '../scope.ts';
import type { Display } from './entry.ts';
import { type Direction, SourceBuilder } from './sources.ts';

const WORKSHEET = '___worksheet';

export function analyseMap(root: Element, direction: Direction, surroundings: Surroundings): Analysed {
  const { id, imports, sink } = surroundings;
  const scope = new Scope(id, imports, surroundings.caches, sink);
  for (const element of childElements(root).filter(({ name }) => name === 'pass' || name === 'map')) {
    const to = attribute(element, element.name === 'pass' ? 'name' : 'to') ?? '';
    const symbol = symbolFor(`:${direction.type}:${to}`, direction.type, element, scope);
    const builder = new SourceBuilder(element, to, direction, scope);
    const source = builder.build();

    // Within one file the earlier entry stands, whichever of the two has the flag.
    const earlier = scope.own.get(symbol.name);
    if (earlier) {
      const note = { place: earlier.node, text: 'first mapped here' };
      if (!isOn(element, 'override') && !isOn(earlier.node, 'override')) sink.report(maps.duplicate(to), element, note);
      continue;
    }
    const overrides = isOn(element, 'override') ? imports.findAll(symbol.name).map(({ owner }) => owner.file) : NONE;
    if (isOn(element, 'override') && overrides.length === 0) sink.report(maps.idleOverride(to), element);
    scope.own.set(symbol.name, symbol);
    scope.define(symbol, builder.dependencies, {
      kind: 'map-entry',
      symbol,
      source,
      fields: [...builder.fields],
      overrides,
    });
  }
  return objectOf(scope, surroundings);
}

/** What a worksheet displays depends on the bodies of rates, so the linker resolves it. */
export function analyseWorksheet(root: Element, surroundings: Surroundings): Analysed {
  const scope = new Scope(surroundings.id, surroundings.imports, surroundings.caches, surroundings.sink);
  const namesOf = (parent: Element, child: string): Element[] =>
    childElements(parent).filter(({ name }) => name === child);
  const expandedIn = (parent: Element): string[] =>
    namesOf(parent, 'expand-function').map((element) => attribute(element, 'name') ?? '');
  const displays = namesOf(root, 'display').map(
    (element): Display => ({
      name: attribute(element, 'name') ?? '',
      element,
      always: isOn(element, 'always'),
      isCollapsed: isOn(element, 'collapse'),
      expands: new Set([...expandedIn(root), ...expandedIn(element)]),
    }),
  );
  const symbol = symbolFor(WORKSHEET, 'worksheet', root, scope);
  scope.define(symbol, [], { kind: 'worksheet', symbol, displays, expands: new Set(expandedIn(root)) });
  return objectOf(scope, surroundings);
}

function symbolFor(name: string, type: SymbolType, element: Element, scope: Scope): Sym {
  return new Sym(name, type, new Node('edge', element.tag, element.attributes, NONE, element), scope.owner);
}

function objectOf(scope: Scope, { id, exports, sink }: Surroundings): Analysed {
  return {
    id,
    interface: { id, symbols: scope.own, exports, eligibility: undefined, isProgram: false, unreadText: undefined },
    units: [...scope.units.values()],
    externs: [],
    eligibility: undefined,
    tableReads: [],
    tableUses: scope.tableUses,
    visible: scope,
    expanded: undefined,
    problems: sink.problems,
  };
}
