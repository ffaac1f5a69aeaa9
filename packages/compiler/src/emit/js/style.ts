import { check } from './passes/check.ts';
import { markIdle } from './passes/guards.ts';
import { inlineHelpers } from './passes/inline.ts';
import { shareMasks } from './passes/masks.ts';
import { optimise } from './passes/optimise.ts';
import { outline } from './passes/outline.ts';
import { record } from './passes/record.ts';
import type { Pass } from './statement.ts';

/** All that the code of a definition depends on, other than the definition. */
export interface Style {
  /** A small rater is one function, which V8 optimises. It leaves a large one's statements as they are. */
  readonly isSmall: boolean;
  /** Whether it records the trace. */
  readonly records: boolean;
  /** Whether it has the checks while rating. */
  readonly checks: boolean;
  /** Whether its program has lookups. They may miss even without checks, and inside any function. */
  readonly looksUp: boolean;
}

export function passesOf({ isSmall, records, checks, looksUp }: Style): Pass[] {
  return [
    ...(checks ? [check] : []),
    ...(records ? [record] : []),
    optimise,
    shareMasks,
    ...(records || checks || looksUp ? [markIdle] : []),
    ...(isSmall ? [inlineHelpers] : records ? [] : [outline]),
  ];
}
