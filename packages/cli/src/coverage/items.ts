// What the quotes of a test suite or a book should exercise in a program.
import { allTerms, type ProgramView, type Resolved, type WrittenRow, type WrittenTable } from '@tame/compiler';
import { getOrCreate } from '@tame/util';
import type { Probes } from './probes.ts';

export interface Item {
  readonly kind: 'class' | 'rate' | 'case' | 'row';
  readonly file: string;
  readonly sheet?: string;
  readonly line: number;
  /** That of a case is its definition's, and that of a row is its cells. */
  readonly name: string;
  /** Tells it from the other items of its line, in whichever program it is linked. */
  readonly id: string;
}

/** What a probe counts: an item, or for a class one of its two ways. */
export interface Point {
  readonly item: Item;
  readonly way: 'holds' | 'fails';
}

/** The project's own part of a program. A probe is a position in `points`. */
export function pointsOf(view: ProgramView): { points: Point[]; probes: Probes } {
  const points: Point[] = [];
  const add = (item: Item, way: Point['way'] = 'holds'): number => points.push({ item, way }) - 1;
  const probes = { classes: new Map(), rates: new Map(), cases: new Map(), rows: new Map() } satisfies Probes;
  const probesOfTables = new Map<WrittenTable, number[]>();

  for (const id of view.linked) {
    const definition = view.find(id);
    if (!definition || view.model.packageAt(definition.package)?.isLibrary) continue;
    // The name of a `yield` is written in the library.
    const { file, line } = (id === view.premium && view.originOf(definition).range) || definition.range;
    const name = nameOf(definition, view);
    // The library's assertions are meant never to hold.
    if (definition.kind === 'class' && !definition.isHelper && !definition.isAssertion) {
      const item: Item = { kind: 'class', file, line, name, id };
      probes.classes.set(id, { name: definition.name, holds: add(item), fails: add(item, 'fails') });
    } else if (definition.kind === 'rate' && !definition.isHelper)
      probes.rates.set(id, add({ kind: 'rate', file, line, name, id }));

    const body = view.bodyOf(id);
    for (const term of body ? allTerms(body) : []) {
      for (const each of term.kind === 'cases' ? term.cases : []) {
        const { range, application } = view.originOf(each);
        const { key = '' } = each.value;
        if (range && !application)
          probes.cases.set(key, add({ kind: 'case', file: range.file, line: range.line, name, id: key }));
      }
      const table = 'conditions' in term ? view.writtenTables().get(term.rows) : undefined;
      if (table)
        probes.rows.set(
          term.key,
          getOrCreate(probesOfTables, table, () => rowProbes(table, add)),
        );
    }
  }
  return { points, probes };
}

/** A rate that is named after its generator goes by that. */
function nameOf(definition: Resolved, view: ProgramView): string {
  if (definition.id === view.premium) return 'premium';
  const generator =
    definition.kind === 'rate' ? definition.generators.find((id) => `_${id}` === definition.id) : undefined;
  return generator ?? definition.name;
}

/** By position. All the rows that one line of a `.csvm` makes share a probe. */
function rowProbes({ file, sheet, height, rowAt }: WrittenTable, add: (item: Item) => number): number[] {
  const probes = new Map<WrittenRow, number>();
  const onLine = new Map<number, number>();
  return Array.from({ length: height }, (_, position) =>
    getOrCreate(probes, rowAt(position), ({ line, cells }) => {
      const ordinal = onLine.get(line) ?? 0;
      onLine.set(line, ordinal + 1);
      return add({ kind: 'row', file, sheet, line, name: cells.join(', '), id: String(ordinal) });
    }),
  );
}
