import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { compile } from '@tame/compiler';
import { parseTests, runCase } from '@tame/progtest';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FIRST_EXAMPLE } from '../playground/src/examples.ts';
import { loadModule } from './support/raters.ts';

const REPOSITORY = path.join(import.meta.dirname, '..');
const ROOT = path.join(REPOSITORY, 'playground');

// The two rate manuals, written out a second time. Factors are in hundredths, so that the arithmetic is exact.
const CONTENTS_FACTOR = { office: 110, retail: 135, warehouse: 125, restaurant: 150 };
const MANUALS = {
  alder: {
    baseRate: {
      office: { frame: 34, masonry: 24, concrete: 17 },
      retail: { frame: 48, masonry: 35, concrete: 26 },
      warehouse: { frame: 56, masonry: 39, concrete: 28 },
      restaurant: { frame: 92, masonry: 68, concrete: 51 },
    },
    factors: ({ age, sprinklers, coastal }, deductible) => [
      [90, 100, 110, 125, 140][[10, 25, 50, 75].filter((from) => age >= from).length],
      { 500: 108, 1000: 100, 2500: 93, 5000: 86 }[deductible],
      sprinklers ? 75 : 100,
      coastal ? 150 : 100,
    ],
    claimsLoad: (claims) => [-10, 0, 10][claims] ?? 25,
    minimum: 750,
    fee: 75,
    declines: (at) => (at.construction === 'frame' && at.coastal) || (at.occupancy === 'restaurant' && !at.sprinklers),
    refers: ({ claims }) => claims >= 3,
  },
  birch: {
    baseRate: {
      office: { frame: 38, masonry: 25, concrete: 25 },
      retail: { frame: 47, masonry: 33, concrete: 29 },
      warehouse: { frame: 47, masonry: 33, concrete: 29 },
      restaurant: { frame: 79, masonry: 62, concrete: 62 },
    },
    factors: ({ sprinklers, coastal }, deductible) => [
      { 500: 105, 1000: 100, 2500: 88, 5000: 76 }[deductible],
      sprinklers ? 90 : 100,
      coastal ? 120 : 100,
    ],
    claimsLoad: (claims) => 4 * claims,
    minimum: 500,
    fee: 150,
    declines: ({ building, contents }) => building + contents > 3_000_000,
    refers: ({ locations }) => locations.some(({ age }) => age > 50),
  },
};

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

/** The product of whole numbers over `divisor`, to the nearest whole number. A half goes up. */
function scaled(numbers, divisor) {
  const numerator = 2n * numbers.reduce((product, number) => product * BigInt(number), 1n) + BigInt(divisor);
  const denominator = 2n * BigInt(divisor);
  return Number(numerator / denominator) - (numerator % denominator < 0n ? 1 : 0);
}

function expectedQuote(manual, risk) {
  const { locations, deductible } = risk;
  const thousandths = locations.map((at) => {
    const hundredths = [manual.baseRate[at.occupancy][at.construction], ...manual.factors(at, deductible)];
    return scaled([1000, ...hundredths], 100 ** hundredths.length);
  });
  const building = locations.map((at, k) => scaled([at.building, thousandths[k]], 1e5));
  const contents = locations.map((at, k) => scaled([at.contents, thousandths[k], CONTENTS_FACTOR[at.occupancy]], 1e7));
  const subtotal = sum([...building, ...contents]);
  const claims = scaled([subtotal, manual.claimsLoad(risk.claims)], 100);
  return {
    building,
    contents,
    shortfall: Math.max(0, manual.minimum - subtotal - claims),
    premium: Math.max(subtotal + claims, manual.minimum) + manual.fee,
    __classes: { submit: manual.refers(risk) || sum(locations.map((at) => at.building + at.contents)) > 5_000_000 },
  };
}

function formOf({ deductible, claims, locations }) {
  const answer = (value) => (typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value));
  const fields = Object.keys(locations[0]).map((field) => [field, locations.map((at) => answer(at[field]))]);
  return { deductible: [answer(deductible)], claims: [answer(claims)], ...Object.fromEntries(fields) };
}

