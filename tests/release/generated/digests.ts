// What a compiler makes of generated programs, as short digests. The compiler is a parameter, so that the same code
// records the release's results and checks today's.
import { createHash } from 'node:crypto';
import { outcomesOf, unsigned } from '../../support/outcomes.ts';
import { randomInput, randomProgram } from '../../support/programs.ts';
import { errorsOf, memoryHost, ROOT } from '../../support/raters.ts';

/** `size` counts definitions. A program's seed is `first` plus its position. */
export const SETS = {
  small: { first: 0, count: 3000, size: 12 },
  large: { first: 100_000, count: 400, size: 130 },
  debug: { first: 200_000, count: 600, size: 12, debug: true },
};

const QUERY = /<t:query-first-field.*?<\/t:query-first-field>|<c:car>.*?<\/c:car>/g;

/** JSON would write NaN, the infinities and undefined alike. */
const textOf = (value) =>
  JSON.stringify(value, (_, each) =>
    each === undefined || (typeof each === 'number' && !Number.isFinite(each)) ? { special: String(each) } : each,
  );

export const digestOf = (value) => createHash('sha256').update(textOf(value)).digest('base64url').slice(0, 8);

export function sampleOf({ first, size, debug }, position) {
  const seed = first + position;
  const files = randomProgram(seed, size);
  // Which expressions stand inside the library's queries is no promise.
  if (debug) files['main.xml'] = files['main.xml'].replace(QUERY, '<c:value-of name="s1" />');
  return { files, inputs: Array.from({ length: 8 }, (_, i) => randomInput(seed * 8 + i)) };
}

/** The keys of `debug` are no promise either. */
const debugValuesOf = (rater, input) => Object.values(rater(input, false).debug).map(unsigned).map(textOf).sort();

/** The codes of a program's errors, or else what it gives for its inputs. */
export async function resultsOf({ Project, emitModule }, set, position) {
  const { files, inputs } = sampleOf(set, position);
  const build = await new Project({ root: ROOT, host: memoryHost(files) }).build('main.xml');
  if (errorsOf(build).length > 0) return errorsOf(build).map(({ code }) => code);

  // Unlike an import, this lets thousands of raters be collected.
  const code = emitModule(build.program, { debug: set.debug }).code.replace(/^export \{.*\};$/m, 'return rater;');
  const rater = new Function(`'use strict';${code}`)();
  return [outcomesOf(rater, inputs), set.debug ? inputs.map((input) => debugValuesOf(rater, input)) : []];
}

/** Changes whenever the generator does. */
export const samplesDigest = (set) => digestOf(Array.from({ length: 20 }, (_, position) => sampleOf(set, position)));
