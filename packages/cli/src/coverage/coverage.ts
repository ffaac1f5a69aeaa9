import type { ProgramView } from '@tame/compiler';
import { getOrCreate } from '@tame/util';
import { type Item, pointsOf } from './items.ts';
import type { Probes } from './probes.ts';

export interface CoverageOptions {
  readonly coverage?: boolean;
  /** A file to write. It implies `coverage`. */
  readonly lcov?: string;
}

/** How many quotes exercised an item. Only a class can also fail. */
export interface Counted extends Item {
  holds: number;
  fails: number;
}

export const isCovered = ({ kind, holds, fails }: Counted): boolean => holds > 0 && (kind !== 'class' || fails > 0);

/** Adds up what quotes exercise. What several programs share is counted once. */
export class Coverage {
  readonly #items = new Map<string, Counted>();

  /** Gives a program's probes, and the function that takes those that a quote hit. */
  follow(view: ProgramView): { probes: Probes; count: (hits: readonly number[]) => void } {
    const { points, probes } = pointsOf(view);
    const counters = points.map(({ item, way }) => {
      const key = [item.kind, item.file, item.sheet, item.line, item.id].join('\n');
      return { way, counted: getOrCreate(this.#items, key, () => ({ ...item, holds: 0, fails: 0 })) };
    });
    const count = (hits: readonly number[]): void => {
      for (const hit of hits) {
        const counter = counters[hit];
        if (counter) counter.counted[counter.way]++;
      }
    };
    return { probes, count };
  }

  /** By file and line. */
  items(): Counted[] {
    const placeOf = ({ file, sheet = '' }: Item): string => `${file}\n${sheet}`;
    return [...this.#items.values()].sort((a, b) =>
      placeOf(a) === placeOf(b) ? a.line - b.line : placeOf(a) < placeOf(b) ? -1 : 1,
    );
  }
}
