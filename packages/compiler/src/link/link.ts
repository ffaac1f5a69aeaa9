import { placeOfName } from '../asg/declarations.ts';
import type { Unit } from '../asg/definition.ts';
import type { PackageObject } from '../asg/object.ts';
import { linking } from '../diagnostics/catalogue/linking.ts';
import { maps } from '../diagnostics/catalogue/maps.ts';
import { names } from '../diagnostics/catalogue/names.ts';
import type { Sink } from '../diagnostics/sink.ts';
import { circles } from '../util/graph.ts';
import { checkExterns } from './externs.ts';
import type { Keys } from './keys.ts';
import { orderOf } from './order.ts';
import type { LoadedPackage, Program } from './program.ts';
import { type Roots, rootsOf } from './roots.ts';
import { SymbolTable } from './table.ts';
import { linkWorksheet } from './worksheet.ts';

const MOST_LABELS = 20;

/**
 * Selects what the roots need and puts it in order. `loaded` is all that the entry reaches, each after its imports.
 * The program is of use only if no error was reported.
 */
export function link(
  entry: LoadedPackage,
  loaded: readonly LoadedPackage[],
  roots: Roots,
  keys: Keys,
  sink: Sink,
): Omit<Program, 'tables' | 'caches' | 'series'> {
  const packages = loaded.map(({ object }) => object);
  const table = new SymbolTable(loaded, entry, keys, sink);
  checkExterns(packages, table, sink);

  const starts = rootsOf(entry.object, packages, roots, table, sink);
  const { units, unresolved, mayHaveCircle } = orderOf(starts, table);
  const dependenciesOf = ({ dependencies }: Unit): Unit[] => dependencies.flatMap((key) => table.find(key) ?? []);
  for (const circle of mayHaveCircle ? circles(units, dependenciesOf) : []) reportCircle(circle, sink);
  for (const [key, user] of unresolved) reportUnresolved(key, user, packages, sink);

  checkDestinations(starts, table, sink);

  const externs = new Map<Unit, string>();
  for (const { name } of packages.flatMap((object) => object.externs)) {
    const unit = table.find(name);
    if (unit) externs.set(unit, name);
  }
  const { find, nameOf, renamed } = table;
  return {
    entry: entry.object.id,
    packages,
    units,
    find,
    externs,
    nameOf,
    renamed,
    worksheet: worksheetOf(loaded, units, table, sink),
  };
}

/** Functions may call each other, but no other circle can be evaluated. */
function reportCircle(circle: readonly Unit[], sink: Sink): void {
  const symbols = circle.map(({ symbol }) => symbol);
  if (symbols.every(({ type }) => type === 'func')) return;
  const members = symbols.filter(({ type }) => type !== 'cgen' && type !== 'gen');
  const [first, ...others] = members
    .slice(0, MOST_LABELS)
    .map((symbol) => ({ place: placeOfName(symbol), text: 'on the circle' }));
  if (first) sink.report(names.circle(members.map(({ bareName }) => bareName)), first.place, ...others);
}

function reportUnresolved(key: string, user: Unit, packages: readonly PackageObject[], sink: Sink): void {
  if (packages.some((object) => object.interface.unreadText?.includes(key))) return;
  const extern = packages.find(({ id }) => id.file === user.symbol.owner.file)?.visible.find(key);
  // Without a declaration, the name belongs to a definition that was reported as faulty, or is the yield in a return map.
  if (!extern?.isExtern && user.symbol.type !== 'retmap') return;
  const message = linking.unresolvedExtern(extern?.bareName ?? key, user.symbol.bareName);
  if (extern) sink.report(message, placeOfName(extern), { place: placeOfName(user.symbol), text: 'needed here' });
  else sink.report(message, user.symbol.node);
}

/** The entries of the input map are among the roots. */
function checkDestinations(roots: readonly Unit[], table: SymbolTable, sink: Sink): void {
  for (const { symbol } of roots) {
    const isIdle = symbol.type === 'map' && table.find(symbol.bareName)?.symbol.type !== 'param';
    if (isIdle) sink.report(maps.unusedDestination(symbol.bareName), symbol.node);
  }
}

function worksheetOf(
  loaded: readonly LoadedPackage[],
  units: readonly Unit[],
  table: SymbolTable,
  sink: Sink,
): Program['worksheet'] {
  const sheet = loaded.find(({ subject }) => subject);
  const definition = sheet?.object.units[0]?.definition;
  return sheet?.subject && definition?.kind === 'worksheet'
    ? linkWorksheet(definition, sheet.subject, table, units, sink)
    : undefined;
}
