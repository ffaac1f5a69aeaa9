import { emitModule, Project } from '@tame/compiler';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { outcomesOf } from './support/outcomes.ts';
import { randomInput, randomProgram } from './support/programs.ts';
import { compileFiles, loadModule, loadRater, memoryHost, pkg, ROOT } from './support/raters.ts';

const FORMS = [{ size: 'small' }, { size: 'large' }, { debug: true }];

test('checks change no number, and every form of a rater gives the same warnings', { timeout: 3_600_000 }, async () => {
  const codes = new Set();
  const property = fc.asyncProperty(fc.noShrink(fc.nat()), async (seed) => {
    const { program } = await new Project({ root: ROOT, host: memoryHost(randomProgram(seed, 20)) }).build('main.xml');
    fc.pre(program !== undefined);
    const load = async (options) => (await loadModule(emitModule(program, options).code)).rater;
    const inputs = Array.from({ length: 6 }, (_, i) => randomInput(seed + i));
    const unchecked = outcomesOf(await load({}), inputs);
    let first;
    for (const form of FORMS) {
      const rater = await load({ ...form, checks: 'warn' });
      expect(outcomesOf(rater, inputs)).toEqual(unchecked);
      const warnings = inputs.map((input) => rater(input, false).warnings);
      first ??= warnings;
      expect(warnings).toEqual(first);
    }
    for (const { code } of first.flat()) codes.add(code);
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 40) });
  expect([...codes]).toEqual(expect.arrayContaining(['no-row', 'missing-input', 'short-vector', 'zero-divisor']));
});

const read = (name, index) => `<c:value-of name="${name}"${index ? ` index="${index}"` : ''} />`;
const BY_X = `<c:quotient>${read('#1')}${read('x')}</c:quotient>`;
const PRELUDE = `<param name="x" type="float" default="0" desc="X" /><param name="on" type="boolean" default="0" desc="On" />
<param name="v" type="float" set="vector" default="0" desc="V" /><param name="w" type="float" set="vector" default="0" desc="W" />`;
const IMPORTS = ['/rater/core/numeric/round', '/rater/core/when', '/rater/core/vector/table', 'zones'];

/** The calculation is on line 5. */
function project(calculation, definitions = '') {
  const main = pkg(`${PRELUDE}\n${definitions}\n<yield>${calculation}</yield>`, { imports: IMPORTS });
  return { 'main.xml': main, 'zones.csv': 'zone,factor\n1,0\n2,1.5\n' };
}

async function warningsOf(files, input, options) {
  const { rater } = await loadRater(files, { checks: 'warn', ...options });
  return rater(input).warnings;
}

describe('only what counts is checked', () => {
  const when = '<c:when name="on" />';
  const inverse = `<function name="inverse" desc="Inverse">${BY_X}</function>`;
  const isOn = '<classify as="on" yields="isOn" desc="On"><match on="on" /></classify>';
  test.each([
    ['a product', `<c:product>${when}${BY_X}</c:product>`],
    ['a guarded value', `<c:value-of name="v"><c:index>${BY_X}</c:index>${when}</c:value-of>`],
    ['a guarded call', `<c:apply name="inverse">${when}</c:apply>`, inverse],
    ['a case', `<c:cases><c:case>${when}${BY_X}</c:case></c:cases>`],
    [
      'a later guard of a case',
      `<c:cases><c:case>${when}<c:when name="x"><c:lt><c:apply name="inverse" /></c:lt></c:when>${read('x')}</c:case></c:cases>`,
      inverse,
    ],
    ['a rate', read('gated'), `${isOn}<rate class="on" yields="gated">${BY_X}</rate>`],
    ['a product with a class', `<c:product>${BY_X}${read('isOn')}</c:product>`, isOn],
  ])('%s', async (_name, calculation, definitions) => {
    const files = project(calculation, definitions);
    expect(await warningsOf(files, { on: 0 })).toEqual([]);
    expect(await warningsOf(files, { on: 1 })).toMatchObject([{ code: 'zero-divisor' }]);
  });
});

const query = `<t:query-first-field table="zones" field="factor"><t:where-eq field="zone">${read('x')}</t:where-eq></t:query-first-field>`;

test.each([
  ['no-row', query, { x: 3 }, { x: 1 }, 'the table `zones` has no row where zone = 3, so the query gives 0'],
  [
    'short-vector',
    `<c:sum of="v" index="k"><t:when-gt name="w" index="k" value="#1" /></c:sum>`,
    { v: [1, 1] },
    { v: [1] },
    '`w` has 1 element, so it counts as 0 at index 1',
  ],
  [
    'short-vector',
    `<c:product dot="true">${read('v')}${read('w')}</c:product>`,
    { v: [1, 1] },
    { v: [1] },
    'have 2 and 1 elements',
  ],
  ['zero-divisor', BY_X, {}, { x: 2 }, '1 is divided by `x`, which is 0'],
  ['not-finite', `<c:expt>${read('x')}${read('#0.5')}</c:expt>`, { x: -1 }, { x: 4 }, 'the premium is NaN'],
  [
    'half-cent',
    `<t:round precision="2"><c:product>${read('x')}${read('#1.255')}</c:product></t:round>`,
    { x: 400001 },
    { x: 1 },
    'rounds 502001.255 down to 502001.25',
  ],
])('%s names its cause and its place', async (code, calculation, bad, good, words) => {
  const message = expect.stringContaining(words);
  expect(await warningsOf(project(calculation), bad)).toEqual([{ code, message, file: 'main.xml', line: 5 }]);
  expect(await warningsOf(project(calculation), good)).toEqual([]);
});

