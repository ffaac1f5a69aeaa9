import { keyInWords } from '@tame/runtime';
import { isGlobal } from '../../asg/expression.ts';
import type { TableRead } from '../../asg/object.ts';
import { tables } from '../../diagnostics/catalogue/lookups.ts';
import { type Message, quote, withHelp } from '../../diagnostics/message.ts';
import type { Note, Problem } from '../../diagnostics/sink.ts';
import { type Place, placeInProject } from '../../source/source.ts';
import { PartialQuote } from './exclusions.ts';
import type { Findings } from './findings.ts';
import type { Example } from './missing.ts';
import type { Reading, ReadKey } from './reading.ts';
import type { Surroundings } from './surroundings.ts';

/** A lookup or query whose analysis found something. */
export interface Suspect {
  readonly read: TableRead;
  readonly reading: Reading;
  readonly findings: Findings;
}

const MOST_TOLD = 20;
const MOST_EXAMPLES = 3;

/** The warnings about a suspect, and the places of all the rows that it never uses. */
export function judge(suspect: Suspect, surroundings: Surroundings): { problems: Problem[]; unreachable: Place[] } {
  const { read, reading, findings } = suspect;
  const { name, noun, placeOf } = reading;
  const reader = { place: placeInProject(read.expr.node), text: `read by this ${read.expr.kind}` };
  const problem = (message: Message, place: Place, ...notes: Note[]): Problem => ({ message, place, notes });
  const isRated = (example: Example): boolean => !isExcluded(example, suspect, surroundings);
  const words = (example: Example): string => inWords(example, reading.keys);

  const isGrouped = noun === 'row' && findings.unreachable.length > 0 && surroundings.isReadOtherwise(read);
  const unreachable = findings.unreachable.filter(
    ({ row, taker }) => !(isGrouped && reading.mayTakeFirstOfGroup(row, taker)),
  );
  const missing = firstThat(findings.missing, isRated, MOST_EXAMPLES + 1);
  const examples = missing.slice(0, MOST_EXAMPLES).map(words);
  const problems = [
    ...firstOf(unreachable, ({ row, taker }) =>
      problem(
        tables.unreachable(noun, name, reading.isSorted()),
        placeOf(row),
        { place: placeOf(taker), text: `this ${noun} comes first` },
        reader,
      ),
    ),
    ...(missing.length > 0
      ? [problem(tables.missing(noun, name, examples, missing.length > MOST_EXAMPLES), read.expr.node)]
      : []),
    ...firstThat(findings.gaps, (gap) => gap.examples.some(isRated), MOST_TOLD).map(
      ({ below, above, examples: quotes }) =>
        problem(
          tables.gap(noun, name, words(quotes.find(isRated) ?? [])),
          placeOf(above),
          { place: placeOf(below), text: 'the band below' },
          reader,
        ),
    ),
    ...firstOf(findings.overlaps, ({ key, earlier, later, value }) =>
      problem(
        tables.overlap(noun, name, words([[key, value]])),
        placeOf(later),
        { place: placeOf(earlier), text: 'the other band' },
        reader,
      ),
    ),
  ];
  return { problems, unreachable: unreachable.map(({ row }) => placeOf(row)) };
}

/** The problems of the first few findings. The last one tells how many there are. */
function firstOf<T>(findings: readonly T[], describe: (finding: T) => Problem): Problem[] {
  const problems = findings.slice(0, MOST_TOLD).map(describe);
  const last = findings.length > MOST_TOLD ? problems.pop() : undefined;
  if (last) problems.push({ ...last, message: withHelp(last.message, tables.more(MOST_TOLD, findings.length)) });
  return problems;
}

function firstThat<T>(list: readonly T[], test: (item: T) => boolean, most: number): T[] {
  const found: T[] = [];
  for (const item of list) if (found.length < most && test(item)) found.push(item);
  return found;
}

function isExcluded(example: Example, { read, reading }: Suspect, { find, terminating }: Surroundings): boolean {
  const values = example.flatMap(([key, number]): [string, number][] => {
    const value = reading.keys[key]?.value;
    return value?.kind === 'read' && isGlobal(value.target) ? [[value.target.key, number]] : [];
  });
  if (values.length === 0) return false;
  const partial = new PartialQuote(values, find);
  return partial.avoids(read) || terminating().some((definition) => partial.holds(definition) === true);
}

function inWords(example: Example, keys: readonly ReadKey[]): string {
  return example
    .map(([position, value]) => {
      const { name, type, isDate } = keys[position] as ReadKey;
      return `${name} ${quote(keyInWords(value, type.enum, isDate))}`;
    })
    .join(' and ');
}
