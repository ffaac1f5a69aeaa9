import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { pkg } from '../support/raters.ts';
import { startEditor } from './editor.ts';
import { PROJECT, read } from './project.ts';

const [RISK, PREMIUM, TEMPLATES] = ['risk', 'premium', 'templates'].map((name) => `common/${name}.xml`);

let editor;
beforeAll(async () => {
  editor = await startEditor(PROJECT);
});
afterEach(() => editor.closeAll());
afterAll(() => editor.stop());

const show = (locations) => (locations ?? []).map((location) => editor.show(location)).sort();
const definition = async (file, marked) => show(await editor.ask('definition', editor.at(file, marked)));
const hover = async (file, marked) => (await editor.ask('hover', editor.at(file, marked)))?.contents.value;
const references = async (file, marked, includeDeclaration = false) =>
  show(await editor.ask('references', { ...editor.at(file, marked), context: { includeDeclaration } }));

describe('definition', () => {
  test.each([
    ['a param after astral characters', PREMIUM, 'name="ar|ea"', `${RISK} name="[area]`],
    ['a class', PREMIUM, 'class="|building"', `${RISK} as="[building]`],
    ['a class given to a template', PREMIUM, 'when="thatched|"', `${RISK} as="[thatched]`],
    ['a type', RISK, 'type="R|oof"', `${RISK} name="[Roof]`],
    ['a function in a file with CRLF', PREMIUM, '"sca|led"', `${TEMPLATES} name="[scaled]`],
    ["a function's param", PREMIUM, '"am|ount"', `${TEMPLATES} name="[amount]`],
    ['an index', PREMIUM, 'name="roof" index="|k"', `${PREMIUM} index="[k]`],
    ['a binding', TEMPLATES, 'value-of name="sc|ale"', `${TEMPLATES} name="[scale]`],
    ['a template, from its end tag', PREMIUM, '</t:ch|arge>', `${TEMPLATES} name="_[charge]`],
    ["a template's param, from an application", PREMIUM, 'ti|mes=', `${TEMPLATES} name="@[times]`],
    ["a template's param, from its body", TEMPLATES, '{@li|ne@}Base', `${TEMPLATES} name="@[line]`],
    ['an import', PREMIUM, '"tables/zo|nes"', 'common/tables/zones.csv []'],
    ["a query's column", PREMIUM, '"fac|tor"', 'common/tables/zones.csv zone,[factor]'],
    ["a lookup's column", PREMIUM, '"roof k|ind"', 'common/tables/roof-rates.csv [Roof kind]'],
    ['a name that a template composed', PREMIUM, '"fireCh|arge"', `${PREMIUM} line="[fire]`],
    ["a name in a template's body", PREMIUM, '"stampD|uty"', `${PREMIUM} [t:stamp]`],
    ['a name in a map', 'map/in.xml', '"ro|of"', `${RISK} name="[roof]`],
    ['a name in a test', 'test/acme/a.yml', "'ROOF_TH|ATCH'", `${RISK} name="[ROOF_THATCH]`],
    ['a word in a test', 'test/acme/b.yml', 'Ti|le', `${RISK} name="[ROOF_TILE]`],
    ['a name in a package that nothing imports', 'unused.xml', '"zo|ne"', `${RISK} name="[zone]`],
    ["one program's own constant", 'best.xml', 'value-of name="SH|ARE"', 'best.xml name="[SHARE]'],
  ])('of %s', async (_, file, marked, wanted) => {
    expect(await definition(file, marked)).toEqual([wanted]);
  });

  test('of an extern is that of each program', async () => {
    expect(await definition(PREMIUM, 'value-of name="F|EE"')).toEqual(['acme.xml name="[FEE]', 'best.xml name="[FEE]']);
  });

  test('leads into the built-in library, and on from there', async () => {
    const [{ uri }] = await editor.ask('definition', editor.at(PREMIUM, '<t:where|-eq'));
    const file = fileURLToPath(uri);
    expect(fs.statSync(file).mode & 0o222).toBe(0);
    editor.open(file);
    expect(await definition(file, '/rater/core/wh|en')).toEqual(['/rater/core/when.xml []']);
    expect(await editor.problems()).toEqual([]);
  });

  test('works around a tag that is half typed, and in it', async () => {
    editor.type(PREMIUM, '<t:stamp />', '<t:stamp />\n\n<rate yields="more"><c:value-of name="zone" ');
    editor.type(PREMIUM, '<rate yields="premTotal">', '<rate yields="premTotal" <');
    expect(await definition(PREMIUM, '"fireCh|arge"')).toEqual([`${PREMIUM} line="[fire]`]);
    expect(await definition(PREMIUM, 'name="roof" index="|k"')).toEqual([`${PREMIUM} index="[k]`]);
    expect(await definition(PREMIUM, '"more"><c:value-of name="zo|ne')).toEqual([`${RISK} name="[zone]`]);
    expect(await definition('map/sheet.xml', '"prem|Building"')).toEqual([`${PREMIUM} yields="[premBuilding]`]);
  });
});

