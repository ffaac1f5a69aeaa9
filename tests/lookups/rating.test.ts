import { emitModule, Project } from '@tame/compiler';
import { describe, expect, test } from 'vitest';
import {
  relationships,
  row,
  STYLES,
  styled,
  tabs,
  workbook,
  worksheet,
} from '../../packages/compiler/src/data/testing/workbook.ts';
import { compileFiles, loadModule, loadRater, memoryHost, pkg, ROOT } from '../support/raters.ts';
import { key, lookup, PARAMS, withTable, yielding } from './support.ts';

const ROOFS = 'roof,rate\nTile,1\nMetal,2\nThatch,3';
const BY_ROOF = yielding(lookup(key('roof')));
const programOf = async (files) =>
  (await new Project({ root: ROOT, host: memoryHost(files) }).build('main.xml')).program;

test.each([
  ['"$20,000 - $45,000"', [20_000, 45_000], [19_999.5, 45_001]],
  ['-5 to 0', [-5, 0], [-6, 0.5]],
  ['-5--2', [-5, -2], [-1]],
  ['(5) to (2)', [-3], [3]],
  ['10%-12.5%', [0.1, 0.125], [10]],
  ['65 AND OVER', [65, Infinity], [64.9]],
  ['> 65', [65.000001], [65]],
  ['Up to 25', [25, -Infinity], [25.1]],
  ['"1,200, 1,500"', [1200, 1500], [1, 200]],
  ['"1, 4; 9-12"', [1, 4, 10], [5]],
  ['2026-01-01 to 2026-01-31', [Date.UTC(2026, 0, 9) / 1000], [2026]],
  ['All Other', [0, -7, Infinity], []],
])('the key cell %s', async (cell, inside, outside) => {
  const { rater } = await loadRater(withTable(`size,rate\n${cell},1.5\n*,0`, yielding(lookup(key('size')))));
  expect(inside.map((size) => rater({ size }).premium)).toEqual(inside.map(() => 1.5));
  expect(outside.map((size) => rater({ size }).premium)).toEqual(outside.map(() => 0));
});

test('a whole cell is a word before it is a list, a band or a wildcard', async () => {
  const descs = ['25/50', 'Frame, veneer', '1-2', 'Other'];
  const items = descs.map((desc, i) => `<item name="KIND_${'ABCD'[i]}" value="${i + 11}" desc="${desc}" />`);
  const body = `<typedef name="kind" desc="Kind"><enum type="integer">${items.join('')}</enum></typedef>
    ${yielding(lookup('<t:key field="age" name="age" type="kind" />', 'field="rate" default="#0"'))}`;
  const { rater } = await loadRater(withTable('age,rate\nother,4\n"Frame, veneer; 25/50",2\n1-2,3', body));
  expect([11, 12, 13, 14, 1].map((age) => rater({ age }).premium)).toEqual([2, 2, 3, 4, 0]);
});

test('the first line of a .csvm wins, as written', async () => {
  const files = withTable(':coast=7;8\nage,rate\n$coast,900\n1--9,300', yielding(lookup(key('age'))), 'rates.csvm');
  const { rater } = await loadRater(files);
  expect([7, 6].map((age) => rater({ age }).premium)).toEqual([900, 300]);
});

test('a workbook gives its named tab, with merged cells and dates', async () => {
  const rows =
    row('Filed rates') +
    row('Roof', 'In force', 'Rate') +
    row('Tile', styled(45658, 1), 5) +
    row('', styled(46023, 1), 0.1 + 0.2);
  const book = workbook(row('Cover sheet'), {
    ...STYLES,
    'xl/workbook.xml': tabs('<sheet name="Cover" r:id="rId1"/><sheet name="Base rates" r:id="rId2"/>'),
    'xl/_rels/workbook.xml.rels': relationships(
      ['rId1', 'worksheet', 'worksheets/sheet1.xml'],
      ['rId2', 'worksheet', 'worksheets/sheet2.xml'],
      ['rId3', 'styles', 'styles.xml'],
    ),
    'xl/worksheets/sheet2.xml': worksheet(rows, '<mergeCells><mergeCell ref="A3:A4"/></mergeCells>'),
  });
  const body = yielding(
    lookup(`${key('roof')}<t:key from="in-force" name="age" />`, 'field="rate" sheet="base_rates"'),
  );
  const { rater } = await loadRater(withTable(book, body, 'rates.xlsx'));
  const on = (year) => rater({ roof: 1, age: Date.UTC(year, 0, 1) / 1000 }).premium;
  expect([on(2025), on(2026)]).toEqual([5, 0.3]);
  expect(() => on(2024)).toThrow('rates (sheet Base rates) has no row for Roof = Clay tile, In force = 2024-01-01');
});

