import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { startEditor } from './editor.ts';
import { PROJECT, read } from './project.ts';

const [RISK, PREMIUM, TEMPLATES] = ['risk', 'premium', 'templates'].map((name) => `common/${name}.xml`);
const [ZONES, TEST] = ['common/tables/zones.csv', 'test/acme/a.yml'];

let editor;
beforeAll(async () => {
  editor = await startEditor(PROJECT);
});
afterEach(async () => {
  editor.closeAll();
  expect(await editor.problems()).toEqual([]);
});
afterAll(() => editor.stop());

describe('diagnostics', () => {
  test('come from unsaved text, with a range in UTF-16', async () => {
    editor.type(RISK, 'type="float" set', 'desc2="😀" type="flaot" set');
    expect(await editor.problems()).toEqual([
      `unknown-attribute ${RISK} [desc2]`,
      `unknown-type ${RISK} type="[flaot]`,
    ]);
  });

  test('show in the importers and tests that an edit breaks', async () => {
    editor.type(RISK, 'name="zone"', 'name="region"');
    const files = (await editor.problems()).map((problem) => problem.split(' ')[1]);
    expect(new Set(files)).toEqual(
      new Set(['best.xml', PREMIUM, TEMPLATES, 'map/in.xml', 'unused.xml', 'test/acme/b.yml']),
    );
  });

  test('show in a template and at its application, each with the chain', async () => {
    editor.type(PREMIUM, 'times="zone"', 'times="unheard"');
    expect(await editor.problems()).toEqual([
      `unknown-name ${PREMIUM} times="[unheard]`,
      `unknown-name ${TEMPLATES} name="[@times@]`,
    ]);
    const [
      {
        relatedInformation: [note],
      },
    ] = editor.published.get(TEMPLATES);
    expect([note.message, editor.show(note.location)]).toEqual([
      'in this application of `t:charge`',
      `${PREMIUM} times="[unheard]`,
    ]);
  });

  test('show in an unsaved table', async () => {
    editor.type(ZONES, '1.25', 'high');
    expect(await editor.problems()).toContain(`bad-cell ${ZONES} 2,[high]`);
  });

  test('of half-typed XML are its syntax error alone', async () => {
    editor.type(RISK, '<param name="zone"', '<param name="\n<param name="zone"');
    expect((await editor.problems()).map((problem) => problem.split(' ')[1])).toEqual([RISK]);
  });

  test('show in tests', async () => {
    editor.type(TEST, 'ROOF_TILE', 'ROOF_TYLE');
    editor.type(TEST, 'isThatched', 'thatched');
    editor.type('test/acme/b.yml', 'expect', 'expected');
    expect(await editor.problems()).toEqual([
      `bad-test ${TEST} [[ROOF_TYLE]`,
      `bad-test ${TEST} [thatched]`,
      'bad-test test/acme/b.yml [expected:]',
    ]);
    editor.type(TEST, '[100, 200]', '[100, 200');
    await editor.problems();
    expect(editor.published.get(TEST)[0].message).toMatch(/^invalid YAML/);
  });

  test('leave other files alone', async () => {
    editor.open('pom.xml', '<project><name>');
    editor.open('book.csv');
    editor.open('ci.yml', '- [');
    expect(await editor.problems()).toEqual([]);
    expect([...editor.published.keys()]).not.toContain('pom.xml');
  });
});