describe('references', () => {
  test('reach maps, tests and packages that nothing imports', async () => {
    expect(await references(RISK, '"zo|ne"')).toEqual([
      'best.xml name="[zone]',
      `${PREMIUM} name="[zone]`,
      `${PREMIUM} times="[zone]`,
      'map/in.xml name="[zone]',
      'test/acme/b.yml [zone]',
      'unused.xml name="[zone]',
      'unused.xml on="[zone]',
    ]);
  });

  test("keep two programs' names apart", async () => {
    expect(await references('acme.xml', '"SH|ARE"', true)).toEqual([
      'acme.xml name="[SHARE]',
      'acme.xml name="[SHARE]',
    ]);
  });

  test('of a column start in its table', async () => {
    expect(await references('common/tables/zones.csv', 'fac|tor')).toEqual([`${PREMIUM} field="[factor]`]);
    expect(await references('common/tables/roof-rates.csv', 'Ra|te')).toEqual([`${PREMIUM} field="[rate]`]);
  });

  test('in one file are highlighted', async () => {
    const params = editor.at(TEMPLATES, '@li|ne@');
    const found = await editor.ask('documentHighlight', params);
    expect(found.map(({ range }) => editor.show({ ...params.textDocument, range }).split(' ')[1]).sort()).toEqual([
      'name="@[line]',
      'name="{@[line]',
      'yields="{@[line]',
    ]);
  });
});

describe('hover', () => {
  test("gives type, shape and description, and an author's text stays text", async () => {
    expect(await hover(PREMIUM, 'name="ro|of"')).toBe(
      '```text\nparam roof: vector of Roof\n```\n\nRoof of each \\*building\\*\n\nIn common/risk.xml',
    );
  });

  test.each([
    [PREMIUM, '"FI|RE"', /constant FIRE: integer = 40/],
    [RISK, 'type="R|oof"', /`ROOF_THATCH = 2`: Thatch/],
    [PREMIUM, '<t:ch|arge', /t:charge.*A charge for a line.*`line`: Its line.*`times\?`: A multiple/s],
    [PREMIUM, '"sca|led"', /function scaled\(amount: float\)/],
    [PREMIUM, 'table="zo|nes"', /table zones.*`zone`\n- `factor`/s],
    [PREMIUM, 'table="roof|-rates"', /`Roof kind`\n- `Rate`/],
    ['best.xml', 'table="cre|dits"', /`By zone`: Zone, Credit/],
    ['best.xml', 'sheet="By z|one"', /`By zone`: Zone, Credit/],
    ['best.xml', 'field="Cre|dit"', /column Credit.*sheet By zone/s],
    [PREMIUM, '"fireCh|arge"', /rate fireCharge: float.*made by t:charge/s],
  ])('in %s at %s', async (file, marked, wanted) => {
    expect(await hover(file, marked)).toMatch(wanted);
  });

  test('says nothing of other files, or between names', async () => {
    expect([await hover('pom.xml', 'zo|ne'), await hover(RISK, '<sec|tion')]).toEqual([undefined, undefined]);
  });
});

test('the outline and the search for symbols go by section', async () => {
  const names = (symbols) =>
    symbols.map(({ name, children }) => (children.length > 0 ? { [name]: names(children) } : name));
  expect(names(await editor.ask('documentSymbol', editor.at(RISK, '|')))).toEqual([
    { Building: [{ Roof: ['ROOF_TILE', 'ROOF_THATCH', 'ROOF_OTHER'] }, 'roof', 'area', 'zone'] },
    { building: ['isBuilding'] },
    { thatched: ['isThatched'] },
  ]);
  const found = await editor.ask('workspace/symbol', { query: 'firech' });
  expect(found.map(({ name, containerName, location }) => [name, containerName, editor.show(location)])).toEqual([
    ['fireCharge', 'Charges', `${PREMIUM} line="[fire]`],
  ]);
});

