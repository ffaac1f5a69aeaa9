// The curve that an interpolation read, for tools to draw.
import { QUERY_OPS, queryRows, type Value } from '@tame/runtime';
import type { Contents, Evaluation } from './steps.ts';
import type { Term, TermOf } from './terms.ts';

type Point = readonly [x: number, y: number];

export interface Curve {
  /** The name of the column that it runs along. */
  readonly along: string;
  /** Of the rows that fit the other keys, from left to right. Of very many, a sample. */
  readonly points: readonly Point[];
  /** The quote's point. It has no `y` if nothing was found there. */
  readonly x: number;
  readonly y?: number;
}

const MOST_POINTS = 200;

/** `consts` are the rater's. */
export function curveOf(
  { term, step }: Evaluation,
  { parts, rows, warnings }: Contents,
  consts: Record<string, unknown>,
): Curve | undefined {
  const numberOf = (part: Term | undefined): number => Number(parts.find(({ term }) => term === part)?.step.value);
  const isDefault = term.kind === 'lookup' && parts.some((part) => part.term === term.operands?.[0]);
  const y =
    rows.length > 0 && !isDefault && !warnings.some(({ code }) => code === 'no-row') ? Number(step.value) : undefined;
  if (term.kind === 'lookup') {
    const key = term.conditions.find(({ form }) => form === 'along' || form === 'held');
    return key && drawable(key.name, step.curve?.() ?? [], numberOf(key.values[0]), y);
  }
  if (term.kind !== 'query' || term.selects !== 'interpolated') return undefined;
  const points = pointsOfQuery(term, consts[term.table] as Value, numberOf);
  return drawable(term.conditions[0]?.name ?? '', points, numberOf(term.operands?.[0]), y);
}

/** The first condition is that of the keys on either side of the point. */
function pointsOfQuery(
  { conditions: [along, ...others], column }: TermOf<'query'>,
  table: Value,
  numberOf: (term: Term) => number,
): Point[] {
  if (!along || column === undefined) return [];
  const criteria = others.map(({ column, operator, values }) => [column, values.map(numberOf), 0, QUERY_OPS[operator]]);
  const rows = queryRows(table, criteria) as number[][];
  // Of several rows at one place, the first counts.
  return [...new Map(rows.toReversed().map((row): Point => [row[along.column] ?? 0, row[column] ?? 0]))];
}

function drawable(along: string, found: readonly Point[], x: number, y: number | undefined): Curve | undefined {
  const all = found.filter((point) => point.every(Number.isFinite)).sort(([a], [b]) => a - b);
  const stride = Math.ceil(all.length / MOST_POINTS);
  const isBeside = (i: number): boolean => (all[i - 1]?.[0] ?? -Infinity) < x && x < (all[i + 1]?.[0] ?? Infinity);
  const points = all.filter((_, i) => i % stride === 0 || i === all.length - 1 || isBeside(i));
  return points.length > 1 && Number.isFinite(x)
    ? { along, points, x, y: Number.isFinite(y) ? y : undefined }
    : undefined;
}

export interface Scale {
  readonly low: number;
  readonly high: number;
  /** Where a value stands between them, from 0 to 1. */
  share(value: number): number;
}

/** Axes that hold a curve and the quote's point. */
export function scalesOf({ points, x, y }: Curve): { x: Scale; y: Scale } {
  const scaleOf = (values: number[]): Scale => {
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { low, high, share: (value) => (high > low ? (value - low) / (high - low) : 0.5) };
  };
  return {
    x: scaleOf([x, ...points.map(([at]) => at)]),
    y: scaleOf([...(y === undefined ? [] : [y]), ...points.map(([, at]) => at)]),
  };
}
