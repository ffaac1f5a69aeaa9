// Finds the word that a diagnostic is about. Its label may be a whole list of names, or the tag of an application.

import type { Source } from '@tame/compiler';
import { type Location, locationIn, offsetsOf } from '../workspace/location.ts';

const ATTRIBUTES = /(?:[^>"']|"[^"]*"|'[^']*')*/y;

/** A shorthand writes `_round_` as `t:round`, and `@name@` as `name`. */
export function withoutMarks(name: string): string {
  return name.replace(/^([_@])(.+)\1$/, '$2');
}

export function isTag(location: Location, source: Source): boolean {
  return source.file.endsWith('.xml') && source.text[source.offset(location.start) - 1] === '<';
}

function search(word: string, source: Source, from: number, to: number, after = ''): Location | undefined {
  const exact = word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const text = source.text.slice(from, to);
  const find = (pattern: string, flags = ''): RegExpExecArray | null =>
    new RegExp(`(?<![\\w@-])${pattern}(?![\\w@-]${after})`, flags).exec(text);
  // A query makes the name of a constant from what it is given.
  const found = find(exact) ?? find(exact.replace(/[_-]/g, '[_-]'), 'i');
  return found ? locationIn(source, from + found.index, from + found.index + word.length) : undefined;
}

export function wordIn(location: Location, word: string, source: Source): Location | undefined {
  return search(word, source, ...offsetsOf(location, source));
}

/** Where a word is the value of an attribute of a tag, or a part of one. */
export function argumentOf(tag: Location, word: string, source: Source): Location | undefined {
  if (!isTag(tag, source)) return undefined;
  const from = source.offset(tag.end);
  ATTRIBUTES.lastIndex = from;
  return search(word, source, from, from + (ATTRIBUTES.exec(source.text)?.[0].length ?? 0), '|\\s*=');
}