describe('a quick fix', () => {
  async function fix(file, from, to) {
    const { textDocument, position } = editor.type(file, from, to);
    expect(await editor.problems()).not.toEqual([]);
    const context = { diagnostics: [], only: ['quickfix'] };
    const [action] = await editor.ask('codeAction', {
      textDocument,
      range: { start: position, end: position },
      context,
    });
    editor.apply(action.edit);
    expect(await editor.problems()).toEqual([]);
    return action.title;
  }

  test.each([
    ['a value', PREMIUM, '"stampDuty"', '"stampDu|yt"'],
    ["a value given to the library's template", RISK, 'on="area"', 'on="ar|e"'],
    ["a class given to the project's", PREMIUM, '"thatched"', '"thach|ed"'],
    [
      'a template',
      PREMIUM,
      `<t:charge line="fire" when="thatched" times="zone">${read('#1.5')}</t:charge>`,
      `<t:ch|rge line="fire" when="thatched" times="zone">${read('#1.5')}</t:chrge>`,
    ],
    ["a template's param", PREMIUM, 'times=', 'tim|se='],
    ['an element', RISK, '<match on', '<ma|ch on'],
    ['an attribute', RISK, 'default=', 'defa|lt='],
    ['an import', PREMIUM, 'tables/zones', 'tables/zo|ens'],
    ["a query's table", PREMIUM, 'table="zones"', 'table="zo|ns"'],
    ["a query's column", PREMIUM, 'field="factor"', 'field="fac|tr"'],
    ["a lookup's table", PREMIUM, 'table="roof-rates"', 'table="roof-ra|te"'],
    ["a lookup's sheet", 'best.xml', 'By zone', 'By zo|n'],
    ["a lookup's column", 'best.xml', 'field="Credit"', 'field="Cre|dt"'],
    ['a word in a table', 'common/tables/roof-rates.csv', 'Thatch', 'Tha|ch'],
    ['a constant in a test', TEST, 'ROOF_TILE', 'ROOF_T|YLE'],
    ['a param in a test', TEST, 'area:', 'ar|eas:'],
  ])('respells %s', async (_, file, from, to) => {
    expect(await fix(file, from, to)).toMatch(/^Change to /);
    expect(editor.text(file)).toBe(PROJECT[file]);
  });

  test('adds a missing import, with the line ends of the file', async () => {
    expect(await fix(TEMPLATES, read('#0.01'), read('zo|ne'))).toBe('Import /common/risk');
    expect(editor.text(TEMPLATES)).toContain(
      '<import package="/rater/core/base" />\r\n  <import package="/common/risk" />\r\n',
    );
  });

  test("adds one of the library's", async () => {
    expect(await fix('unused.xml', read('zone'), `<t:round-|money>${read('zone')}</t:round-money>`)).toBe(
      'Import /tame/money',
    );
  });

  test('adds one to a map', async () => {
    await fix('map/out.xml', '<map to="each"', '<map to="base" from="sp|are" /><map to="each"');
    expect(editor.text('map/out.xml')).toContain('\n<lv:import package="/unused" />');
  });
});

