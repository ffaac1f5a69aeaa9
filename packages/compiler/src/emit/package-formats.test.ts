import { expect, test } from 'vitest';
import { loadModule, loadRater, memoryHost, pkg, ROOT } from '../../../../tests/support/raters.ts';
import { Sink } from '../diagnostics/sink.ts';
import { Project } from '../session/project.ts';
import { attribute, childElements } from '../xir/element.ts';
import { readXml } from '../xir/parse.ts';
import { emitDot, emitPackageDot } from './dot.ts';
import { emitModule } from './module.ts';
import { emitXmli } from './xmli.ts';
import { emitXmlo } from './xmlo.ts';

const FILES = {
  'src/lib/boat.xml': pkg(`<param name="hull" type="float" set="vector" desc="Hull &amp; &quot;mast&quot;" />
<const name="RATE" value="2" desc="Rate" />
<classify as="insured" desc="Insured"><match on="hull"><c:gt><c:const value="0" desc="None" /></c:gt></match></classify>`),
  'src/main.xml': pkg(
    `<rate-each class="insured" index="k" generates="hullPrem" yields="hullTotal">
<c:value-of name="hull" index="k" /><c:value-of name="RATE" /></rate-each>
<yield><c:value-of name="hullPrem" index="#0" /></yield>`,
    { imports: ['lib/boat'] },
  ),
};

async function build(files, entry = 'src/main.xml') {
  const { program, diagnostics } = await new Project({ root: ROOT, host: memoryHost(files) }).build(entry);
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return { program, object: program.packages.at(-1) };
}

test('xmlo lists symbols, dependencies and fragments before the expanded source', async () => {
  const { program, object } = await build(FILES);
  const text = emitXmlo(object);
  const { root } = readXml({ file: '', path: '', content: text, isLibrary: false }, new Sink());
  expect(['name', '__rootpath', 'preproc:elig-class'].map((name) => attribute(root, name))).toEqual([
    'src/main',
    '../',
    ':class:--elig-src-main',
  ]);
  const [symbols, dependencies, fragments, ...source] = childElements(root).map(childElements);
  const named = (elements, name) =>
    elements.find((each) => (attribute(each, 'name') ?? attribute(each, 'id')) === name);
  expect(['src', 'dim', 'desc'].map((name) => attribute(named(symbols, 'hull'), name))).toEqual([
    'lib/boat',
    '1',
    'Hull & "mast"',
  ]);
  expect(childElements(named(dependencies, 'hullTotal')).map((each) => attribute(each, 'name'))).toEqual([
    ':class:insured',
    '_CMATCH_',
    'hull',
    'RATE',
  ]);
  expect(named(fragments, 'hullTotal').children).toHaveLength(1);
  expect(source).toHaveLength(4);

  const { debug } = (await loadModule(emitModule(program, { debug: true }).code)).rater({ hull: [3, 4] });
  expect(debug[/name="hull" index="k" _id="(\w+)"/.exec(text)[1]]).toEqual([3, 4]);
});

test('dot draws generators as their rates, and leaves constants out', async () => {
  const { program, object } = await build(FILES);
  for (const graph of [emitDot(program), emitPackageDot(object)]) {
    expect(graph).toContain('"___yield" -> "hullTotal";');
    expect(graph).toContain('"hullTotal" -> ":class:insured" [color="#4e9a06", style="dashed"];');
    expect(graph).toContain('"hull" [label="../src/lib/boat/\\nhull", tooltip="../src/lib/boat/hull", style="dashed"');
    expect(graph).not.toMatch(/RATE|hullPrem|"float"/);
  }
});

test('no name breaks out of dot', async () => {
  const entry = 'a*/"b.xml';
  const { program } = await build({ [entry]: pkg('') }, entry);
  expect(emitDot(program).split('\n')[0]).toMatch('/* dependency graph of /a* /"b */ digraph "/a*/\\"b" {');
});

test('xmli keeps the shape of a class whose `value="TRUE"` was not hoisted', async () => {
  const branch = (other) => `<all><match on="flag" value="TRUE" /><match on="${other}" value="#2" /></all>`;
  const source = pkg(`<template name="_nothing_" desc="Nothing" /><t:nothing />
<param name="flag" type="boolean" set="vector" desc="Flag" />
<param name="a" type="integer" set="vector" desc="A" /><param name="b" type="integer" set="matrix" desc="B" />
<classify as="either" yields="either" desc="Either"><any>${branch('a')}${branch('b')}</any></classify>`);
  const text = emitXmli((await build({ 'main.xml': source }, 'main.xml')).object);
  expect(text).not.toContain('value="TRUE"');
  const input = { flag: [1, 0, 1], a: [2], b: [[1, 2], [2]] };
  expect((await loadRater(text)).rater(input).vars).toEqual((await loadRater(source)).rater(input).vars);
});

test('xmli keeps the order in which classes terminate', async () => {
  const source = pkg(
    `<template name="_stop_" desc="Stop"><classify as="made" terminate="true" desc="Made" /></template>
<t:stop /><classify as="written" terminate="true" desc="Written" />`,
    { attributes: 'program="true"' },
  );
  const text = emitXmli((await build({ 'main.xml': source }, 'main.xml')).object);
  for (const each of [source, text]) expect((await loadRater(each)).rater).toThrow('Written');
});
