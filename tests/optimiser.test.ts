import { emitModule, Project } from '@tame/compiler';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { interpreterOf } from './support/interpreter/interpret.ts';
import { outcomesOf, unsigned } from './support/outcomes.ts';
import { randomInput, randomProgram } from './support/programs.ts';
import { errorsOf, loadModule, loadRater, memoryHost, pkg, ROOT } from './support/raters.ts';

/** A rater may have further values, as of eligibility. It leaves out the params that nothing reads. */
function expectAlike({ vars, classes, ...rest }, want) {
  const got = { ...rest, vars: Object.fromEntries(vars), classes: Object.fromEntries(classes) };
  const values = Object.entries(want.vars).filter(([name]) => name in got.vars || !/^[svm]\d$/.test(name));
  const wanted = Object.fromEntries(values.map(([name, value]) => [name, unsigned(value)]));
  expect(got).toMatchObject({ ...want, premium: unsigned(want.premium), vars: wanted });
}

test.each([
  ['small programs', 12, 100],
  ['large programs', 130, 20],
])('every build of %s agrees with a plain interpreter', { timeout: 3_600_000 }, async (_name, size, runs) => {
  const property = fc.asyncProperty(fc.noShrink(fc.nat()), async (seed) => {
    const files = randomProgram(seed, size);
    const build = await new Project({ root: ROOT, host: memoryHost(files) }).build('main.xml');
    fc.pre(!build.diagnostics.some(({ code }) => code === 'contradiction'));
    expect(errorsOf(build)).toEqual([]);

    const inputs = Array.from({ length: 8 }, (_, i) => randomInput(seed + i));
    const wanted = inputs.map(interpreterOf(files));
    for (const options of [{ size: 'small' }, { size: 'large' }, { debug: true }]) {
      const { rater } = await loadModule(emitModule(build.program, options).code);
      for (const [i, outcome] of outcomesOf(rater, inputs).entries()) expectAlike(outcome, wanted[i]);
    }
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? runs) });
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
