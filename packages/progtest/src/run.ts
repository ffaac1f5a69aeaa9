import type { Failure, Outcome, TestCase, TestedRater } from './case.ts';

type Rated = ReturnType<TestedRater>;

const DECLINED = 'to test a declined risk, set `allow_failures: true` and expect the value of the class';

/** Rates a case and compares its expectations, without tolerance or conversion. */
export function runCase(rater: TestedRater, testCase: TestCase): Outcome {
  const { file, line, expect, places } = testCase;
  const assertions = Object.keys(expect).length;
  let rated: Rated;
  try {
    rated = rate(rater, testCase);
  } catch (error) {
    const result = error instanceof Error ? error.message : String(error);
    const help = error instanceof Error && 'classification' in error ? { help: DECLINED } : {};
    return { assertions, failures: [{ field: 'error', expected: '', result, file, line, ...help }] };
  }
  const failures = Object.entries(expect).flatMap(([field, expected]): Failure[] => {
    const result: unknown = Object.hasOwn(rated.vars, field) ? Reflect.get(rated.vars, field) : undefined;
    const help = result === undefined ? { help: whyAbsent(field, rated) } : {};
    return isSame(expected, result)
      ? []
      : [{ field, expected, result, ...(places?.get(field) ?? { file, line }), ...help }];
  });
  return { assertions, failures };
}

function rate(rater: TestedRater, { data, allowFailures }: TestCase): Rated {
  const unknown = Object.keys(data).filter((name) => !Object.hasOwn(rater.params, name));
  if (unknown.length > 0) throw new Error(`Unknown params: ${unknown.join(', ')}`);
  return rater(data, !allowFailures);
}

function whyAbsent(name: string, { classes = {} }: Rated): string {
  if (name === 'premium') return 'expect `___yield`, which is the premium before rounding';
  if (Object.hasOwn(classes, name)) return 'that is a class: expect the name in its `yields`';
  return 'the rater has no such value: it is misspelt, or nothing uses it';
}

function isSame(expected: unknown, result: unknown): boolean {
  if (!Array.isArray(expected)) return expected === result;
  return (
    Array.isArray(result) && result.length === expected.length && expected.every((each, i) => isSame(each, result[i]))
  );
}
