import { compile, Project } from '@tame/compiler';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { LSPErrorCodes } from 'vscode-languageserver';
import { randomInput, randomProgram, randomSource } from '../support/programs.ts';
import { errorsOf, loadModule, memoryHost, ROOT } from '../support/raters.ts';
import { startEditor } from './editor.ts';
import { PROJECT } from './project.ts';

const [RISK, PREMIUM, TEMPLATES] = ['risk', 'premium', 'templates'].map((name) => `common/${name}.xml`);
const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 25);

describe('rename', () => {
  let editor;
  beforeAll(async () => {
    editor = await startEditor(PROJECT);
  });
  afterEach(() => editor.closeAll());
  afterAll(() => editor.stop());

  /** Gives what has changed in each file, as the words that hold the new name. */
  async function rename(file, marked, newName) {
    editor.apply(await editor.ask('rename', { ...editor.at(file, marked), newName }));
    expect(await editor.problems()).toEqual([]);
    const holders = new RegExp(`[^\\s<>]*${newName.replace(/^[_@]|[_@]$/g, '')}[^\\s<>]*`, 'g');
    const texts = Object.keys(PROJECT).filter((name) => !name.endsWith('.xlsx') && editor.text(name) !== PROJECT[name]);
    return Object.fromEntries(texts.map((name) => [name, editor.text(name).match(holders).join(' ')]));
  }

  test("of a param reaches tests, and keeps the form's field", async () => {
    expect(await rename('test/acme/a.yml', 'ar|ea:', 'size')).toEqual({
      [RISK]: 'name="size" on="size"',
      [PREMIUM]: 'name="size"',
      'map/in.xml': 'to="size"',
      'test/acme/a.yml': 'size:',
    });
    editor.apply(await editor.ask('rename', { ...editor.at('map/in.xml', '"zo|ne"'), newName: 'region' }));
    expect(editor.text('map/in.xml')).toContain('<map to="size" from="area" />\n<map to="region" from="zone"></map>');
  });

  test('of a rate keeps the key of the result', async () => {
    await rename(PREMIUM, '"prem|Total"', 'whole');
    expect(editor.text('map/out.xml')).toContain('<map to="premTotal" from="whole" />');
  });

  test.each([
    [
      'a rate',
      PREMIUM,
      'yields="prem|Building"',
      'cover',
      { [PREMIUM]: 'yields="cover" name="cover"', 'map/sheet.xml': 'name="cover"', 'test/acme/a.yml': 'cover: cover:' },
    ],
    ['a template', PREMIUM, '<t:ch|arge', 'levy', { [TEMPLATES]: 'name="_levy_"', [PREMIUM]: 't:levy /t:levy' }],
    [
      "a template's param",
      TEMPLATES,
      '"@li|ne@"',
      '@peril@',
      { [TEMPLATES]: 'name="@peril@" yields="{@peril@}Charge" name="{@peril@}Base"', [PREMIUM]: 'peril="fire"' },
    ],
    [
      'an item',
      RISK,
      'value="ROOF_|THATCH"',
      'ROOF_REED',
      { [RISK]: 'name="ROOF_REED" value="ROOF_REED"', 'test/acme/a.yml': "'ROOF_REED']" },
    ],
    [
      'an extern',
      'acme.xml',
      '"F|EE"',
      'COST',
      { 'acme.xml': 'name="COST"', 'best.xml': 'name="COST"', [PREMIUM]: 'name="COST" name="COST"' },
    ],
    ["one program's own name", 'acme.xml', '"SH|ARE"', 'PART', { 'acme.xml': 'name="PART" name="PART"' }],
    [
      "a name in a template's body",
      TEMPLATES,
      '"stamp|Duty"',
      'levy',
      { [TEMPLATES]: 'yields="levy"', [PREMIUM]: 'name="levy"' },
    ],
  ])('of %s', async (_, file, marked, newName, wanted) => {
    expect(await rename(file, marked, newName)).toEqual(wanted);
  });

  test.each([
    [PREMIUM, '"fire|Charge"', 'a', /not written whole, but composed at common\/premium.xml:6/],
    [PREMIUM, '"fire|Base"', 'a', /a template composes the name.* common\/premium.xml:6/],
    ['best.xml', '"extra|Flat"', 'flat', /finds it by a prefix/],
    [PREMIUM, '<t:look|up', 'a', /the standard library defines it/],
    [PREMIUM, '"fac|tor"', 'a', /its name comes from common\/tables\/zones.csv/],
    ['map/out.xml', '"ea|ch"', 'a', /a key of a map/],
    [RISK, '"zo|ne"', 'SHARE', /`SHARE` is defined twice/],
    [TEMPLATES, '"sca|le"', 'amount', /would change what common\/templates.xml means/],
    [PREMIUM, '"prem|Total"', 'premium', /would change what test\/acme\/a.yml means/],
    [RISK, '"ROOF_|OTHER"', 'ROOF_ELSE', /would change what a table of acme.xml means/],
    [RISK, '"zo|ne"', 'two words', /not a valid name/],
    [RISK, '"zo|ne"', '"/><', /not a valid name/],
    [RISK, '<sec|tion', 'a', /no name here/],
  ])('in %s of %s to %s is refused', async (file, marked, newName, reason) => {
    await expect(editor.ask('rename', { ...editor.at(file, marked), newName })).rejects.toThrow(reason);
    expect(await editor.problems()).toEqual([]);
  });

  test.each([
    ['a package', 'common/risk.xml', 'shared/kinds.xml'],
    ['a folder', 'common', 'lib/common'],
    ['a program', 'best.xml', 'suppliers/best.xml'],
    ['a table', 'common/tables/roof-rates.csv', 'roofs.csv'],
  ])('of %s on disk keeps the imports and the names of tables', async (_, from, to) => {
    editor.apply(
      await editor.ask('workspace/willRenameFiles', { files: [{ oldUri: editor.uri(from), newUri: editor.uri(to) }] }),
    );
    const files = Object.entries(PROJECT).map(([name, content]) => [
      name.startsWith(from) ? name.replace(from, to) : name,
      typeof content === 'string' ? editor.text(name) : content,
    ]);
    const options = { root: ROOT, host: memoryHost(Object.fromEntries(files)) };
    for (const [name] of files.filter(([each]) => /(acme|best|unused)\.xml/.test(each)))
      expect(errorsOf(await compile(name, options))).toEqual([]);
  });

  test.each([
    ['unused.xml', '</rate>', '</rat'],
    ['test/acme/b.yml', '<<: *two', '<<: [*two'],
  ])('is refused while %s is half typed', async (file, from, to) => {
    editor.type(file, from, to);
    await expect(editor.ask('prepareRename', editor.at(RISK, '"zo|ne"'))).rejects.toThrow(`${file} may use it`);
  });
});

