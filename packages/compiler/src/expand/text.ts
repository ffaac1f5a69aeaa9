import type { Node } from '../nir/node.ts';
import { attribute } from '../xir/element.ts';

type Transform = (text: string) => string;

const SEPARATOR_CHANGES = Object.entries<Transform>({
  snake: (text) => text.replaceAll('-', '_'),
  dash: (text) => text.replace(/[_ ]/g, '-'),
  rmdash: (text) => text.replaceAll('-', ''),
  rmunderscore: (text) => text.replaceAll('_', ''),
});

const CASE_CHANGES = Object.entries<Transform>({
  lower: (text) => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()),
  upper: (text) => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase()),
  ucfirst: (text) => text.replace(/^[a-z]/, (letter) => letter.toUpperCase()),
});

const IDENTIFIERS = new Map(
  Object.entries<Transform>({
    class: (text) => text.toLowerCase().replace(/[_ ]/g, '-'),
    param: (text) => text.toLowerCase().replace(/[- ]/g, '_'),
    const: (text) => text.toUpperCase().replace(/[- ]/g, '_'),
    rate: (text) => text.replace(/[-_ ]/g, ''),
  }),
);

const unchanged: Transform = (text) => text;

/** What a `param-value` does to its text: the first change of each stage whose attribute is present, whatever its value. */
export function transformed(text: string, part: Node): string {
  const firstOf = (stage: [string, Transform][]): Transform =>
    stage.find(([name]) => attribute(part, name) !== undefined)?.[1] ?? unchanged;
  const separated = firstOf(SEPARATOR_CHANGES)(text);
  const style = attribute(part, 'identifier');
  if (style === undefined) return firstOf(CASE_CHANGES)(separated);
  return (IDENTIFIERS.get(style) ?? unchanged)(separated.normalize('NFC')).replace(/[^\w-]/g, '');
}

/** The number that `param-add` reads in a text. */
export function readDouble(text: string): number | undefined {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/.test(text.trim()) ? Number(text) : undefined;
}

/** A number as XPath writes it. Loops in templates end by comparing this text. */
export function writeDouble(value: number): string {
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-6 && size < 1e6)) return String(value);
  if (!Number.isFinite(value)) return String(value).replace('Infinity', 'INF');
  const [digits = '', exponent = ''] = value.toExponential().split('e');
  return `${digits.includes('.') ? digits : `${digits}.0`}E${Number(exponent)}`;
}

/** Negative, zero or positive as `a` sorts before, with or after `b` by code point. */
export function compareByCodePoint(a: string, b: string): number {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  return (a.codePointAt(i) ?? -1) - (b.codePointAt(i) ?? -1);
}
