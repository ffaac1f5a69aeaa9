/** A time, and the time of what it is measured against, taken beside it. */
export interface Compared {
  readonly time: number;
  readonly yardstick: number;
}

export const figure = (value: number): string =>
  Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 4 });

export function report(measure: string, value: string, comparison = ''): void {
  console.log(`${measure.padEnd(56)}${value.padStart(12)}   ${comparison}`.trimEnd());
}

/** Prints the yardstick too, so that each ratio follows from its own row. */
export function reportCompared(measure: string, { time, yardstick }: Compared, unit: string, against: string): void {
  const ratio = `${figure(time / yardstick)} x ${against}`;
  report(measure, `${figure(time)} ${unit}`, `${ratio} (${figure(yardstick)} ${unit})`);
}

/** Of several pairs, the one whose ratio is the median. The machine's speed drifts, but alike for both of a pair. */
export function medianPair(pairs: readonly Compared[]): Compared {
  return pairs.toSorted((a, b) => a.time / a.yardstick - b.time / b.yardstick)[pairs.length >> 1] as Compared;
}
