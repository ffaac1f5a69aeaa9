import { closest } from '@tame/compiler';

export const inFigures = (count: number): string => count.toLocaleString('en-US');

export function counted(count: number, noun: string): string {
  return `${inFigures(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** The end of a message about an unknown name. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const similar = closest(name, candidates);
  return similar === undefined ? '' : `; did you mean \`${similar}\`?`;
}

export function shortened(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

const MOST_ELEMENTS = 8;

/** A value for people: without the noise of floating point, and with long lists cut short. */
export function showValue(value: unknown): string {
  if (typeof value === 'number') return String(Number(value.toPrecision(14)));
  if (!Array.isArray(value)) return JSON.stringify(value) ?? 'nothing';
  const shown = value.slice(0, Array.isArray(value[0]) ? 3 : MOST_ELEMENTS).map(showValue);
  if (shown.length < value.length) shown.push(`… ${value.length - shown.length} more`);
  return `[${shown.join(', ')}]`;
}
