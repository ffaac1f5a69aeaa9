// What a host sees of an emitted rater: the ES module, and the standalone module that replaces the reference's.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import vm from 'node:vm';
import { compile, emitModule, Project } from '@tame/compiler';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loadModule, loadRater, memoryHost, pkg, ROOT } from './support/raters.ts';

const MAP = 'xmlns="http://www.lovullo.com/rater/map" xmlns:lv="http://www.lovullo.com/rater"';

const project = (padding = '') => ({
  'ui.xml': '<program xmlns="http://www.lovullo.com"><question id="sq_ft" /></program>',
  'in.xml': `<program-map ${MAP} src="ui"><lv:import package="rules" /><map to="area" from="sq_ft" /></program-map>`,
  'out.xml': `<return-map ${MAP}><lv:import package="rules" /><map to="by_site" from="premArea" /></return-map>`,
  'sheet.xml': `<worksheet xmlns="http://www.lovullo.com/rater/worksheet" name="sheet" package="rules"><display name="premArea" /></worksheet>`,
  'rules.xml': pkg(`
    <typedef name="roof" desc="Roofs"><enum type="integer"><item name="ROOF_TILE" value="3" desc="Tile" /></enum></typedef>
    <param name="area" type="integer" set="vector" default="0" desc="Area" />
    <param name="roof_kind" type="roof" desc="Roof" />
    <const name="BASE_RATE" value="1.5" desc="Rate" />
    <classify as="large" yields="isLarge" desc="Large"><match on="area"><c:gt><c:value-of name="#100" /></c:gt></match></classify>
    <classify as="inelig-size" terminate="true" desc="It's   too large"><match on="area"><c:gt><c:value-of name="#999" /></c:gt></match></classify>
    <rate-each class="large" generates="premArea" yields="premTotal" index="k">
      <c:product><c:value-of name="area" index="k" /><c:value-of name="BASE_RATE" /></c:product>
    </rate-each>`),
  'main.xml': pkg(
    `<classify as="submit-roof" desc="Refer"><match on="roof_kind" value="ROOF_TILE" /></classify>
    ${padding}<yield><c:value-of name="premTotal" /></yield>`,
    { imports: ['rules', 'in', 'out', 'sheet'] },
  ),
});

const PADDING = Array.from({ length: 200 }, (_, i) => `<rate yields="pad${i}"><c:value-of name="#${i}" /></rate>`).join(
  '',
);

async function emit(files, roots, options) {
  const { program } = await new Project({ root: ROOT, host: memoryHost(files) }).build('main.xml', roots);
  return emitModule(program, options).code;
}

describe.each([
  ['a small rater', ''],
  ['a large rater', PADDING],
])('the result of %s', (_name, padding) => {
  test('behaves as plain data', async () => {
    const { rater } = await loadRater(project(padding));
    const plain = {
      premium: 225,
      vars: expect.objectContaining({ premArea: [225, 0] }),
      classes: expect.objectContaining({ large: true }),
    };
    const rate = () => rater({ area: [150, 20] });
    expect({ ...rate() }).toEqual(plain);
    expect(Reflect.ownKeys({ ...rate() })).toEqual(['premium', 'vars', 'classes']);
    expect(JSON.parse(JSON.stringify(rate()))).toEqual(plain);
    expect(structuredClone(rate())).toEqual(plain);
    expect(Object.freeze(rate()).vars.premTotal).toBe(225);
    expect(new Proxy(rate(), {}).classes.large).toBe(true);
    expect(Object.assign(rate(), { vars: 'mine' })).toEqual({ ...plain, vars: 'mine' });
  });

  test('is changed by no later call, nor by a change to its input', async () => {
    const { rater } = await loadRater(project(padding));
    const input = { area: [150, 20] };
    const first = rater(input);
    input.area[0] = 500;
    const second = rater(input);
    expect([first.vars.premArea, second.vars.premArea]).toEqual([
      [225, 0],
      [750, 0],
    ]);
    expect(first.vars).toBe(first.vars);
  });

  test('is the same for frozen, inherited and missing input', async () => {
    const { rater } = await loadRater(project(padding));
    expect(rater(Object.freeze({ area: Object.freeze(['150']) })).premium).toBe(225);
    expect(rater(Object.create({ area: [150] })).premium).toBe(225);
    expect([rater().premium, rater(null).premium]).toEqual([0, 0]);
  });

  test('is an error that names the class, if one terminates', async () => {
    const { rater } = await loadRater(project(padding));
    expect(() => rater({ area: 1000 })).toThrow(
      expect.objectContaining({ message: "It's too large", classification: 'inelig-size' }),
    );
    expect(() => rater({ area: 1000 }, null)).toThrow();
    expect(rater({ area: 1000 }, 0).classes).toMatchObject({ 'inelig-size': true, '--elig-main': false });
  });
});

