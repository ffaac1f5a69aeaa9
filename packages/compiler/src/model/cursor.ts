// What is being typed at an offset, told from the text around it.
import { Sketch, type Tag } from './sketch.ts';

export interface Cursor {
  /** In `text`, a tag may be begun. */
  readonly at: 'text' | 'tag' | 'end-tag' | 'attribute' | 'value';
  /** The start tag that it is in, as far as that is typed. In text or an end tag, the open element. */
  readonly tag: Tag | undefined;
  /** The attribute whose value it is in. */
  readonly attribute?: string;
  /** The offsets around the word that it is in, or in a value around the whole of that. */
  readonly start: number;
  readonly end: number;
  /** Of all that comes before the tag. */
  readonly sketch: Sketch;
}

const ATTRIBUTE = /\s+([^\s=<>/"']+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;
const NAME = /[^\s=<>/"']*/y;
const BEGUN_ATTRIBUTE = /^\s+([^\s=<>/"']*)(?:\s*=\s*(?:"([^"]*)|'([^']*)))?$/;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** There is none in a comment, or where nothing sensible can follow. */
export function cursorAt(text: string, offset: number): Cursor | undefined {
  const before = text.slice(0, offset);
  if (before.lastIndexOf('<!--') > before.lastIndexOf('-->')) return undefined;
  const endOfName = (from: number): number => from + (matchAt(NAME, text, from)?.[0].length ?? 0);
  const open = before.lastIndexOf('<');
  if (open < 0) return undefined;
  const isEndTag = before[open + 1] === '/';
  const start = open + (isEndTag ? 2 : 1);
  const end = endOfName(start);

  const attributes = new Map<string, string>();
  const readAttributes = (source: string, from: number): number => {
    let next = from;
    for (let match = matchAt(ATTRIBUTE, source, next); match; match = matchAt(ATTRIBUTE, source, next)) {
      attributes.set(match[1] ?? '', match[2] ?? match[3] ?? '');
      next += match[0].length;
    }
    return next;
  };
  const rest = before.slice(readAttributes(before, end));
  const begun = BEGUN_ATTRIBUTE.exec(rest);
  if (offset > end && !begun) {
    if (!rest.includes('>')) return undefined;
    const sketch = new Sketch(before);
    const word = /[\w:-]*$/.exec(before.slice(-100))?.[0] ?? '';
    return { at: 'text', tag: sketch.open, start: offset - word.length, end: offset, sketch };
  }

  const sketch = new Sketch(text.slice(0, open));
  if (isEndTag) return offset <= end ? { at: 'end-tag', tag: sketch.open, start, end, sketch } : undefined;
  const name = sketch.nameOf(text.slice(start, end));
  const tag = { name, attributes, parent: sketch.open, children: [], start: open };
  const [, attribute = '', double, single] = begun ?? [];
  const value = double ?? single;
  if (!begun) {
    readAttributes(text, end);
    return { at: 'tag', tag, start, end, sketch };
  }
  if (value === undefined) {
    const word = { start: offset - attribute.length, end: endOfName(offset) };
    readAttributes(text, word.end + (matchAt(/\s*=\s*("[^"<]*"|'[^'<]*')/y, text, word.end)?.[0].length ?? 0));
    return { at: 'attribute', tag, ...word, sketch };
  }
  // If the value is not closed yet, the next quote opens another, and so follows a `=`.
  const closed = matchAt(double === undefined ? /[^'<>=\n]*'/y : /[^"<>=\n]*"/y, text, offset);
  const valueEnd = closed ? offset + closed[0].length - 1 : endOfName(offset);
  readAttributes(text, closed ? valueEnd + 1 : valueEnd);
  return { at: 'value', tag, attribute, start: offset - value.length, end: valueEnd, sketch };
}

/** The elements around a tag, from the nearest outwards. */
export function ancestorsOf(tag: Tag | undefined): Tag[] {
  const ancestors: Tag[] = [];
  for (let outer = tag?.parent; outer; outer = outer.parent) ancestors.push(outer);
  return ancestors;
}

/** The locals that a tag can name, from the innermost outwards. */
export function localsAround(tag: Tag): string[] {
  const around = ancestorsOf(tag);
  const namesOf = (binders: readonly Tag[]): string[] =>
    binders.flatMap(({ attributes }) => attributes.get('name') ?? []);
  return around.flatMap(({ name, attributes, children }, i) => {
    if (name === 'function') return namesOf(children.filter((child) => child.name === 'param'));
    // The values of a `c:let` do not see each other.
    if (name === 'c:let' && around[i - 1]?.name !== 'c:values')
      return namesOf(children.find((child) => child.name === 'c:values')?.children ?? []);
    const mayLoop = ['c:sum', 'c:product', 'rate-each'].includes(name) || name.startsWith('t:');
    return mayLoop ? (attributes.get('index') ?? []) : [];
  });
}
