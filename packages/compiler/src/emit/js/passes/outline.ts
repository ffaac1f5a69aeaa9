// V8 leaves a large rater's own lines unoptimised, and every operation in them is then a slow call. So a statement of
// several operations becomes one call of a kernel, which it shares with all the statements of its shape.
import { type Code, contains, setsVariable } from '../code.ts';
import type { Pass } from '../statement.ts';

/** A larger statement is unlikely to share its shape. */
const MOST_OPERATIONS = 24;

export const outline: Pass = ({ definition, statements }) => {
  if (definition.kind === 'param') return;
  for (const each of statements) {
    const { value, condition } = each;
    const parts = condition ? [condition.test, value, condition.otherwise] : [value];
    const operations = countOperations(parts);
    // A kernel is handed the variables as they were before it, so it could not read one that it has set.
    each.isOutlined =
      operations > 1 && operations <= MOST_OPERATIONS && !parts.some((part) => contains(part, setsVariable));
  }
};

function countOperations(codes: readonly Code[]): number {
  let count = 0;
  for (const { kind, parts } of codes) if (parts.length > 0 && kind !== 'shared') count += 1 + countOperations(parts);
  return count;
}
