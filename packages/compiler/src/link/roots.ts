import type { Unit } from '../asg/definition.ts';
import type { PackageObject } from '../asg/object.ts';
import { linking } from '../diagnostics/catalogue/linking.ts';
import type { Sink } from '../diagnostics/sink.ts';
import { closest } from '../diagnostics/suggest.ts';
import { Source } from '../source/source.ts';
import { CLASS_PREFIX, isValue, type SymbolType, YIELD } from '../symbols/symbol.ts';
import type { SymbolTable } from './table.ts';

/** What is linked beyond the reference's roots: all that the entry defines, only its yield, or the values named. */
export type Roots = 'package' | 'program' | readonly string[];

const COMPUTED: readonly SymbolType[] = ['rate', 'gen', 'class', 'cgen'];

/** The entry's eligibility comes first and our own roots last, so that they cannot change which class throws. */
export function rootsOf(
  entry: PackageObject,
  packages: readonly PackageObject[],
  roots: Roots,
  table: SymbolTable,
  sink: Sink,
): Unit[] {
  const eligibilities = [entry, ...packages].flatMap(({ eligibility }) => eligibility ?? []);
  const edges = packages
    .flatMap(({ expanded, units }) => (expanded ? [] : units))
    .filter((unit) => table.find(unit.symbol.key) === unit);
  const isReturned = ({ symbol }: Unit): boolean => symbol.type === 'retmap';
  return [
    ...eligibilities,
    ...edges.filter(isReturned),
    ...edges.filter((unit) => !isReturned(unit)),
    ...ownRoots(entry, packages, roots, table, sink),
  ];
}

function ownRoots(
  entry: PackageObject,
  packages: readonly PackageObject[],
  roots: Roots,
  table: SymbolTable,
  sink: Sink,
): Unit[] {
  if (roots === 'package')
    return entry.units.filter(({ symbol }) => COMPUTED.includes(symbol.type) && !symbol.isGenerated);
  if (roots === 'program') return entry.units.filter(({ symbol }) => symbol.name === YIELD);

  return roots.flatMap((name) => {
    const value = table.find(name) ?? (name === 'premium' ? table.find(YIELD) : undefined);
    const found = [value && isValue(value.symbol) ? value : undefined, table.find(CLASS_PREFIX + name)].flatMap(
      (unit) => unit ?? [],
    );
    if (found.length > 0) return found;
    const place = entry.expanded ?? { source: new Source(entry.id.file, entry.id.path, ''), start: 0, end: 0 };
    const names = packages.flatMap(({ units }) => units.map(({ symbol }) => symbol.name));
    sink.report(linking.unknownRoot(name, closest(name, names)), place);
    return [];
  });
}
