import { constantValue } from '../../asg/shapes.ts';
import { getOrCreate, once } from '../../util/collections.ts';
import { findGaps, type Gap } from './gaps.ts';
import { type Example, findMissing } from './missing.ts';
import { findOverlaps, type Overlap } from './overlaps.ts';
import { type Reading, valuesOf } from './reading.ts';
import type { Rules } from './rules.ts';
import { findUnreachable, type Unreachable } from './unreachable.ts';

/** What is wrong with the rows themselves. */
interface Clashes {
  /** One for each line. */
  readonly unreachable: readonly Unreachable[];
  readonly overlaps: readonly Overlap[];
}

/** The quotes that have no row. */
interface Holes {
  readonly missing: readonly Example[];
  readonly gaps: readonly Gap[];
}

export interface Findings extends Clashes, Holes {}

/** More than are told, since many may be quotes that the program declines. */
const MOST_MISSING = 1000;
const NO_HOLES: Holes = { missing: [], gaps: [] };

/** Analyses each way of reading a table once, for as long as the table stays as it is. */
export class FindingCache {
  readonly #clashes = new WeakMap<object, Map<string, Clashes>>();
  readonly #holes = new WeakMap<object, Map<string, Holes>>();

  /** There are none if all is well. */
  of(reading: Reading): Findings | undefined {
    const { owner, keys, height } = reading;
    const cached = <T>(cache: WeakMap<object, Map<string, T>>, id: string, analyse: () => T): T =>
      getOrCreate(
        getOrCreate(cache, owner, () => new Map<string, T>()),
        id,
        analyse,
      );
    const rules = once(
      (): Rules => ({
        height,
        keys: keys.map((key) => {
          const { cells, bands } = key.cells();
          return { cells, bands, isNearest: key.isNearest, numbers: key.type.numbers, values: valuesOf(key) };
        }),
      }),
    );

    const id = keys.map((key) => key.id).join(' ');
    const clashes = cached(this.#clashes, id, () => ({
      unreachable: wholeLines(findUnreachable(rules()), reading),
      overlaps: findOverlaps(rules()),
    }));
    const constants = keys.map(({ value }) => constantValue(value));
    const hasEnum = keys.some(({ type, isNearest }, i) => type.enum && !isNearest && constants[i] === undefined);
    const holes = reading.mayMiss
      ? NO_HOLES
      : cached(this.#holes, `${id} ${constants}`, () => ({
          missing: hasEnum ? findMissing(rules(), MOST_MISSING) : [],
          gaps: findGaps(rules()),
        }));
    const findings = { ...clashes, ...holes };
    return Object.values(findings).some(({ length }) => length > 0) ? findings : undefined;
  }
}

/** A line of a `.csvm` is unreachable only if all its rows are. */
function wholeLines(rows: readonly Unreachable[], { height, lineOf }: Reading): Unreachable[] {
  if (rows.length === 0) return [];
  const unreachable = new Set(rows.map(({ row }) => row));
  const told = new Set<number>();
  for (let row = 0; row < height; row++) if (!unreachable.has(row)) told.add(lineOf(row));
  return rows.filter(({ row }) => !told.has(lineOf(row)) && told.add(lineOf(row)));
}
