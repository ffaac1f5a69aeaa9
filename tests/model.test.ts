import { Project, syntaxOf } from '@tame/compiler';
import { expect, test } from 'vitest';
import { errorsOf, memoryHost, pkg, ROOT } from './support/raters.ts';

const read = (name) => `<c:value-of name="${name}" />`;
const param = (name, more = '') => `<param name="${name}" type="integer" desc="A ${name}" ${more} />`;
const projectOf = (files) => new Project({ root: ROOT, host: memoryHost(files) });

/** Uses are told as the text of their ranges with what leads up to it, and a `~` where they are composed. */
async function analyse(files) {
  const build = await projectOf(typeof files === 'string' ? { 'main.xml': files } : files).build('main.xml');
  const model = build.model();
  const show = ({ range: { file, line, column, endColumn }, isComposed }) => {
    const text = model.packageAt(file).text.split('\n')[line - 1];
    return `${isComposed ? '~' : ''}${/[^ <]*$/.exec(text.slice(0, column - 1))[0]}[${text.slice(column - 1, endColumn - 1)}]`;
  };
  const find = (name, kind) =>
    model.packages
      .filter(({ isLibrary }) => !isLibrary)
      .flatMap((view) => [...view.definitions(), ...view.locals()])
      .find((found) => found.name === name && (!kind || found.kind === kind));
  const uses = (name, kind) => model.usesOf(find(name, kind)).map(show).sort();
  return { ...build, model, show, find, uses, main: model.packageAt('main.xml') };
}

test('definitions have their kind, shape and place', async () => {
  const { find, show } = await analyse(
    pkg(`${param('age', 'set="vector" default="30"')}
      <const name="FEE" value="2.5" desc="The   fee" />
      <typedef name="Use" desc="Use"><enum type="integer"><item name="HOME" value="3" desc="Home" /></enum></typedef>
      <classify as="old" yields="isOld" desc="Old"><match on="age" value="HOME" /></classify>
      <rate-each class="old" generates="fees" index="k">${read('FEE')}</rate-each>`),
  );
  expect(find('age')).toMatchObject({ kind: 'param', dim: 1, type: 'integer', default: 30, package: 'main.xml' });
  expect(find('age').range).toEqual({ file: 'main.xml', line: 2, column: 14, endLine: 2, endColumn: 17 });
  expect(find('FEE')).toMatchObject({ kind: 'constant', value: 2.5, description: 'The fee' });
  expect(find('HOME')).toMatchObject({ kind: 'item', parent: 'Use', value: 3 });
  expect(find('old')).toMatchObject({ kind: 'class', yields: 'isOld', dim: 1 });
  expect(find('fees')).toMatchObject({ kind: 'generator', application: { tag: 'rate-each' } });
  expect([find('fees'), find('_fees'), find('k')].map(show)).toEqual([
    'generates="[fees]',
    '~generates="[fees]',
    'index="[k]',
  ]);
});

test('a value and a class of one name are told apart, also through templates', async () => {
  const { uses, diagnostics } = await analyse(
    pkg(
      `${param('age')}
      <classify as="age" yields="hasAge" desc="Age"><t:match-gt on="age" value="#1" /></classify>
      <classify as="again" desc="Again"><t:match-class name="age" /></classify>
      <rate class="again age" yields="fee">${read('hasAge')}</rate>`,
      { imports: ['/rater/core/vector/cmatch'] },
    ),
  );
  expect(diagnostics).toEqual([]);
  expect(uses('age', 'param')).toEqual(['on="[age]']);
  expect(uses('age', 'class')).toEqual(['[age]', 'name="[age]']);
  expect(uses('hasAge')).toEqual(['name="[hasAge]']);
});

