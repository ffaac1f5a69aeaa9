import { emitModule, Project } from '@tame/compiler';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomInput, randomProgram } from './support/programs.ts';
import { errorsOf, loadModule, memoryHost, ROOT } from './support/raters.ts';

/** The sign of a zero is no part of a result. */
const unsigned = (value) => (Array.isArray(value) ? Array.from(value, unsigned) : value === 0 ? 0 : value);

function outcomesOf(rater, inputs) {
  const results = inputs.map((input) => {
    try {
      return rater(input);
    } catch (error) {
      if (!error.classification) throw error;
      return { declined: error.classification, ...rater(input, false) };
    }
  });
  return results.map(({ declined, premium, vars, classes }) => ({
    declined,
    premium: unsigned(premium),
    vars: Object.entries(vars).map(([name, value]) => [name, unsigned(value)]),
    classes: Object.entries(classes),
  }));
}

test.each([
  ['small programs, whose results are literals', 12, 120],
  ['large programs, which work out only what the premium needs', 130, 25],
])('the optimised build agrees with the debug build on %s', async (_name, size, numRuns) => {
  const property = fc.asyncProperty(fc.noShrink(fc.nat()), async (seed) => {
    const build = await new Project({ root: ROOT, host: memoryHost(randomProgram(seed, size)) }).build('main.xml');
    fc.pre(!build.diagnostics.some(({ code }) => code === 'contradiction'));
    expect(errorsOf(build)).toEqual([]);

    const optimised = emitModule(build.program).code;
    expect(optimised.includes('lazyResult')).toBe(size > 100);
    const inputs = Array.from({ length: 8 }, (_, i) => randomInput(seed + i));
    const debug = await loadModule(emitModule(build.program, { debug: true }).code);
    expect(outcomesOf((await loadModule(optimised)).rater, inputs)).toEqual(outcomesOf(debug.rater, inputs));
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns });
});
