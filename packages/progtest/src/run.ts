import type { Failure, Outcome, TestCase, TestedRater, TestedResult } from './case.ts';
import { type Comparison, compare } from './compare.ts';

const DECLINED = 'to test a declined risk, set `allow_failures: true` and expect the value of the class';

/** Rates a case and compares its expectations. */
export function runCase(rater: TestedRater, testCase: TestCase): Outcome {
  const { file, line, expect, places } = testCase;
  const assertions = Object.keys(expect).length;
  let rated: TestedResult;
  try {
    rated = rate(rater, testCase);
  } catch (error) {
    const result = error instanceof Error ? error.message : String(error);
    const help = error instanceof Error && 'classification' in error ? { help: DECLINED } : {};
    return { assertions, failures: [{ field: 'error', expected: '', result, file, line, ...help }] };
  }
  const failures = compare(rater, rated, testCase).flatMap(({ holds, ...comparison }): Failure[] => {
    if (holds) return [];
    const help = helpFor(comparison, rated);
    return [{ ...comparison, ...(places?.get(comparison.field) ?? { file, line }), ...(help ? { help } : {}) }];
  });
  return { assertions, failures, ...(rated.warnings?.length ? { warnings: rated.warnings } : {}) };
}

/** Whether a failure is an error of the rater, and no comparison. A value may be named `error` too. */
export function isThrown({ field, expected }: Failure): boolean {
  return field === 'error' && expected === '';
}

function rate(rater: TestedRater, { data, allowFailures }: TestCase): TestedResult {
  const unknown = Object.keys(data).filter((name) => !Object.hasOwn(rater.params, name));
  if (unknown.length > 0) throw new Error(`Unknown params: ${unknown.join(', ')}`);
  return rater(data, !allowFailures);
}

function helpFor({ field, expected, result }: Omit<Comparison, 'holds'>, rated: TestedResult): string | undefined {
  if (result === undefined)
    return Object.hasOwn(rated.classes ?? {}, field)
      ? 'that is a class: expect the name in its `yields`'
      : 'the rater has no such value: it is misspelt, or nothing uses it';
  if (typeof result !== 'number' || Math.round(result * 100) / 100 !== expected) return undefined;
  const advice = field === '___yield' ? 'expect `premium`' : 'give the case a `tolerance` such as 0.005';
  return `the result is not rounded to cents: ${advice}`;
}