test('locals hide globals, and arguments are uses of params', async () => {
  const { uses } = await analyse(
    pkg(`${param('x')}
      <function name="twice" desc="Twice">${param('x')}
        <c:let><c:values><c:value name="y" type="float" desc="Y">${read('x')}</c:value></c:values>${read('y')}</c:let>
      </function>
      <yield><c:sum><c:apply name="twice" x="x" /><c:apply name="twice"><c:arg name="x">${read('#1')}</c:arg></c:apply></c:sum></yield>`),
  );
  expect(uses('x', 'param')).toEqual(['x="[x]']);
  expect(uses('x', 'local')).toEqual(['[x]', 'name="[x]', 'name="[x]']);
  expect(uses('y')).toEqual(['name="[y]']);
  expect(uses('twice')).toHaveLength(2);
});

test('names lead through the arguments of templates, or are said to be composed', async () => {
  const { uses, find, show, main, diagnostics } = await analyse({
    'lib.xml': pkg(`<template name="_fee_" desc="Fee"><param name="@of@" desc="Of" /><param name="@line@" desc="Line" />
      <rate yields="{@line@}Fee"><c:sum>${read('@of@')}${read('{@line@}Base')}${read('shared')}</c:sum></rate></template>`),
    'main.xml': pkg(
      `${param('a')}${param('autoBase')}${param('homeBase')}${param('shared')}
<t:fee of="a" line="auto"></t:fee>
      <apply-template name="_fee_"><with-param name="@of@" value="a" /><with-param name="@line@" value="home" /></apply-template>
      <inline-template><for-each><set from="a" to="b" /><set from="b" to="c" /></for-each><rate yields="@to@">${read('@from@')}</rate></inline-template>`,
      { imports: ['lib'] },
    ),
  });
  expect(errorsOf({ diagnostics })).toEqual([]);
  expect(uses('a')).toEqual(['from="[a]', 'of="[a]', 'value="[a]']);
  expect([...uses('autoBase'), ...uses('homeBase')]).toEqual(['~line="[auto]', '~value="[home]']);
  expect(uses('shared')).toEqual(['name="[shared]']);
  expect(uses('_fee_')).toEqual(['/t:[fee]', 'name="_[fee]', 't:[fee]']);
  expect(uses('@of@')).toEqual(['[of]', 'name="@[of]', 'name="@[of]']);
  expect([find('autoFee'), find('c'), find('_fee_')].map(show)).toEqual(['~line="[auto]', 'to="[c]', 'name="_[fee]']);
  expect(main.expansionAt({ line: 3, column: 3 })).toMatch(
    /^<rate yields="autoFee">\n {2}<c:sum>\n {4}<c:value-of name="a" \/>/,
  );
});

test('a name that applications inherit leads to the application around them', async () => {
  const set = (name) => `<t:map-set name="${name}" default="0"><t:map from="#1" value="2" /></t:map-set>`;
  const { uses, diagnostics } = await analyse(
    pkg(
      `${param('a')}${param('b')}
      <template name="_wrap_" desc="Wrap"><param name="@of@" desc="Of" />${set('@of@')}</template>
      <yield><c:sum>${set('a')}<t:wrap of="b" /></c:sum></yield>`,
      { imports: ['/rater/core/map'] },
    ),
  );
  expect(diagnostics).toEqual([]);
  expect([...uses('a'), ...uses('b')]).toEqual(['name="[a]', 'of="[b]']);
});

test('a query uses its table and columns', async () => {
  const { uses, find, show } = await analyse({
    'base-fees.csv': 'key,cost\n1,10\n',
    'main.xml': pkg(
      `<yield><t:query-first-field table="base-fees" field="cost"><t:where-eq field="key">${read('#1')}</t:where-eq></t:query-first-field></yield>`,
      { imports: ['base-fees', '/rater/core/vector/table'] },
    ),
  });
  expect(find('BASE_FEES_RATE_TABLE')).toMatchObject({ kind: 'table', title: 'base-fees', columns: ['key', 'cost'] });
  expect(show(find('BASE_FEES_RATE_TABLE_COST', 'column'))).toBe('~key,[cost]');
  expect(['', '_COST', '_KEY'].map((end) => uses(`BASE_FEES_RATE_TABLE${end}`))).toEqual([
    ['~table="[base-fees]'],
    ['~field="[cost]'],
    ['~field="[key]'],
  ]);
});

