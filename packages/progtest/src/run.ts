import type { Failure, Outcome, TestCase, TestedRater } from './case.ts';

/** Rates a case and compares its expectations, without tolerance or conversion. */
export function runCase(rater: TestedRater, testCase: TestCase): Outcome {
  const { file, line, expect, places } = testCase;
  const assertions = Object.keys(expect).length;
  let vars: object;
  try {
    vars = rate(rater, testCase);
  } catch (error) {
    const result = error instanceof Error ? error.message : String(error);
    return { assertions, failures: [{ field: 'error', expected: '', result, file, line }] };
  }
  const failures = Object.entries(expect).flatMap(([field, expected]): Failure[] => {
    const result: unknown = Object.hasOwn(vars, field) ? Reflect.get(vars, field) : undefined;
    return isSame(expected, result) ? [] : [{ field, expected, result, ...(places?.get(field) ?? { file, line }) }];
  });
  return { assertions, failures };
}

function rate(rater: TestedRater, { data, allowFailures }: TestCase): object {
  const unknown = Object.keys(data).filter((name) => !Object.hasOwn(rater.params, name));
  if (unknown.length > 0) throw new Error(`Unknown params: ${unknown.join(', ')}`);
  return rater(data, !allowFailures).vars;
}

function isSame(expected: unknown, result: unknown): boolean {
  if (!Array.isArray(expected)) return expected === result;
  return (
    Array.isArray(result) && result.length === expected.length && expected.every((each, i) => isSame(each, result[i]))
  );
}