test("a template can wrap a lookup, and a function's param has its type's words", async () => {
  const body = `<template name="_rate-of_" desc="Rate"><param name="@of@" desc="Name" /><param name="@at@" desc="Index" />
      <t:lookup table="rates" field="rate"><t:key field="roof" name="@of@" index="@at@" /></t:lookup></template>
    <function name="rate_for" desc="Rate"><param name="kind" type="roofType" desc="Roof" /><t:rate-of of="kind" /></function>
    ${yielding('<c:apply name="rate_for" kind="roof" />')}`;
  const { rater } = await loadRater(withTable(ROOFS, body));
  expect(rater({ roof: 2 }).premium).toBe(2);
  expect(() => rater({ roof: 9 })).toThrow(expect.objectContaining({ code: 'no-row', file: 'main.xml' }));
});

test("a project's own /tame/lookup wins", async () => {
  const own = pkg('<template name="_lookup_" desc="Ours"><c:value-of name="#7" /></template>');
  const files = { 'tame/lookup.xml': own, 'main.xml': pkg(yielding('<t:lookup />'), { imports: ['/tame/lookup'] }) };
  expect((await loadRater(files)).rater().premium).toBe(7);
});

test('only the named columns of linked lookups are shipped, and large ones can be imported', async () => {
  const rows = Array.from({ length: 3000 }, (_, i) => `${i * 7},${i % 97},123456.5`);
  const unlinked = pkg(`<rate yields="spare">${lookup('', 'field="other"')}</rate>`, {
    imports: ['/tame/lookup', 'rates'],
  });
  const files = {
    ...withTable(`age,rate,other\n${rows.join('\n')}`, yielding(lookup(key('age')))),
    'spare.xml': unlinked,
  };
  files['main.xml'] = files['main.xml'].replace('<import', '<import package="spare" /><import');
  const program = await programOf(files);
  expect(emitModule(program).code).not.toMatch(/1234565|RATE_TABLE/);

  const importTable = ({ literal }) => `data:text/javascript,${encodeURIComponent(`export default ${literal}`)}`;
  const { code } = emitModule(program, { importTable });
  expect(code.match(/^import /gm)).toHaveLength(2);
  expect((await loadModule(code)).rater({ age: 700 }).premium).toBe(3);
});

describe.each([
  { size: 'small' },
  { size: 'large' },
  { debug: true },
  { checks: 'warn', warnings: { 'no-row': 'off' } },
])('a miss, with %j,', (options) => {
  const load = async (body) => loadModule(emitModule(await programOf(withTable(ROOFS, body)), options).code);
  const LOOKUP = lookup(key('roof'));

  test('throws even if the premium does not need the lookup', async () => {
    const { rater } = await load(`<rate yields="aside">${LOOKUP}</rate>${yielding('<c:value-of name="#1" />')}`);
    expect(() => rater({ roof: 9 })).toThrow(expect.objectContaining({ code: 'no-row', file: 'main.xml', line: 7 }));
    expect(rater({ roof: 3 }).vars.aside).toBe(3);
  });

  test('does not count behind a false guard, also through a function', async () => {
    const guarded = (inner) => `<c:product><c:when name="alarm" />${inner}</c:product>`;
    const { rater } = await load(`<function name="found" desc="Found">${LOOKUP}</function>
        <rate yields="called">${guarded('<c:apply name="found" />')}</rate>${yielding(guarded(LOOKUP))}`);
    expect(rater({ roof: 9, alarm: 0 })).toMatchObject({ premium: 0, vars: { called: 0 } });
    expect(() => rater({ roof: 9, alarm: 1 })).toThrow('has no row for roof = 9');
  });
});

test('a worksheet shows a lookup as one value', async () => {
  const files = withTable(ROOFS, `<rate yields="found">${lookup(key('roof'))}</rate>`);
  files['calc.xml'] = files['main.xml'];
  files['sheet.xml'] = `<worksheet xmlns="http://www.lovullo.com/rater/worksheet" name="sheet" package="calc">
    <display name="found" /></worksheet>`;
  files['main.xml'] = pkg(yielding('<c:value-of name="found" />'), { imports: ['calc', 'sheet'] });
  files['rates.csv'] += '\n*,7';
  const { quote } = await loadModule(emitModule(await programOf(files), { debug: true }).code);
  const [, [[kind, { name }, , values]], value] = quote({}).__worksheet.found;
  expect([kind, name, values, value]).toEqual(['apply', 'lookup', [7], 7]);
});

