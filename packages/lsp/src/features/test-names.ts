// What the names in a program's YAML tests mean.
import { type Definition, type Source, viewOfProgram } from '@tame/compiler';
import { parseTests } from '@tame/progtest';
import { namesIn, type WrittenName } from '@tame/progtest/names';
import { getOrCreate, memoize } from '@tame/util';
import type { Entry } from '../workspace/snapshot.ts';

type Parsed = ReturnType<typeof parseTests>;

const CONSTANTS: readonly Definition['kind'][] = ['constant', 'item', 'table', 'column'];
const RESULTS: readonly Definition['kind'][] = ['param', 'rate', 'generator', 'class-value'];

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

/** A test knows a class by its value alone, and takes only constants for values. */
export function meaningInTest({ name, entry: key }: WrittenName, { build }: Entry): Definition[] {
  const all = getOrCreate(meanings(build), name, () => build.model().named(name));
  const fitting = all.filter(({ kind }) => (key === undefined ? kind !== 'class' : CONSTANTS.includes(kind)));
  const own = fitting.filter((definition) => definition.name === name);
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
  const { tests } = entry;
  const written = tests.flatMap((source) => namesInTest(source).filter((each) => each.entry !== undefined));
  const known = written.filter((each) => meaningInTest(each, entry).some((found) => isLinked(found, entry)));
  const names = [...new Set(known.map(({ name }) => name))];
  const inputs = [names.join(), tests.length, ...tests];
  const last = tests[0] && readings.get(tests[0]);
  if (last?.inputs.every((input, i) => input === inputs[i])) return last.parsed;
  const parsed = parseTests(tests, Object.fromEntries(names.map((name) => [name, 0])));
  if (tests[0]) readings.set(tests[0], { inputs, parsed });
  return parsed;
}
