import type { Place, Span } from '../source/source.ts';

export const NAMESPACE = {
  rater: 'http://www.lovullo.com/rater',
  calc: 'http://www.lovullo.com/calc',
  apply: 'http://www.lovullo.com/rater/apply-template',
  map: 'http://www.lovullo.com/rater/map',
  c1Map: 'http://www.lovullo.com/rater/map/c1',
  worksheet: 'http://www.lovullo.com/rater/worksheet',
  ui: 'http://www.lovullo.com',
  /** Ours: how the standard library calls into the runtime. */
  native: 'urn:unplugin-tame:native',
} as const;

/** Anything with a start tag. Its span is the name in that tag. */
export interface Tagged extends Place {
  /** The name as written, with its prefix. */
  readonly tag: string;
  /** Names and values, alternating. Flat, because there are few and any text may be a name. */
  readonly attributes: readonly string[];
}

export interface Element extends Tagged {
  readonly namespace: string;
  readonly name: string;
  readonly children: readonly (Element | string)[];
  /** The offset just after its end tag. */
  readonly close: number;
}

export function attribute({ attributes }: Tagged, name: string): string | undefined {
  // The commonest call in the compiler. A loop here would be copied into each caller that V8 optimises.
  const first = attributes.indexOf(name);
  if (first < 0) return undefined;
  return first % 2 === 0 ? attributes[first + 1] : valueAfter(first, attributes, name);
}

/** For a name that was first found as the value of another attribute. */
function valueAfter(start: number, attributes: readonly string[], name: string): string | undefined {
  for (let i = start + 1; i < attributes.length; i += 2) if (attributes[i] === name) return attributes[i + 1];
  return undefined;
}

export function attributeEntries({ attributes }: Tagged): [name: string, value: string][] {
  const entries: [string, string][] = [];
  for (let i = 0; i < attributes.length; i += 2) entries.push([attributes[i] ?? '', attributes[i + 1] ?? '']);
  return entries;
}

export function childElements(element: Element): Element[] {
  return element.children.filter((child) => typeof child !== 'string');
}

/** Trims XML white space, and makes each inner run of it one space. */
export function collapseSpace(text: string): string {
  return text.replace(/[ \t\r\n]+/g, ' ').replace(/^ | $/g, '');
}

/** Where an attribute's value is written, or else the start tag. */
export function atValue(element: Tagged, name: string): Place {
  const found = findAttribute(element, name);
  return found ? { ...found.value, origin: element.origin } : element;
}

/** Where an attribute's name is written, or else the start tag. */
export function atName(element: Tagged, name: string): Place {
  const found = findAttribute(element, name);
  return found ? { ...found.name, origin: element.origin } : element;
}

// Spans of attributes are wanted only for diagnostics, so the tag is read again instead of keeping them.
function findAttribute({ source, end }: Tagged, name: string): { name: Span; value: Span } | undefined {
  const pattern = /\s+([^\s=<>/]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
  pattern.lastIndex = end;
  for (let match = pattern.exec(source.text); match; match = pattern.exec(source.text)) {
    if (match[1] !== name) continue;
    const nameStart = match.index + match[0].indexOf(name);
    const valueEnd = pattern.lastIndex - 1;
    return {
      name: { source, start: nameStart, end: nameStart + name.length },
      value: { source, start: valueEnd - (match[2] ?? match[3] ?? '').length, end: valueEnd },
    };
  }
  return undefined;
}