describe('completion', () => {
  const END = '</package>';
  const itemsAt = async (file, from, to) => (await editor.ask('completion', editor.type(file, from, to)))?.items ?? [];
  const labels = async (typed, file = PREMIUM, before = END) =>
    (await itemsAt(file, before, `${typed}\n${before}`)).map(({ label }) => label);

  test.each([
    ['<classify as="a"><|', ['match', 'any', 't:match-gt'], ['rate', 'c:sum', 'param-copy']],
    ['<rate yields="a"><c:cases><c:|', ['c:case', 'c:otherwise'], ['c:sum']],
    ['<rate yields="a"><t:round><c:s|', ['c:sum'], []],
    ['<rate class="building" |', ['yields', 'no'], ['class', 'as']],
    ['<t:charge | when="a" />', ['line', 'times'], ['when', 'values']],
    ['<rate yields="a"><c:apply name="scaled" |', ['amount', 'label'], []],
    ['<rate class="building |', ['thatched'], ['isThatched', 'zone']],
    ['<t:charge when="|"', ['thatched'], ['zone']],
    ['<t:charge times="|"', ['zone', 'fireCharge'], ['thatched', 'SHARE', 'scaled']],
    ['<classify as="a"><t:match-class name="|"', ['building'], ['zone']],
    ['<rate yields="a"><t:map-set name="|"', ['zone'], ['thatched']],
    ['<param name="a" type="|', ['Roof', 'float'], ['zone']],
    ['<rate yields="a"><c:apply name="sc|', ['scaled'], []],
    ['<rate yields="a"><t:lookup table="|"', ['zones', 'roof-rates', 'credits', 'book'], []],
    ['<import package="|"', ['/unused', '/rater/core/ui', '/book'], ['/acme', '/map/out', '/common/premium']],
    ['<import package="tables/|"', ['tables/credits'], []],
  ])('at %s', async (typed, some, none) => {
    const found = await labels(typed);
    expect(found).toEqual(expect.arrayContaining(some));
    expect(found.filter((label) => none.includes(label))).toEqual([]);
  });

  const ROOFS = ['ROOF_TILE', 'ROOF_THATCH', 'ROOF_OTHER'];
  test.each([
    ['<classify as="a"><match on="roof" value="|" />', ROOFS],
    ['<classify as="a"><t:match-ne value="|" on="roof" />', ROOFS],
    ['<rate yields="a"><c:when name="roof"><c:eq><c:value-of name="|', ROOFS],
    ['<classify as="a"><match on="isThatched" value="|', ['TRUE', 'FALSE']],
    ['<rate-each index="i"><c:sum of="area" index="j"><c:value-of name="area" index="|', ['j', 'i']],
    ['<rate yields="a"><c:apply name="scaled"><c:arg name="|', ['amount']],
    ['<rate yields="a"><t:query-field table="zones"><t:where-eq field="|', ['zone', 'factor']],
    ['<rate yields="a"><t:lookup table="roof-rates"><t:key from="|', ['Roof kind', 'Rate']],
    ['<t:column-type field="|" table="roof-rates"', ['Roof kind', 'Rate']],
    ['<template name="_a_"><param name="@b@" /><rate yields="{@|', ['@b@']],
    ['<param name="a" set="|', ['vector', 'matrix']],
    ['<rate yields="a"><c:sum></|', ['c:sum']],
    ['<!-- <rate class="|', []],
  ])('at %s is exactly %j', async (typed, wanted) => {
    expect(await labels(typed)).toEqual(wanted);
  });

  test('in a lookup, offers its keys and its column first, and no calculation', async () => {
    const found = await labels('<rate yields="a"><t:lookup table="roof-rates"><|');
    expect(found.slice(0, 2)).toEqual(['t:key', 't:column']);
    const general = ['apply-template', 'inline-template', 'expand-sequence', 'expand-group'];
    expect(found.slice(2).sort()).toEqual([...general, 't:charge', 't:idle', 't:stamp'].sort());
  });

  test("knows a workbook's sheets, and their columns", async () => {
    expect(await labels('<t:lookup table="credits" sheet="|', 'best.xml')).toEqual(['Notes', 'By zone']);
    editor.closeAll();
    expect(await labels('<t:lookup table="credits" sheet="By zone" field="|', 'best.xml')).toEqual(['Zone', 'Credit']);
  });

  test('knows maps', async () => {
    expect(await labels('<|', 'map/in.xml', '</program-map>')).toEqual(['lv:import', 'import', 'pass', 'map', 'class']);
    editor.closeAll();
    expect((await labels('<map to="|', 'map/in.xml', '</program-map>')).slice(0, 3)).toEqual(['roof', 'area', 'zone']);
  });

  test('knows tests', async () => {
    expect((await labels('    |', TEST, '  expect')).slice(0, 3)).toEqual(['roof', 'area', 'zone']);
    editor.closeAll();
    expect(await labels('    roof: [ROOF_TILE, |', TEST, '  expect')).toEqual(ROOFS);
    editor.closeAll();
    expect((await itemsAt(TEST, 'premBuilding: 600', 'premT|'))[0].label).toBe('premTotal');
  });

  test('writes a template with the params that have no default', async () => {
    const [item] = await itemsAt(PREMIUM, END, `<t:char|\n${END}`);
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is a snippet
    expect(item.textEdit.newText).toBe('t:charge line="${1}" when="${2}">${0}</t:charge>');
  });

  test('adds the import of a name', async () => {
    const [item] = await itemsAt('unused.xml', 'name="zone"', 'name="fireB|"');
    editor.applyTo('unused.xml', [item.textEdit, ...item.additionalTextEdits]);
    expect(editor.text('unused.xml')).toMatch(/<import package="\/common\/premium" \/>.*name="fireBase"/s);
    expect(await editor.problems()).toEqual([]);
  });

  test("follows a file's own prefixes, and declares one that it lacks", async () => {
    editor.open(
      'new.xml',
      '<package xmlns="http://www.lovullo.com/rater" xmlns:calc="http://www.lovullo.com/calc">\n<rate>HERE',
    );
    expect((await itemsAt('new.xml', 'HERE', '<calc:su|'))[0].label).toBe('calc:sum');
    const [{ additionalTextEdits }] = await itemsAt('new.xml', '<calc:su', '<t:round-m|');
    expect(additionalTextEdits.map(({ newText }) => newText.trim())).toEqual([
      'xmlns:t="http://www.lovullo.com/rater/apply-template"',
      '<import package="/tame/money" />',
    ]);
  });
});