test('a missing param is reported once, where it is declared, and a getter gives one', async () => {
  const files = project(
    `<c:sum>${read('age')}${read('age')}</c:sum>`,
    '<param name="age" type="integer" desc="Age" />',
  );
  for (const input of [{}, { age: undefined }])
    expect(await warningsOf(files, input)).toMatchObject([{ code: 'missing-input', line: 4 }]);
  const quote = new (class {
    get age() {
      return 30;
    }
  })();
  expect(await warningsOf(files, quote)).toEqual([]);
});

test('the switches of the library are never missing', async () => {
  const main = pkg(
    `<t:premium class="always" generates="premEach" yields="premTotal" desc="Premium" index="k" round="cent">${read('#5')}</t:premium>`,
    { imports: ['/rater/core/insurance'] },
  );
  const { rater, params } = await loadRater(main, { checks: 'warn' });
  expect(params.assert_ignore_premium_zero.required).toBe(true);
  expect(rater({}, false).warnings).toEqual([]);
});

test('text from an input map is no bad input', async () => {
  const files = {
    'main.xml': pkg(`<yield>${read('x')}</yield>`, { imports: ['params', 'map'] }),
    'params.xml': pkg('<param name="x" type="float" desc="X" />'),
    'form.xml': '<program xmlns="http://www.lovullo.com"><question id="x" /></program>',
    'map.xml': `<program-map xmlns="http://www.lovullo.com/rater/map" xmlns:lv="http://www.lovullo.com/rater" src="form">
      <lv:import package="params" /><pass name="x" /></program-map>`,
  };
  const { rater, quote } = await loadRater(files, { checks: 'warn' });
  expect(quote({ x: '12' })).toMatchObject({ premium: 12, warnings: [] });
  expect(quote({}).warnings).toMatchObject([{ code: 'missing-input' }]);
  expect(rater({ x: '12' }).warnings).toMatchObject([{ code: 'bad-input', file: 'params.xml' }]);
});

test.each(FORMS)('a decline comes before an error: %o', async (form) => {
  const files = project(BY_X, '<classify as="refused" terminate="true" desc="Refused"><match on="on" /></classify>');
  const { program } = await new Project({ root: ROOT, host: memoryHost(files) }).build('main.xml');
  const { rater } = await loadModule(emitModule(program, { ...form, checks: 'error' }).code);
  expect(() => rater({ on: 1 })).toThrow('Refused');
  expect(rater({ on: 1 }, false).warnings).toMatchObject([{ code: 'zero-divisor' }]);
  const error = expect.objectContaining({ code: 'zero-divisor', file: 'main.xml', line: 5 });
  for (const canTerminate of [true, false]) expect(() => rater({}, canTerminate)).toThrow(error);
});

test('off, they leave no trace in a rater, unless one code is asked for', async () => {
  const files = project(BY_X);
  expect((await compileFiles(files, { warnings: { '*': 'warn' } })).code).not.toMatch(/checkPolicy|isIdle/);
  expect(await warningsOf(files, {}, { checks: 'off' })).toBeUndefined();
  const one = { checks: 'off', warnings: { 'zero-divisor': 'warn' } };
  expect(await warningsOf(files, { other: 1 }, one)).toMatchObject([{ code: 'zero-divisor' }]);
});

test('logged, each place speaks once and results keep their shape', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { rater } = await loadRater(project(BY_X), { checks: 'log' });
  expect([rater({}), rater({})].map(Object.keys)).toEqual(Array(2).fill(['premium', 'vars', 'classes']));
  expect(warn.mock.calls).toEqual([['%s', expect.stringMatching(/main.xml:5: .*\(zero-divisor\)/)]]);
  warn.mockRestore();
});

describe('a short list that a template reads inside a `rate-each`', () => {
  const warningsIn = async (calculation) => {
    const body = `${PRELUDE}<classify as="each" desc="Each"><match on="v" /></classify>
<rate-each class="each" index="k" yields="total">${calculation}</rate-each>`;
    const main = pkg(body, { imports: [...IMPORTS, '/rater/core/cond', '/tame/lookup'] });
    return warningsOf({ 'main.xml': main, 'zones.csv': 'zone,factor\n0,1\n1,2\n' }, { v: [1, 1], w: [1] });
  };
  const keyAt = (index) =>
    `<t:lookup table="zones" field="factor"><t:key field="zone" name="w" index="${index}" /></t:lookup>`;

  test.each([keyAt('k'), keyAt('#1'), '<t:when-gt name="w" index="k" value="#0" />'])(
    'is reported: %s',
    async (each) => {
      expect(await warningsIn(each)).toMatchObject([{ code: 'short-vector', line: 4 }]);
    },
  );

  test('is not, if the template is there to fill in for it', async () => {
    expect(await warningsIn('<t:default name="w" index="k" default="1" />')).toEqual([]);
  });
});

test('a line that has the same fault twice says so once', async () => {
  const lookup = '<t:lookup table="zones" field="factor"><t:key field="zone" name="x" /></t:lookup>';
  const main = pkg(`${PRELUDE}<yield><c:sum>${lookup}${lookup}</c:sum></yield>`, {
    imports: ['/tame/lookup', 'zones'],
  });
  const { rater } = await loadRater({ 'main.xml': main, 'zones.csv': 'zone,factor\n1,2' });
  expect(() => rater({ x: 3 })).toThrow(/^the table zones has no row for zone = 3 \(/);
});
