import type { Unit } from '../asg/definition.ts';
import { debugKey, type Expr, subexpressions } from '../asg/expression.ts';
import type { PackageObject } from '../asg/object.ts';
import type { Node } from '../nir/node.ts';
import { FACTS } from '../symbols/facts.ts';
import type { PackageId, Sym } from '../symbols/symbol.ts';
import { uniqueId } from '../symbols/unique.ts';
import { Caches } from '../util/caches.ts';
import { getOrCreate } from '../util/collections.ts';
import { directoryOf, relativePath } from '../util/paths.ts';
import { attributeEntries, type Element } from '../xir/element.ts';
import { fragmentsIn } from './js/fragment.ts';
import { declareTable } from './js/parts.ts';
import { makeElement, treeOf, writeDocument } from './source/elements.ts';
import { PREPROC_NAMESPACE, rootPathOf } from './xmle.ts';

/** A package's object file: the symbols that it sees, what its own depend on, their code, and its expanded source. */
export function emitXmlo(object: PackageObject): string {
  const { id, units, expanded, eligibility } = object;
  const symbols = [...new Set([...units.map(({ symbol }) => symbol), ...object.visible.all()])];
  const names = new Map(symbols.map(({ key, name }) => [key, name]));
  const source = expanded ? treeOf(expanded, identifier(object)) : makeElement('package');

  const attributes = {
    'xmlns:preproc': PREPROC_NAMESPACE,
    ...Object.fromEntries(attributeEntries(source)),
    name: id.name,
    'preproc:name': id.name,
    __rootpath: rootPathOf(id),
    'preproc:elig-class': eligibility?.symbol.parent,
    'preproc:elig-class-yields': eligibility?.symbol.name,
  };
  const dependents = units.filter(({ symbol }) => symbol.type !== 'const');
  return writeDocument(
    element('package', attributes, [
      element(
        'preproc:symtable',
        {},
        symbols.map((symbol) => symbolEntry(symbol, id)),
      ),
      element(
        'preproc:sym-deps',
        {},
        dependents.map((unit) => dependencyEntry(unit, names)),
      ),
      element('preproc:fragments', {}, fragmentEntries(units)),
      ...source.children,
    ]),
  );
}

function element(
  tag: string,
  attributes: Record<string, string | undefined>,
  children: Element['children'] = [],
): Element {
  const present = Object.entries(attributes).flatMap(([name, value]) => (value === undefined ? [] : [name, value]));
  return makeElement(tag, present, children);
}

function symbolEntry(symbol: Sym, seenFrom: PackageId): Element {
  const facts = Object.fromEntries([...FACTS].map(([name, fact]) => [name, fact(symbol)]));
  const { owner, params = [] } = symbol;
  const src = owner.file === seenFrom.file ? undefined : relativePath(directoryOf(`/${seenFrom.name}`), owner.name);
  const references = params.map((param) => element('preproc:sym-ref', { name: `:${symbol.name}:${param}` }));
  return element('preproc:sym', { ...facts, src }, references);
}

function dependencyEntry({ symbol, dependencies }: Unit, names: ReadonlyMap<string, string>): Element {
  const references = dependencies.map((key) => element('preproc:sym-ref', { name: names.get(key) ?? key }));
  return element('preproc:sym-dep', { name: symbol.name }, references);
}

/** Code that several fragments share stands in the first of them. */
function fragmentEntries(units: readonly Unit[]): Element[] {
  const written = new Set<string>();
  const fragmentOf = fragmentsIn({ isSmall: false, records: false, checks: false, looksUp: false }, new Caches());
  return units.flatMap((unit) => {
    if (!unit.definition) return [];
    const { table, declaration = '', lines, shared } = fragmentOf(unit.definition);
    const code = [
      ...shared.map(({ code }) => code).filter((common) => !written.has(common) && written.add(common)),
      table ? declareTable(unit.symbol, table.literal) : declaration,
      ...lines.map((line) => line.code),
    ];
    return element('preproc:fragment', { id: unit.symbol.name }, [code.join('')]);
  });
}

/** Gives each element an `_id`. That of a calculation in a rate is its key in `debug`. */
function identifier({ id, units }: PackageObject): (element: Element, node: Node) => Element {
  // Analysis copies nodes, but the copies share their attributes. Templates may use one node in several places.
  const keys = new Map<readonly string[], string[]>();
  const note = (expr: Expr, outer?: Expr): void => {
    const { attributes } = expr.node;
    for (const inner of subexpressions(expr)) note(inner, expr);
    if (attributes !== outer?.node.attributes) getOrCreate(keys, attributes, () => []).push(debugKey(id, expr));
  };
  for (const { definition } of units) if (definition?.kind === 'rate' && definition.body) note(definition.body);

  let serial = 0;
  return (made, node) => {
    const key = keys.get(node.attributes)?.shift() ?? uniqueId(id, `n${serial++}`);
    return { ...made, attributes: [...made.attributes, '_id', key] };
  };
}
