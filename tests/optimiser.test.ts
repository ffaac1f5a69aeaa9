import { emitModule, Project } from '@tame/compiler';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { outcomesOf } from './support/outcomes.ts';
import { randomInput, randomProgram } from './support/programs.ts';
import { errorsOf, loadModule, loadRater, memoryHost, pkg, ROOT } from './support/raters.ts';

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

test('a small rater rounds a rate to the same bits as the language does', async () => {
  const { rater } = await loadRater(
    pkg('<param name="given" type="float" desc="Given" /><rate yields="rounded"><c:value-of name="given" /></rate>'),
  );
  // Halves of the last place and their neighbours, at every size up to where doubles have no halves.
  const nearHalves = fc
    .tuple(fc.integer({ min: 0, max: 54 }), fc.integer({ min: -4, max: 4 }), fc.integer({ min: -2, max: 2 }))
    .map(([bits, halves, ulps]) => ((2 ** bits + halves / 2) / 1e8) * (1 + ulps * Number.EPSILON));
  const doubles = fc.double({ noNaN: true }).filter((x) => x !== 0);
  const roundsAlike = (x) => {
    for (const given of [x, -x].filter(Boolean))
      expect(rater({ given }).vars.rounded).toBe(Number.isInteger(given) ? given : Math.round(given * 1e8) / 1e8);
  };
  fc.assert(fc.property(fc.oneof(nearHalves, doubles), roundsAlike), { seed: 1, numRuns: 5000 });
});