test('a lookup uses its keys, its table, and headings wherever they stand', async () => {
  const { uses, main, model, show, diagnostics } = await analyse({
    'fees.csv': 'Our fees\n\nHome State,Fee\nCA,1\n',
    'main.xml': pkg(
      `<t:column-type name="State" table="fees" field="home-state" /><param name="state" type="State" desc="State" />
      <yield><t:lookup table="fees" field="fee"><t:key field="home_state" name="state" /></t:lookup></yield>`,
      { imports: ['fees', '/tame/lookup'] },
    ),
  });
  expect(errorsOf({ diagnostics })).toEqual([]);
  expect([...uses('state'), ...uses('FEES_RATE_TABLE')]).toEqual(['name="[state]', '~table="[fees]', '~table="[fees]']);
  const columns = main.uses().flatMap((use) => model.definitionsOf(use).filter(({ kind }) => kind === 'column'));
  expect(columns.map(show).sort()).toEqual(['~State,[Fee]', '~[Home State]', '~[Home State]']);
});

test('maps and externs use what another package defines', async () => {
  const map = (root, body) =>
    `<${root} xmlns="http://www.lovullo.com/rater/map" xmlns:lv="http://www.lovullo.com/rater"><lv:import package="defs" />${body}</return-map>`;
  const { uses, find } = await analyse({
    'defs.xml': pkg(param('age')),
    'other.xml': pkg('<extern name="age" type="param" dtype="integer" dim="0" />'),
    'out.xml': map('return-map', '<map to="years" from="age" />'),
    'main.xml': pkg('', { imports: ['defs', 'other', 'out'] }),
  });
  expect(uses('age')).toEqual(['from="[age]', 'name="[age]']);
  expect(find('years').kind).toBe('return-entry');
});

test('the view is there after errors', async () => {
  const { program, model, main, uses } = await analyse({
    'broken.xml': '<package',
    'main.xml': pkg(
      `${param('v', 'set="vector"')}<section title="Fees">Prose.<rate yields="fee"><c:sum>${read('v')}${read('nope')}</c:sum></rate></section>`,
      { imports: ['broken', 'gone'] },
    ),
  });
  expect(program).toBeUndefined();
  expect(uses('v')).toEqual(['name="[v]']);
  expect(model.packageAt('broken.xml').isReadable).toBe(false);
  expect(main.imports().map((found) => found.package)).toEqual(['rater/core/base.xml', 'broken.xml', undefined]);
  expect(main.outline()).toMatchObject([
    { definitions: ['v'] },
    { title: 'Fees', blocks: [{ paragraphs: ['Prose.'] }, { definitions: ['fee'] }] },
  ]);
});

test('an edit keeps the views of other packages, and their uses lead to the new place', async () => {
  const files = { 'a.xml': pkg(param('age')), 'main.xml': pkg(`<yield>${read('age')}</yield>`, { imports: ['a'] }) };
  const project = projectOf(files);
  const main = (await project.build('main.xml')).model().packageAt('main.xml');
  files['a.xml'] = pkg(`\n${param('age')}`);
  project.invalidate('a.xml');
  const model = (await project.build('main.xml')).model();
  expect(model.packageAt('main.xml')).toBe(main);
  expect(model.definitionsOf(main.uses().find(({ id }) => id === 'age'))).toMatchObject([{ range: { line: 3 } }]);
});

test('the syntax tells what fits in an element', () => {
  expect(syntaxOf('match').children).toContain('c:gt');
  expect(syntaxOf('param', 'template').attributes).toEqual(['name', 'desc']);
});