test('the schema finds what the rater would coerce', async () => {
  const { validate } = (await loadRater(project())).schema['~standard'];
  expect(validate({ area: [1, 2], roof_kind: 3 })).toEqual({ value: { area: [1, 2], roof_kind: 3 } });
  expect(validate({ aera: 1, area: ['1', 1.5], roof_kind: 4 }).issues).toEqual([
    { path: ['aera'], message: 'aera is not a param of this rater' },
    { path: ['area', 0], message: 'area[0] must be a number' },
    { path: ['area', 1], message: 'area[1] must be a whole number' },
    { path: ['roof_kind'], message: 'roof_kind must be a value of roof (3)' },
  ]);
  expect(validate({ area: 5 }).issues).toEqual([{ path: ['area'], message: 'area must be a list of numbers' }]);
  expect(validate([]).issues).toHaveLength(1);
});

test('the debug build records the values of the nodes of a worksheet', async () => {
  const { rater, quote } = await loadModule(await emit(project(), 'package', { debug: true }));
  const [, [[, { _id }]]] = quote({ sq_ft: [150, 20] }).__worksheet.premArea;
  expect(rater({ area: [150, 20] }).debug[_id]).toEqual([225, 30]);
});

test('the same sources give the same bytes, wherever they are', async () => {
  const original = path.join(import.meta.dirname, 'conformance/cases/library/assert-basic');
  const copy = mkdtempSync(path.join(tmpdir(), 'tame-elsewhere-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  cpSync(original, copy, { recursive: true });
  const [here, there] = await Promise.all([original, copy].map((root) => compile('src/main.xml', { root })));
  expect([there.code, there.xmle, there.dts, there.map]).toEqual([here.code, here.xmle, here.dts, here.map]);
  expect(here.code).toContain('-assert-');
});

describe('the standalone module', () => {
  async function loadStandalone() {
    const context = { module: {} };
    vm.runInNewContext(await emit(project(), 'program', { format: 'cjs' }), context);
    return { quote: context.module.exports, global: context };
  }

  test('is the mapped call, and leaves a global rater when run as a script', async () => {
    const { quote, global } = await loadStandalone();
    expect(Object.keys(quote)).toEqual(['rater']);
    expect(global.rater).toBe(quote.rater);
    quote.supplier = 'main';

    const result = quote({ sq_ft: ['150', '20'] });
    expect(Object.keys(result)).toEqual(['by_site', 'premium', '__classes', '__worksheet', '__perf']);
    expect(result).toMatchObject({ by_site: [225, 0], premium: 225, __perf: { time: { total: expect.any(Number) } } });
    const id = expect.any(String);
    const factors = [
      ['value-of', { name: 'area', index: 'k', _id: id }, [], [150, 20]],
      ['value-of', { name: 'BASE_RATE', _id: id }, [], '1.5'],
    ];
    expect(result.__worksheet).toEqual({
      premArea: ['Area Premium', [['product', { _id: id }, factors, '']], [225, 0], false],
    });
    expect(quote().premium).toBe(0);
  });

  test('links no class that was dead code for the reference, and keeps their order', async () => {
    const { quote } = await loadStandalone();
    expect(() => quote({ sq_ft: 1000 })).toThrow("It's too large");
    expect(Object.entries(quote({ sq_ft: 1000 }, false).__classes)).toEqual([
      ['--elig-rater-core-base', true],
      ['inelig-size', true],
      ['--elig-rules', false],
      ['--elig-main', false],
      ['large', true],
    ]);
  });

  test('has what the quoting server, the classifier and the test runner read', async () => {
    const { rater } = (await loadStandalone()).quote;
    expect({ ...rater }).toMatchObject({ supplier: 'main', meta: {}, knownFields: { sq_ft: false } });
    expect(rater.params).toEqual({ area: { type: 'integer', default: 0, depth: 1, required: false } });
    expect(rater.consts).toEqual({ TRUE: 1, FALSE: 0, BASE_RATE: 1.5, __DATE_YEAR__: new Date().getFullYear() });
    expect(rater.classify.desc['inelig-size']).toBe('Its too large');
    expect(rater.classify.classmap).toMatchObject({ large: 'isLarge', 'inelig-size': '__isineligsize' });
    expect(rater.classify.fromMap({ sq_ft: [150, 20] }, false).large).toEqual({ is: true, indexes: [1, 0] });
    expect(rater.classify({ area: 20 }).large).toBe(false);
    expect(rater({ area: 150 })).toMatchObject({ premium: 225, vars: { ___yield: 225 }, reqParams: {}, debug: {} });
    expect(rater.worksheet.premArea).toEqual(['Area Premium', expect.arrayContaining(['product']), '']);

    const outputs = [];
    rater.fromMap({ sq_ft: ['5'] }, (output) => outputs.push(output));
    rater._retmap({ premArea: [7] }, (output) => outputs.push(output));
    expect(outputs).toEqual([{ area: [5] }, { by_site: [7] }]);
  });
});
