import { printable } from '@tame/compiler';
import type { Failure, TestCase } from '@tame/progtest';
import type { Paint } from '../io/terminal.ts';

export interface CaseResult extends Pick<TestCase, 'description' | 'file' | 'line'> {
  readonly assertions: number;
  readonly failures: readonly Failure[];
  readonly warnings?: readonly string[];
}

/** Scripts read the last line, so its nouns are plural whatever the counts, as the reference has them. */
export function writeConclusion(results: readonly CaseResult[], paint: Paint): string {
  const blocks = results.flatMap(({ description, failures, warnings = [] }, i) => {
    const heading = paint('bold', `[#${i + 1}] ${printable(description.trim())}`);
    const lines = [
      ...warnings.map((warning) => `  ${paint('yellow', 'warning')}: ${printable(warning)}\n`),
      ...failures.map((failure) => writeFailure(failure, paint)),
    ];
    return failures.length > 0 ? `${heading}\n${lines.join('')}` : [];
  });
  const assertions = results.reduce((count, result) => count + result.assertions, 0);
  const failures = results.reduce((count, result) => count + result.failures.length, 0);
  const totals = `${results.length} tests, ${blocks.length} failed (${assertions} assertions, ${failures} failures)`;
  return `\n\n${blocks.join('\n')}\n${paint(failures > 0 ? 'red' : 'green', totals)}\n`;
}

function writeFailure({ field, expected, result, tolerance, file, line, help }: Failure, paint: Paint): string {
  const show = (value: unknown): string =>
    printable(typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? 'undefined'));
  const place = paint('dim', `at ${printable(file)}:${line}`);
  return `  ${printable(field)}:\n    expected: ${show(expected)}${tolerance ? ` ± ${tolerance}` : ''}\n    result:   ${show(result)}\n${help ? `    help: ${help}\n` : ''}    ${place}\n`;
}
