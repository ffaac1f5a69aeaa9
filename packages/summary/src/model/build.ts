import {
  getOrCreate,
  isEligibility,
  type PackageObject,
  type Program,
  type Sym,
  type Unit,
  YIELD,
} from '@tame/compiler';
import { DefinitionWriter } from './definitions.ts';
import type { Model, Package } from './model.ts';
import { outlineOf, type Placed } from './outline.ts';
import { Register } from './register.ts';
import { typeset } from './tex.ts';
import { placeInPackage, wording } from './written.ts';

/** The kinds of definition whose absence from a rater a reviewer may want to know of. */
const WORTH_MISSING: readonly Sym['type'][] = ['param', 'const', 'rate', 'gen', 'class', 'func'];

/** All that the page shows of a program, other than values. */
export function buildModel(program: Program): Model {
  const objects = inMenuOrder(program);
  const register = new Register(
    program,
    objects.map(({ id }) => id),
  );
  const writer = new DefinitionWriter(register);
  const definitions = register.units.map((unit) => writer.definition(unit));

  const placed = new Map<number, Placed[]>();
  for (const [ref, { symbol }] of register.units.entries()) {
    if (isEligibility(symbol)) continue;
    getOrCreate(placed, register.packageOf(symbol), () => []).push({ ref, offset: placeInPackage(symbol).start });
  }

  const isMissed = (unit: Unit): boolean => {
    const { type, key, name, node } = unit.symbol;
    if (!WORTH_MISSING.includes(type) || node.kind === 'item' || name.startsWith('_')) return false;
    return register.find(key) === undefined && !writer.isHelper(unit);
  };
  const packages = objects.map((object, position): Package => {
    const { id, expanded, units } = object;
    return {
      name: id.name,
      path: id.path,
      title: expanded && (wording(expanded, 'title') ?? wording(expanded, 'desc')),
      isLibrary: isLibrary(object) || undefined,
      outline: outlineOf(object, placed.get(position) ?? []),
      unused: isLibrary(object) ? [] : units.filter(isMissed).map(({ symbol }) => symbol.bareName),
    };
  });

  const symbols = [...new Set(definitions.flatMap(({ sym }) => sym ?? []))].flatMap((tex) => {
    const math = typeset(tex);
    return math ? [[tex, math] as const] : [];
  });
  return {
    title: packages[0]?.title ?? program.entry.name,
    packages,
    definitions,
    yield: register.find(YIELD),
    symbols,
  };
}

function isLibrary({ id, expanded }: PackageObject): boolean {
  return id.isBuiltin || (expanded?.source.isLibrary ?? false);
}

/** The entry, the project's other packages by name, and the library. */
function inMenuOrder({ packages, entry }: Program): PackageObject[] {
  const rank = (object: PackageObject): number => (object.id.file === entry.file ? 0 : isLibrary(object) ? 2 : 1);
  return packages.toSorted((a, b) => rank(a) - rank(b) || (a.id.name < b.id.name ? -1 : 1));
}
