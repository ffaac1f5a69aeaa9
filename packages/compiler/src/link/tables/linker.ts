import type { Unit } from '../../asg/definition.ts';
import type { PackageObject, TableRead } from '../../asg/object.ts';
import { tables } from '../../diagnostics/catalogue/lookups.ts';
import { type Problem, Sink } from '../../diagnostics/sink.ts';
import { type Place, placeInProject } from '../../source/source.ts';
import { getOrCreate } from '../../util/collections.ts';
import { FindingCache } from '../analysis/findings.ts';
import { readingsOfLookup } from '../analysis/lookups.ts';
import { readingOfQuery } from '../analysis/queries.ts';
import type { Reading } from '../analysis/reading.ts';
import { judge, type Suspect } from '../analysis/report.ts';
import { type Skipping, skippedRowOf } from '../analysis/steps.ts';
import { surroundingsOf } from '../analysis/surroundings.ts';
import { bindLookup, type ColumnCache } from './bind.ts';
import type { BoundLookup } from './bound.ts';
import type { Find } from './key-type.ts';

/** What a program's lookups and queries make of the cells that their tables have now. */
export interface LinkedTables {
  /** By the id of their shape. */
  readonly lookups: ReadonlyMap<string, BoundLookup>;
  /** The lines, and the headings of grids, that the warning `unreachable-row` is about: all, not only the first few. */
  readonly unreachable: readonly Place[];
}

/** The same for one package. */
interface PackageTables {
  /** The definitions that it rests on. It holds for as long as their keys lead to the same. */
  readonly found: Map<string, Unit | undefined>;
  readonly lookups: BoundLookup[];
  readonly suspects: Suspect[];
  readonly skipping: Skipping[];
  readonly problems: readonly Problem[];
}

/** Binds lookups and analyses tables. It does neither again for a table that has not changed. */
export class TableLinker {
  readonly #packages = new WeakMap<PackageObject, PackageTables>();
  readonly #columns: ColumnCache = new WeakMap();
  readonly #findings = new FindingCache();

  link(packages: readonly PackageObject[], units: readonly Unit[], find: Find, sink: Sink): LinkedTables {
    const all = packages.filter(({ tableReads }) => tableReads.length > 0).map((each) => this.#tablesOf(each, find));
    const surroundings = surroundingsOf(packages, units, find);
    const lookups = new Map<string, BoundLookup>();
    let unreachable: Place[] = [];
    for (const own of all) {
      for (const bound of own.lookups) lookups.set(bound.shape.id, bound);
      for (const problem of own.problems) sink.add(problem);
      for (const { problem } of own.skipping.filter(({ read }) => surroundings.isOnlyStepped(read))) {
        sink.add(problem);
        unreachable.push(problem.place);
      }
      for (const suspect of own.suspects) {
        const judged = judge(suspect, surroundings);
        for (const problem of judged.problems) sink.add(problem);
        unreachable = unreachable.concat(judged.unreachable);
      }
    }
    return { lookups, unreachable };
  }

  #tablesOf(object: PackageObject, find: Find): PackageTables {
    const known = this.#packages.get(object);
    if (known && [...known.found].every(([key, unit]) => find(key) === unit)) return known;

    const sink = new Sink();
    const own: PackageTables = { found: new Map(), lookups: [], suspects: [], skipping: [], problems: sink.problems };
    const noting: Find = (key) => getOrCreate(own.found, key, find);
    for (const read of object.tableReads) {
      const problem = read.expr.kind === 'query' && skippedRowOf(read.expr, noting);
      if (problem) own.skipping.push({ read, problem });
      for (const reading of this.#readingsOf(read, noting, own.lookups, sink)) {
        const findings = reading.height > 0 ? this.#findings.of(reading) : undefined;
        if (findings) own.suspects.push({ read, reading, findings });
      }
    }
    this.#packages.set(object, own);
    return own;
  }

  #readingsOf({ expr }: TableRead, find: Find, lookups: BoundLookup[], sink: Sink): Reading[] {
    if (expr.kind === 'query') {
      const reading = readingOfQuery(expr, find);
      return reading ? [reading] : [];
    }
    const bound = bindLookup(expr, find, this.#columns, sink);
    if (!bound) return [];
    lookups.push(bound);
    const [heading] = bound.sheet.header;
    if (heading && bound.sheet.rows.length === 0)
      sink.report(tables.empty(expr.shape.tableName), heading, {
        place: placeInProject(expr.node),
        text: 'read by this lookup',
      });
    return readingsOfLookup(expr, bound);
  }
}
