import { printable } from '@tame/compiler';
import { getOrCreate } from '@tame/util';
import { placeText, type Warning } from '../raters.ts';
import { inFigures } from '../words.ts';

/** How many quotes have a warning with this code and place. */
export interface WarningCount extends Omit<Warning, 'message'> {
  count: number;
}

export const keyOf = (warning: Omit<Warning, 'message'>): string => `${warning.code} ${placeText(warning)}`;

/** Counts warnings by code and place. */
export class WarningCounts {
  readonly #counts = new Map<string, WarningCount>();

  /** Those of one quote. */
  addQuote(warnings: readonly Warning[]): void {
    for (const warning of new Map(warnings.map((each) => [keyOf(each), each])).values()) this.add(warning, 1);
  }

  add({ code, file, line }: Omit<Warning, 'message'>, count: number): void {
    getOrCreate(this.#counts, keyOf({ code, file, line }), () => ({ code, file, line, count: 0 })).count += count;
  }

  /** The commonest first. */
  list(): WarningCount[] {
    return [...this.#counts.values()].sort((a, b) => b.count - a.count || (keyOf(a) < keyOf(b) ? -1 : 1));
  }
}

export function writeCounts(counts: readonly WarningCount[]): string[] {
  const width = inFigures(counts[0]?.count ?? 0).length;
  const codeWidth = counts.reduce((most, { code }) => Math.max(most, code.length), 0);
  return counts.map((each) =>
    printable(`${inFigures(each.count).padStart(width)}  ${each.code.padEnd(codeWidth)}  ${placeText(each)}`.trimEnd()),
  );
}
