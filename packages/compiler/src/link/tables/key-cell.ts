// What the text of a cell means to a lookup.
import { END_EXCLUDED, type Enum, itemWith, valuesNamed, wordsOfItems } from '@tame/runtime';
import { lookups } from '../../diagnostics/catalogue/lookups.ts';
import type { Message } from '../../diagnostics/message.ts';
import { closest } from '../../diagnostics/suggest.ts';
import { ANYTHING, type Band, between, point } from './bands.ts';

/** Gives nothing for a text that is no number, and a message for one that leaves a doubt. */
export type ReadNumber = (text: string) => number | Message | undefined;

export interface Vocabulary {
  readonly type: (Enum & { readonly name: string }) | undefined;
  readonly readNumber: ReadNumber;
}

const WILDCARD = /^(?:\*|any|all|other|all\s+other)$/i;
/** A comma between digits belongs to a number. */
const LIST_COMMA = /(?<!\d),|,(?!\d)/;
const BAND_DASH = /[-–—]|\sto\s/gi;
/** No band is longer, and trying each dash of a longer text would be slow. */
const LONGEST_BAND = 100;

const OPEN_BANDS: readonly [RegExp, (end: number) => Band][] = [
  [/^(?:>=|≥)(.+)|^(.+)(?:\+|\sand\s+over)$/is, (end) => between(end, undefined)],
  [/^(?:>|over\s)(.+)/is, (end) => between(end, undefined, END_EXCLUDED)],
  [/^(?:<=|≤|up\s+to\s)(.+)/is, (end) => between(undefined, end)],
  [/^(?:<|under\s)(.+)/is, (end) => between(undefined, end, undefined, END_EXCLUDED)],
];

/** The item that a text names, if it is a word. */
export function readWord(text: string, { type, readNumber }: Vocabulary): number | Message | undefined {
  const [value, rival] = type ? valuesNamed(type, text) : [];
  if (!type || value === undefined) return undefined;
  const nameOf = (of: number): string => itemWith(type, of)?.[1] ?? '';
  if (rival !== undefined) return lookups.ambiguousWord(text, [nameOf(value), nameOf(rival)]);
  const number = readNumber(text);
  const isAnother = typeof number === 'number' && number !== value && itemWith(type, number);
  return isAnother ? lookups.wordAndNumber(text, nameOf(value), nameOf(number)) : value;
}

/** Why a text that is nothing else is no word of an enum either. A suggestion takes a search of all the words. */
export function unknownWord(
  text: string,
  { name, items }: NonNullable<Vocabulary['type']>,
  suggests: boolean,
): Message {
  const words = suggests ? [...items.flatMap((item) => item.slice(3) as string[]), ...wordsOfItems(items).flat()] : [];
  const examples = items.slice(0, 8).map(([, item, desc, cell]) => cell ?? (desc || item));
  return lookups.unknownWord(text, name, closest(text, words), examples, items.length);
}

/** The bands of a key cell, or what is wrong with it. A text of no known form gives the part that is at fault. */
export function readKeyCell(text: string, vocabulary: Vocabulary): readonly Band[] | Message | string {
  const word = readWord(text, vocabulary);
  if (word !== undefined) return typeof word === 'number' ? [point(word)] : word;
  if (WILDCARD.test(text)) return [ANYTHING];
  const number = vocabulary.readNumber(text);
  if (typeof number === 'number') return [point(number)];
  const band = text.length > LONGEST_BAND ? undefined : readBand(text, vocabulary.readNumber);
  if (band) return 'low' in band ? [band] : band;

  const items = text.split(text.includes(';') ? ';' : LIST_COMMA).map((item) => item.trim());
  if (items.length === 1 || items.includes('')) return number ?? text;
  const bands: Band[] = [];
  for (const item of items) {
    const read = readKeyCell(item, vocabulary);
    if (!isBands(read)) return read;
    for (const each of read) bands.push(each);
  }
  return bands;
}

export function isBands(read: readonly Band[] | Message | string): read is readonly Band[] {
  return Array.isArray(read);
}

function readBand(text: string, readNumber: ReadNumber): Band | Message | undefined {
  for (const [pattern, bandOf] of OPEN_BANDS) {
    const match = pattern.exec(text);
    const end = match ? readNumber((match[1] ?? match[2] ?? '').trim()) : undefined;
    if (typeof end === 'number') return bandOf(end);
  }
  // Signs and dates have dashes too, so each is tried as the one between the ends.
  for (const { 0: dash, index } of text.matchAll(BAND_DASH)) {
    const [low, high] = [text.slice(0, index), text.slice(index + dash.length)].map((end) => readNumber(end.trim()));
    if (typeof low === 'number' && typeof high === 'number')
      return low > high ? lookups.backwardBand(text) : between(low, high);
  }
  return undefined;
}
