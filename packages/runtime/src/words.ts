// The words of an enum's items. Cells of tables, input and books are all read with these functions.

/** An item's value, its name and its description. One of a column's type also has its cells, which come first. */
export type Item = [value: number, name: string, desc: string, ...cells: string[]];

/** The values that each word names, as written and then loosely. An earlier map hides the later ones. */
type Spellings = [exact: Map<string, number[]>[], loose: Map<string, number[]>[]];

export interface Enum {
  items: Item[];
  spellings: Spellings | undefined;
  byValue: Map<number, Item> | undefined;
  /** A bit for each value from 0 to 29. Most enums have no others, and a checked call tests every one. */
  smallValues: number;
}

export function enumOf(items: Item[]): Enum {
  const smallValues = items.reduce((bits, [value]) => bits | bitOfValue(value), 0);
  return { items, spellings: undefined, byValue: undefined, smallValues };
}

function bitOfValue(value: number): number {
  return value >>> 0 === value && value < 30 ? 1 << value : 0;
}

export function hasItemWith(type: Enum, value: number): boolean {
  return (type.smallValues & bitOfValue(value)) !== 0 || itemWith(type, value) !== undefined;
}

/** The start, up to a `_`, that all the names share. */
function sharedPrefix(items: Item[]): string {
  let prefix = items[0]?.[1] ?? '';
  for (const [, name] of items) while (!name.startsWith(prefix)) prefix = prefix.slice(0, -1);
  return prefix.slice(0, prefix.lastIndexOf('_') + 1);
}

const TRUTH_WORDS: Record<string, string[]> = { '1 TRUE': ['yes', 'y'], '0 FALSE': ['no', 'n'] };

/** The words of each item, other than its cells. */
export function wordsOfItems(items: Item[]): string[][] {
  const { length } = sharedPrefix(items);
  return items.map(([value, name, desc]) =>
    [desc, name, name.slice(length), ...(TRUTH_WORDS[`${value} ${name}`] ?? [])].filter((word) => word !== ''),
  );
}

function looseWord(word: string): string {
  return word
    .normalize()
    .replace(/[\s_]+/g, ' ')
    .trim()
    .toLowerCase();
}

function spellingsOf(items: Item[]): Spellings {
  const kinds = [items.map((item) => item.slice(3) as string[]), wordsOfItems(items)];
  const mapsBy = (spell: (word: string) => string): Map<string, number[]>[] =>
    kinds.map((words) => {
      const map = new Map<string, number[]>();
      for (const [i, [value]] of items.entries()) {
        for (const word of (words[i] as string[]).map(spell)) {
          const values = map.get(word);
          if (!values) map.set(word, [value]);
          // Two are enough to tell that a word is ambiguous.
          else if (values.length < 2 && values[0] !== value) values.push(value);
        }
      }
      return map;
    });
  return [mapsBy(String), mapsBy(looseWord)];
}

/** The values that a word names: none, one, or two if it is ambiguous. */
export function valuesNamed(type: Enum, word: string): number[] {
  type.spellings ??= spellingsOf(type.items);
  const [exact, loose] = type.spellings;
  const find = (maps: Map<string, number[]>[], text: string): number[] | undefined =>
    maps.find((map) => map.has(text))?.get(text);
  return find(exact, word) ?? find(loose, looseWord(word)) ?? [];
}

/** The first item with a value. */
export function itemWith(type: Enum, value: number): Item | undefined {
  type.byValue ??= new Map(type.items.map((item): [number, Item] => [item[0], item]).reverse());
  return type.byValue.get(value);
}

/** How people would write a value: as its item's cell, description or name, or else as a number. */
export function wordFor(type: Enum | undefined, value: number): string {
  const item = type && itemWith(type, value);
  return item ? (item[3] ?? (item[2] || item[1])) : String(value);
}

/** What input text stands for: the number if that is one of the enum's values, else the one item that it names. */
export function valueOfText(type: Enum, text: string): number | undefined {
  if (text.trim() === '') return undefined;
  if (itemWith(type, Number(text))) return Number(text);
  const values = valuesNamed(type, text);
  return values.length === 1 ? values[0] : undefined;
}
