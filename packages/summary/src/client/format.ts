import type { Value } from './quote/rater.ts';

/** A double holds 15 digits for certain. Those after them are the noise of binary fractions. */
const CERTAIN_DIGITS = 15;
const MOST_ELEMENTS = 12;

/** Digits are not grouped, since many numbers are codes or years. A matrix param may hold anything, or nothing. */
export function formatNumber(value: unknown): string {
  if (typeof value !== 'number') return value === undefined ? 'not given' : JSON.stringify(value);
  const shown = Number.isInteger(value) ? value : Number(value.toPrecision(CERTAIN_DIGITS));
  return String(shown).replace(/^-/, '−').replace('Infinity', '∞');
}

export function formatValue(value: Value, formatCell: (cell: number) => string = formatNumber): string {
  if (!Array.isArray(value)) return formatCell(value);
  const shown = value.slice(0, MOST_ELEMENTS).map((element) => formatValue(element, formatCell));
  if (value.length > MOST_ELEMENTS) shown.push(`and ${value.length - MOST_ELEMENTS} more`);
  return `[${shown.join(', ')}]`;
}

export function formatTruth(cell: number): string {
  return cell === 1 ? 'yes' : cell === 0 ? 'no' : formatNumber(cell);
}

const MONEY = new Intl.NumberFormat('en-US', { minimumFractionDigits: 2 });

export function formatPremium(premium: number): string {
  return MONEY.format(premium);
}

/** With every digit and the type, as tests compare it. */
export function formatExactly(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(formatExactly).join(', ')}]`;
  if (value === undefined) return 'no such value';
  return typeof value === 'number' ? String(value) : JSON.stringify(value);
}