test('the trace has the rows that a lookup used', async () => {
  const files = withTable(
    'size,1,2\n0,1,2\n10,3,4',
    yielding(lookup(`${key('size', 'along')}<t:column name="age" />`, '')),
  );
  const { rater } = await loadModule(emitModule(await programOf(files), { debug: true }).code);
  const stepsIn = (step) => [step, ...step.parts.flatMap(stepsIn)];
  const used = (input) => [...rater(input).trace.values()].flatMap(stepsIn).find(({ rows }) => rows);
  expect(used({ size: 5, age: 2 })).toMatchObject({ rows: [0, 1], column: 1, value: 3 });
  expect(used({ size: 5, age: 2 }).curve()).toEqual([
    [0, 2],
    [10, 4],
  ]);
  expect(used({ size: 10, age: 1 })).toMatchObject({ rows: [1], column: 0, value: 3 });
});

describe('words as input', () => {
  const SHAPES = `${PARAMS}<param name="roofs" type="roofType" set="vector" desc="Roofs" />
    <param name="floors" type="roofType" set="matrix" desc="Floors" />
    <rate yields="total"><c:sum><c:value-of name="roof" /><c:value-of name="alarm" /><c:sum of="roofs" />
      <c:length-of><c:value-of name="floors" /></c:length-of><c:value-of name="age" /></c:sum></rate>`;

  test.each(['small', 'large'])(
    'are taken in every shape by a %s rater, which leaves its input alone',
    async (size) => {
      const { rater } = await loadModule(emitModule(await programOf({ 'main.xml': pkg(SHAPES) }), { size }).code);
      const input = Object.freeze({
        roof: 'sheet metal',
        alarm: 'Y',
        roofs: ['TILE', '3', 2, 'straw', '7'],
        floors: [['Thatch']],
        age: 'yes',
      });
      expect(rater(input).vars).toMatchObject({ roof: 2, alarm: 1, roofs: [1, 3, 2, 0, 7], floors: [[3]], age: 0 });
      expect(input.roofs[0]).toBe('TILE');
    },
  );

  test('pass the schema, and are offered by the types', async () => {
    const { code, dts } = await compileFiles(pkg(SHAPES));
    const { validate } = (await loadModule(code)).schema['~standard'];
    expect(validate({ roof: 'Thatch', roofs: ['metal', 1], alarm: 'no' }).issues).toBeUndefined();
    expect(validate({ roofs: [1, 'straw'], age: 'yes' }).issues.map(({ path }) => path)).toHaveLength(2);
    expect(dts).toMatch(/alarm\?: 1 \| 0 \| "True" \| "TRUE" \| "yes"/);
    expect(dts).toMatch(/roof\?: .*"Clay tile" \| "ROOF_TILE" \| "TILE"/);
  });

  test('are not taken through an input map, or by the standalone module', async () => {
    const files = withTable(`${ROOFS}\n*,9`, BY_ROOF);
    files['risk.xml'] = pkg(PARAMS);
    files['in.xml'] =
      `<program-map xmlns="http://www.lovullo.com/rater/map" xmlns:lv="http://www.lovullo.com/rater" src="ui">
      <lv:import package="risk" /><pass name="roof" /></program-map>`;
    files['ui.xml'] = '<program xmlns="http://www.lovullo.com"><question id="roof" /></program>';
    files['main.xml'] = pkg(BY_ROOF, { imports: ['/tame/lookup', 'rates', 'risk', 'in'] });
    const program = await programOf(files);
    const { rater, quote } = await loadModule(emitModule(program).code);
    const premiums = [rater({ roof: 'Tile' }).premium, quote({ roof: 'Tile' }).premium, quote({ roof: '1' }).premium];
    rater.fromMap({ roof: 'Tile' }, (input) => premiums.push(rater(input).premium));
    expect(premiums).toEqual([1, 9, 1, 9]);

    const module = {};
    new Function('module', emitModule(program, { format: 'cjs' }).code)(module);
    expect([{ roof: 'Tile' }, { roof: 2 }].map((input) => module.exports.rater(input).premium)).toEqual([9, 2]);
  });
});

test("a column's type keeps alike cells apart, and names its items", async () => {
  const body = `<t:column-type name="grade" table="rates" field="grade" desc-field="note" />
    <param name="rating" type="grade" desc="Rating" />
    ${yielding(lookup('<t:key field="grade" name="rating" />'))}`;
  const table = 'grade,note,rate\nAA+,AA,1\nAA,Good,2\nAA-,Good,3\nB,,4\n007,,5\n*,,6';
  const { rater, consts } = await loadRater(withTable(table, body));
  expect(['AA+', 'AA', 'aa-', 'GRADE_B', 7, 'Good'].map((rating) => rater({ rating }).premium)).toEqual([
    1, 2, 3, 4, 5, 6,
  ]);
  expect(Object.keys(consts).filter((name) => name.startsWith('GRADE'))).toEqual([
    ...Array(3).fill(expect.stringMatching(/^GRADE_AA__\d+$/)),
    'GRADE_B',
    'GRADE_007',
  ]);
});