test('the outline leaves out the names that templates make up', async () => {
  const factor = `<t:factor class="building" index="k" generates="credit" desc="Credit">${read('#1')}</t:factor>`;
  editor.open('new.xml', pkg(factor, { imports: ['common/risk', '/rater/core/insurance'] }));
  expect(await editor.ask('documentSymbol', editor.at('new.xml', '|'))).toMatchObject([
    { name: 'credit', children: [] },
  ]);
});

describe('expand', () => {
  const actionsAt = (file, marked) => {
    const { textDocument, position } = editor.at(file, marked);
    return editor.ask('codeAction', {
      textDocument,
      range: { start: position, end: position },
      context: { diagnostics: [] },
    });
  };

  test('opens what an application becomes', async () => {
    const [action] = await actionsAt(PREMIUM, '<t:cha|rge');
    const text = await editor.ask('workspace/executeCommand', action);
    expect(text).toMatch(/^<rate class="thatched" yields="fireCharge">.*name="fireBase".*name="#1.5"/s);
    const { uri } = editor.received.findLast(({ method }) => method === 'window/showDocument');
    expect(editor.text(fileURLToPath(uri))).toBe(text);
  });

  test('takes the innermost application', async () => {
    const [action] = await actionsAt(PREMIUM, '<t:k|ey');
    expect(await editor.ask('workspace/executeCommand', action)).toMatch(/^<n:key field="roof kind"/);
  });

  test('is not offered elsewhere', async () => {
    expect(await actionsAt(PREMIUM, '<ex|tern')).toEqual([]);
  });
});

describe('a YAML case', () => {
  const lenses = (file) => editor.ask('codeLens', editor.at(file, '|'));
  const hints = async (file) => {
    const range = { start: { line: 0, character: 0 }, end: { line: 999, character: 0 } };
    const all = await editor.ask('inlayHint', { ...editor.at(file, '|'), range });
    return all.map(({ position, label }) =>
      editor
        .show({ uri: editor.uri(file), range: { start: position, end: position } })
        .replace(/.* /, '')
        .replace('[]', ` ${label}`),
    );
  };

  test('shows its values beside the definitions, through edits, until they are hidden', async () => {
    expect(await hints(PREMIUM)).toEqual([]);
    const [lens] = await lenses('test/acme/b.yml');
    expect(await editor.ask('workspace/executeCommand', lens.command)).toMatchObject({ assertions: 1, failures: [] });
    expect((await hints(PREMIUM)).sort()).toEqual([
      'generates="premBuildings" = [125, 625]',
      'line="fire" fireCharge = 120',
      't:stamp stampDuty = 2',
      'yields="fireBase" = 40',
      'yields="premBuilding" = 750',
      'yields="premTotal" = 882',
    ]);
    expect(await hints(RISK)).toEqual(expect.arrayContaining(['name="zone" = 2', 'yields="isThatched" = [0, 1]']));
    expect(await hints('acme.xml')).toEqual(['yield = 441']);
    expect(await hints('best.xml')).toEqual([]);

    editor.type('common/tables/zones.csv', '1.25', '2');
    expect(await hints(PREMIUM)).toContain('yields="premBuilding" = 1200');
    const [verdict, hide] = await lenses('test/acme/b.yml');
    expect(verdict.command.title).toBe('Failed: premTotal is 1332, not 882');
    await editor.ask('workspace/executeCommand', hide.command);
    expect(await hints(PREMIUM)).toEqual([]);
  });

  test('tells a wrong value named `error` from an error of the rater', async () => {
    editor.type('acme.xml', '</package>', '<rate yields="error"><c:value-of name="#2" /></rate></package>');
    editor.type('test/acme/a.yml', 'premium: 336', 'error: 1');
    const [lens] = await lenses('test/acme/a.yml');
    await editor.ask('workspace/executeCommand', lens.command);
    expect(editor.received.findLast(({ message }) => message).message).toBe('Failed: error is 2, not 1');
    await editor.ask('workspace/executeCommand', { command: 'tame.hideValues' });
  });

  test('says why it cannot run', async () => {
    const [lens] = await lenses('test/acme/a.yml');
    editor.type(PREMIUM, '"stampDuty"', '"stampDutty"');
    expect(await editor.ask('workspace/executeCommand', lens.command)).toBeNull();
    expect(editor.received.at(-1).message).toBe('The case cannot be run: acme.xml does not compile.');
  });
});
