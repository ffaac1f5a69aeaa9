import { getOrCreate } from '../../util/collections.ts';
import { type Axis, axisOf, divide, type Range, rangesOf, type Values, valueWithin } from './axis.ts';
import type { Example } from './missing.ts';
import { allRows, type RuleKey, type Rules, withinBudget } from './rules.ts';

export interface Gap {
  /** The rows on either side of it. */
  readonly below: number;
  readonly above: number;
  /** Quotes that fall into it. The key with the gap comes first, and is alone if the others make no difference. */
  readonly examples: Example[];
}

const MOST_EXAMPLES = 100;

/** The values between two bands that have no row. Gaps between an enum's items are missing rows instead. */
export function findGaps(rules: Rules): Gap[] {
  const keys = [...rules.keys.entries()].filter(([, key]) => !key.isNearest);
  const banded = keys.filter(([, key]) => !key.values && key.bands?.some((cell) => cell.some((band) => !band.isPoint)));
  if (banded.length === 0) return [];
  const axes = new Map(keys.map(([i, key]) => [i, axisOf(key, valuesOf(key))]));

  return banded.flatMap(([position]) =>
    withinBudget(rules, (budget) => {
      const axis = axes.get(position) as Axis;
      const others = [...axes].filter(([i]) => i !== position);
      // A gap is told once, in however many groups of rows it is.
      const gaps = new Map<number, Gap>();
      let groups = 0;
      const search = (rows: readonly number[], example: Example): void => {
        const [key, other] = others[example.length] ?? [];
        if (rows.length === 0) return;
        if (key !== undefined && other) {
          for (const { from, rows: fitting } of divide(rows, other, budget))
            search(fitting, [...example, [key, exampleAt(other, from, rules.keys[key] as RuleKey)]]);
          return;
        }
        groups++;
        for (const { below, above, value } of holesAmong(rows, axis))
          getOrCreate(gaps, value, () => ({ below, above, examples: [] })).examples.push([
            [position, value],
            ...example,
          ]);
      };
      search(allRows(rules), []);
      return [...gaps].map(([value, gap]): Gap => {
        const isEverywhere = groups > 1 && gap.examples.length === groups;
        return { ...gap, examples: isEverywhere ? [[[position, value]]] : gap.examples.slice(0, MOST_EXAMPLES) };
      });
    }),
  );
}

/** A value of no known type is taken to be whole if all its bands are, so that `1-5` and `6-9` leave no gap. */
function valuesOf({ values, numbers, cells, bands }: RuleKey): Values {
  if (values || numbers !== 'unknown') return values ?? (numbers === 'whole' ? 'whole' : 'any');
  const ends = bands?.flat().flatMap(({ low, high }) => [low, high]) ?? Array.from(cells);
  return ends.every(Number.isInteger) ? 'whole' : 'any';
}

function exampleAt({ cuts }: Axis, segment: number, { values }: RuleKey): number {
  const low = cuts[segment] as number;
  return values ? low : valueWithin(low, cuts[segment + 1] ?? Number.POSITIVE_INFINITY);
}

function holesAmong(rows: readonly number[], axis: Axis): { below: number; above: number; value: number }[] {
  const ranges = rows.flatMap((row) => rangesOf(axis, row).map((range): [Range, number] => [range, row]));
  ranges.sort(([a], [b]) => a.from - b.from || Number(b.isBand) - Number(a.isBand));
  // Numbers alone, such as a list of deductibles, are meant to have nothing between them.
  const first = ranges.findIndex(([range]) => range.isBand);
  const last = ranges.findLastIndex(([range]) => range.isBand);
  const holes = [];
  let [reach, below] = [Number.NEGATIVE_INFINITY, 0];
  for (const [i, [{ low, high }, row]] of ranges.entries()) {
    if (i > first && i <= last && low > reach) holes.push({ below, above: row, value: valueWithin(reach, low) });
    if (high > reach) [reach, below] = [high, row];
  }
  return holes;
}