/** Renames definitions one after another: to new names, and to names that are taken. Gives how many were not refused. */
async function expectKeepsPremiums(original, entries, premiumsOf, random, runs) {
  const editor = await startEditor(original);
  const filesNow = () =>
    Object.fromEntries(
      Object.entries(original).map(([name, content]) => [
        name,
        typeof content === 'string' ? editor.text(name) : content,
      ]),
    );
  const allPremiums = async (names) => {
    const options = { root: ROOT, host: memoryHost(filesNow()) };
    const results = await Promise.all(entries.map((entry) => compile(entry, options)));
    expect(results.flatMap(errorsOf)).toEqual([]);
    return Promise.all(
      results.map(async ({ code }) =>
        premiumsOf(await loadModule(code), (input) =>
          Object.fromEntries(Object.entries(input).map(([name, value]) => [names.get(name) ?? name, value])),
        ),
      ),
    );
  };
  const params = new Map();
  const wanted = await allPremiums(params);
  let done = 0;
  for (let run = 0; run < runs; run++) {
    const { model } = await new Project({ root: ROOT, host: memoryHost(filesNow()) }).build(random.pick(entries));
    const views = model().packages.filter(({ isLibrary, path }) => !isLibrary && path.endsWith('.xml'));
    const all = views
      .flatMap((view) => [...view.definitions(), ...view.locals()])
      .filter((each) => !each.isHelper && !each.isComposed && !each.kind.endsWith('entry'));
    const { range, name, kind } = random.pick(all);
    const newName = random.chance(0.4) ? random.pick(all).name : `${random.pick(['n', 'N_', 'extra', 'é-'])}${run}`;
    const at = {
      textDocument: { uri: editor.uri(range.file) },
      position: { line: range.line - 1, character: range.column - 1 },
    };
    const edit = await editor
      .ask('rename', { ...at, newName })
      .catch((error) => void expect(error.code).toBe(LSPErrorCodes.RequestFailed));
    if (!edit) continue;
    editor.apply(edit);
    if (kind === 'param') params.set([...params].find(([, now]) => now === name)?.[0] ?? name, newName);
    expect(await allPremiums(params), `${name} to ${newName}`).toEqual(wanted);
    done++;
  }
  await editor.stop();
  return done;
}

test('any rename in a project keeps every premium, and every key of a quote', async () => {
  const inputs = [1, 2].map((zone) => ({ zone, area: [80, 120, 50], roof: [2, 1, 3] }));
  const premiumsOf = ({ rater, quote }, renamed) =>
    inputs.map((input) => {
      const { premium, premTotal, each } = rater.supplier === 'acme' ? quote({ ...input, kind: input.roof }) : {};
      return [rater(renamed(input)).premium, premium, premTotal, each];
    });
  expect(
    await expectKeepsPremiums(PROJECT, ['acme.xml', 'best.xml'], premiumsOf, randomSource(SEED), RUNS),
  ).toBeGreaterThan(RUNS / 3);
});

test('any rename in a random program keeps every premium', async () => {
  const inputs = Array.from({ length: 20 }, (_, i) => randomInput(SEED + i));
  const premiumsOf = ({ rater }, renamed) =>
    inputs.map((input) => rater(renamed(structuredClone(input)), false).premium);
  let [seed, files] = [SEED, undefined];
  do files = randomProgram(seed++, 15);
  while (!(await compile('main.xml', { root: ROOT, host: memoryHost(files) })).code);
  expect(await expectKeepsPremiums(files, ['main.xml'], premiumsOf, randomSource(SEED), RUNS)).toBeGreaterThan(
    RUNS / 3,
  );
});
