import type { Place, TestCase, TestError, TestFile } from './case.ts';
import { JoinedDocument } from './document.ts';
import { inFigures, MOST_VALUES } from './limits.ts';
import { isMapping, ValueError, ValueResolver } from './values.ts';
import type { WordReader } from './words.ts';

/** Reads a program's test files, in the order given. If there are errors, no case should be run. */
export function parseTests(
  files: readonly TestFile[],
  consts: Record<string, unknown>,
  readWord: WordReader = () => undefined,
): { cases: TestCase[]; errors: TestError[]; warnings: TestError[] } {
  const document = new JoinedDocument(files);
  if (document.error) return { cases: [], errors: [document.error], warnings: [] };
  const reader = new CaseReader(document, consts, readWord);
  const cases = document.values.flatMap((list, i) => reader.list(list, document.placeOfDocument(i)));
  const errors = [...reader.errors.values()];
  const empty = cases.length + errors.length === 0 ? files : [];
  const warnings = empty.map(({ path }) => ({ file: path, line: 1, message: 'there are no cases' }));
  return { cases, errors, warnings: [...warnings, ...document.warnings.values(), ...reader.warnings] };
}

export const KEYS_OF_A_CASE = ['description', 'data', 'expect', 'allow_failures', 'tolerance'];

const isAmount = (value: unknown): value is number => typeof value === 'number' && value >= 0 && value < Infinity;

class CaseReader {
  /** By their text, as the cases that share an anchor share its errors. */
  readonly errors = new Map<string, TestError>();
  readonly warnings: TestError[] = [];
  readonly #document: JoinedDocument;
  readonly #values: ValueResolver;
  readonly #readWord: WordReader;
  /** An alias may repeat a whole case. */
  readonly #seen = new Set<object>();
  #isOverLimit = false;

  constructor(document: JoinedDocument, consts: Record<string, unknown>, readWord: WordReader) {
    this.#readWord = readWord;
    this.#document = document;
    this.#values = new ValueResolver(consts);
  }

  list(list: unknown, place: Place): TestCase[] {
    if (list === undefined || list === null) return [];
    if (!Array.isArray(list))
      return this.#report(place, 'a test file must be a list of cases, each starting with `- `');
    return list.flatMap((item, i) => this.#case(item, this.#document.placeOf(list, i) ?? place));
  }

  #case(item: unknown, place: Place): TestCase[] {
    if (!isMapping(item)) return this.#report(place, 'a case must be a mapping of `description`, `data` and `expect`');
    if (this.#isOverLimit) return [];
    if (!this.#seen.has(item)) this.#warnOfIgnored(item, place);
    this.#seen.add(item);
    const { description, allow_failures: allows } = item;
    const data = this.#section(item, 'data', place);
    const expect = this.#section(item, 'expect', place);
    return [
      {
        description: typeof description === 'object' ? '' : String(description ?? ''),
        ...place,
        data: data.values,
        expect: expect.values,
        allowFailures: typeof allows === 'string' ? allows.toLowerCase() === 'true' : Boolean(allows),
        tolerance: this.#tolerance(item, expect.places, place),
        places: expect.places,
      },
    ];
  }

  #tolerance(item: Record<string, unknown>, expected: Map<string, Place>, ofCase: Place): TestCase['tolerance'] {
    const { tolerance } = item;
    if (tolerance === undefined || isAmount(tolerance)) return tolerance;
    const place = this.#document.placeOf(item, 'tolerance') ?? ofCase;
    const amounts = isMapping(tolerance) ? Object.values(tolerance) : [];
    this.#values.count += amounts.length;
    if (!isMapping(tolerance) || !amounts.every(isAmount))
      this.#report(place, '`tolerance` must be an amount such as 0.01, or a mapping of expected names to amounts');
    // Cases may share one mapping through an alias, so it may name more than this case expects.
    else if (expected.size > 0 && ![...expected.keys()].some((name) => Object.hasOwn(tolerance, name)))
      this.warnings.push({ ...place, message: '`tolerance` names nothing that this case expects' });
    return tolerance as Record<string, number>;
  }

  /** The reference ignores other keys, so a misspelt `expect` makes a case that cannot fail. */
  #warnOfIgnored(item: Record<string, unknown>, ofCase: Place): void {
    for (const key of Object.keys(item).filter((each) => !KEYS_OF_A_CASE.includes(each))) {
      const message = `\`${key}\` is ignored: the keys of a case are ${KEYS_OF_A_CASE.map((each) => `\`${each}\``).join(', ')}`;
      this.warnings.push({ ...(this.#document.placeOf(item, key) ?? ofCase), message });
    }
  }

  #section(
    item: Record<string, unknown>,
    key: string,
    ofCase: Place,
  ): { values: Record<string, unknown>; places: Map<string, Place> } {
    const section = item[key] ?? {};
    const ofSection = this.#document.placeOf(item, key) ?? ofCase;
    const places = new Map<string, Place>();
    if (!isMapping(section)) {
      const isEmpty = Array.isArray(section) && section.length === 0;
      if (!isEmpty) this.#report(ofSection, `\`${key}\` must be a mapping of names to values`);
      return { values: {}, places };
    }
    const entries = Object.entries(section).flatMap(([name, value]) => {
      const place = this.#document.placeOf(section, name) ?? ofSection;
      places.set(name, place);
      if (this.#isOverLimit) return [];
      try {
        const readWord = (text: string): unknown => (key === 'data' ? this.#readWord(name, text) : undefined);
        return [[name, this.#values.resolve(value, readWord)] as const];
      } catch (error) {
        if (error instanceof ValueError) return this.#report(place, error.message);
        throw error;
      } finally {
        this.#isOverLimit = this.#values.count > MOST_VALUES;
        if (this.#isOverLimit)
          this.#report(place, `the test files stand for more than ${inFigures(MOST_VALUES)} values`);
      }
    });
    return { values: Object.fromEntries(entries), places };
  }

  #report({ file, line }: Place, message: string): [] {
    this.errors.set(`${file}:${line}:${message}`, { file, line, message });
    return [];
  }
}