// Round limits often land on half a dollar, where floating point could round the wrong way.
const limit = (min) =>
  fc.oneof(
    fc.integer({ min, max: 2_000_000 }),
    fc.integer({ min: 1, max: 80 }).map((n) => n * 25_000),
  );

const RISKS = fc.record({
  deductible: fc.constantFrom(500, 1000, 2500, 5000),
  claims: fc.integer({ min: 0, max: 5 }),
  locations: fc.array(
    fc.record({
      occupancy: fc.constantFrom(...Object.keys(CONTENTS_FACTOR)),
      construction: fc.constantFrom('frame', 'masonry', 'concrete'),
      age: fc.integer({ min: 0, max: 90 }),
      building: limit(0),
      contents: limit(1000),
      sprinklers: fc.boolean(),
      coastal: fc.boolean(),
    }),
    { minLength: 1, maxLength: 4 },
  ),
});

describe.each(Object.entries(MANUALS))('%s', async (name, manual) => {
  const { diagnostics, code } = await compile(`suppliers/${name}.xml`, { root: ROOT, compat: true });
  const module = code && (await loadModule(code));

  test('compiles without a warning, also of compatibility', () => {
    expect(diagnostics).toEqual([]);
  });

  test('quotes, refers and declines as its manual says', () => {
    const agrees = (risk) => {
      const form = formOf(risk);
      expect(module.quote(form, false)).toMatchObject(expectedQuote(manual, risk));
      if (risk.claims > 4 || risk.locations.some(manual.declines)) expect(() => module.quote(form)).toThrow();
      else module.quote(form);
    };
    fc.assert(fc.property(RISKS, agrees), { seed: 1, numRuns: 2000 });
  });

  test.each([
    [{ occupancy: ['retail', 'foundry'] }, 'domain-invalid-occupancy'],
    [{ deductible: ['750'] }, 'domain-invalid-deductible'],
    [{ building: ['-1', '1'] }, 'domain-invalid-building-limit'],
    [{ contents: ['200,000', '450000'] }, 'domain-invalid-contents-limit'],
  ])('refuses %j', (change, classification) => {
    expect(() => module.quote({ ...FIRST_EXAMPLE, ...change })).toThrow(expect.objectContaining({ classification }));
  });

  test.each(['occupancy', 'construction', 'age', 'building', 'contents', 'sprinklers', 'coastal'])(
    'refuses a location without its %s',
    (field) => {
      const short = { ...FIRST_EXAMPLE, [field]: FIRST_EXAMPLE[field].slice(0, 1) };
      expect(() => module.quote(short)).toThrow('Every question needs an answer for every location');
    },
  );

  test('passes its YAML tests', () => {
    const folder = path.join(ROOT, 'test', name);
    const files = readdirSync(folder).map((file) => ({
      path: file,
      text: readFileSync(path.join(folder, file), 'utf8'),
    }));
    const { cases, errors } = parseTests(files, module.consts);
    expect(errors).toEqual([]);
    expect(cases).not.toEqual([]);
    expect(cases.flatMap((testCase) => runCase(module.rater, testCase).failures)).toEqual([]);
  });
});

test('`npm start` rates with each bundler, and lists what it wrote', async () => {
  const args = ['--import', 'tsx', 'scripts/start.ts'];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: REPOSITORY });
  for (const bundler of ['Vite', 'Rollup', 'esbuild']) {
    expect(stdout).toMatch(new RegExp(`^${bundler} +alder \\$7,488.00 +birch \\$8,446.00$`, 'm'));
    for (const name of ['alder.js', 'birch.js', 'suppliers/alder.xmle', 'suppliers/birch.xmle']) {
      const file = path.join('playground/dist', bundler.toLowerCase(), name);
      expect(stdout).toContain(file);
      expect(existsSync(path.join(REPOSITORY, file))).toBe(true);
    }
  }
});
