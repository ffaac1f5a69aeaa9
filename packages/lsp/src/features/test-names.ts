// What the names in a program's YAML tests mean.
import { type Definition, type Source, viewOfProgram } from '@tame/compiler';
import { parseTests } from '@tame/progtest';
import { namesIn, type WrittenName } from '@tame/progtest/names';
import { enumOf, type Item, valueOfText } from '@tame/runtime';
import { getOrCreate, memoize } from '@tame/util';
import type { Entry } from '../workspace/snapshot.ts';

type Parsed = ReturnType<typeof parseTests>;

const CONSTANTS: readonly Definition['kind'][] = ['constant', 'item', 'table', 'column'];
export const RESULTS: readonly Definition['kind'][] = ['param', 'rate', 'generator', 'class-value'];

export const readTest = memoize((source: Source) => namesIn(source.text));

export function namesInTest(source: Source): readonly WrittenName[] {
  return readTest(source).names;
}

/** What may be written as a key of a section, or else as a value. */
export function fitsInTest({ kind }: Definition, section: string | undefined): boolean {
  if (section === undefined) return CONSTANTS.includes(kind);
  return section === 'data' ? kind === 'param' : RESULTS.includes(kind);
}

const meanings = memoize((_: Entry['build']) => new Map<string, Definition[]>());

const enumWith = memoize((words: Item[]) => enumOf(words));

/** The item that a word names, when it is given for a param. Only a program that compiles knows its words. */
function itemsNamed(word: string, param: string, { program }: Entry['build']): Definition[] {
  const view = program && viewOfProgram(program);
  const type = view?.find(view.find(param)?.type ?? '');
  if (!view || type?.kind !== 'type' || !type.words) return [];
  const value = valueOfText(enumWith(type.words), word);
  const [, name] = type.words.find(([each]) => each === value) ?? [];
  return name === undefined ? [] : view.model.definitionsOf({ id: name, package: type.package });
}

/** A test knows a class by its value alone. A value is a constant or, in `data`, the word of an item. */
export function meaningInTest({ name, section, entry: key }: WrittenName, { build }: Entry): Definition[] {
  const all = getOrCreate(meanings(build), name, () => build.model().named(name));
  const fitting = all.filter(({ kind }) => (key === undefined ? kind !== 'class' : CONSTANTS.includes(kind)));
  const own = fitting.filter((definition) => definition.name === name);
  if (fitting.length === 0 && key !== undefined && section === 'data') return itemsNamed(name, key, build);
  return own.length > 0 ? own : fitting;
}

/** Whether the rater has a definition. While there is no rater, it is given the benefit of the doubt. */
export function isLinked(definition: Definition, { build: { program } }: Entry): boolean {
  const id = definition.kind === 'class-value' ? definition.parent : definition.id;
  return !program || viewOfProgram(program).linked.has(id);
}

/** The last reading of each suite, by its first file. An edit of a package seldom changes it. */
const readings = new WeakMap<Source, { inputs: readonly unknown[]; parsed: Parsed }>();

/** The cases of an entry. Their constants are only checked, not resolved. */
export function readCases(entry: Entry): Parsed {
  const { tests, build } = entry;
  const written = tests.flatMap((source) => namesInTest(source).filter((each) => each.entry !== undefined));
  const readWord = (param: string, word: string): 0 | undefined =>
    !build.program || itemsNamed(word, param, build).length > 0 ? 0 : undefined;
  const isConstant = (each: WrittenName): boolean =>
    meaningInTest(each, entry).some((found) => found.name === each.name && isLinked(found, entry));
  const names = [...new Set(written.filter(isConstant).map(({ name }) => name))];
  const words = written.map((each) => (each.section === 'data' ? readWord(each.entry ?? '', each.name) : ''));
  const inputs = [names.join(), words.join(), tests.length, ...tests];
  const last = tests[0] && readings.get(tests[0]);
  if (last?.inputs.every((input, i) => input === inputs[i])) return last.parsed;
  const parsed = parseTests(tests, Object.fromEntries(names.map((name) => [name, 0])), readWord);
  if (tests[0]) readings.set(tests[0], { inputs, parsed });
  return parsed;
}
