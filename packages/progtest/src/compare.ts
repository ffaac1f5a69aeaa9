import type { TestCase, TestedRater, TestedResult } from './case.ts';

/** An entry of `expect`, beside what the rater gave. */
export interface Comparison {
  readonly field: string;
  readonly expected: unknown;
  readonly result: unknown;
  readonly tolerance?: number;
  readonly holds: boolean;
}

export function compare(
  rater: Pick<TestedRater, 'params' | 'classify'>,
  rated: TestedResult,
  { expect, tolerance: given = 0 }: Pick<TestCase, 'expect' | 'tolerance'>,
): Comparison[] {
  // A tolerance of one dollar must not let a class that holds pass for one that does not.
  const classValues = new Set(given ? Object.values(rater.classify?.classmap ?? {}) : []);
  const toleranceOf = (field: string): number | undefined => {
    if (typeof given === 'number') return classValues.has(field) ? 0 : given;
    return Object.hasOwn(given, field) ? given[field] : 0;
  };
  return Object.entries(expect).map(([field, expected]) => {
    const [result, tolerance] = [resultOf(field, rated), toleranceOf(field)];
    return { field, expected, result, ...(tolerance ? { tolerance } : {}), holds: isNear(expected, result, tolerance) };
  });
}

/** A value of the rater's own that is named `premium` comes first. */
function resultOf(field: string, { vars, premium }: TestedResult): unknown {
  if (Object.hasOwn(vars, field)) return Reflect.get(vars, field);
  return field === 'premium' ? premium : undefined;
}

function isNear(expected: unknown, result: unknown, tolerance = 0): boolean {
  if (Array.isArray(expected)) {
    if (!Array.isArray(result) || result.length !== expected.length) return false;
    return expected.every((each, i) => isNear(each, result[i], tolerance));
  }
  if (expected === result) return true;
  if (tolerance === 0 || typeof expected !== 'number' || typeof result !== 'number') return false;
  // As doubles, 333.34 and 333.33 are a little more than 0.01 apart.
  const noise = 2 * Number.EPSILON * Math.max(Math.abs(expected), tolerance);
  return Number.isFinite(expected) && Math.abs(expected - result) <= tolerance + noise;
}
