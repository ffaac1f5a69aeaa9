import type { Unit } from '../asg/definition.ts';
import { maps } from '../diagnostics/catalogue/maps.ts';
import type { Sink } from '../diagnostics/sink.ts';
import { postOrder } from '../util/graph.ts';
import type { LoadedPackage } from './program.ts';

/** Of the entries for one destination, the one that overrides the rest. Any other that applies is a duplicate. */
export function chooseMapEntry(entries: readonly Unit[], entry: LoadedPackage, sink: Sink): Unit {
  const fileOf = ({ symbol }: Unit): string => symbol.owner.file;
  const overridesOf = ({ definition }: Unit): readonly string[] =>
    definition?.kind === 'map-entry' ? definition.overrides : [];
  const overridden = new Set(entries.flatMap(overridesOf));
  const overriding = new Set(entries.filter((unit) => overridesOf(unit).length > 0).map(fileOf));

  // An entry is replaced only for those who reach it through the map that overrides it.
  const reachedPastOverrides = postOrder([entry], ({ object, imports }) =>
    overriding.has(object.id.file) ? [] : imports,
  );
  const exposed = new Set(reachedPastOverrides.map(({ object }) => object.id.file));
  const applying = entries.filter((unit) => !overridden.has(fileOf(unit)) || exposed.has(fileOf(unit)));

  const [first = entries[0] as Unit, ...others] = applying;
  for (const { symbol } of others) {
    sink.report(maps.duplicate(symbol.bareName), symbol.node, { place: first.symbol.node, text: 'first mapped here' });
  }
  return first;
}
