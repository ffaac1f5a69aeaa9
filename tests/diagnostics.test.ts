import { readdirSync, readFileSync } from 'node:fs';
import { formatDiagnostic } from '@tame/compiler';
import { describe, expect, test } from 'vitest';
import { compileFiles, errorsOf, pkg, ROOT } from './support/raters.ts';

const ONE = '<c:value-of name="#1" />';
const reads = (name) => `<yield><c:value-of name="${name}" /></yield>`;
const codesOf = async (files, options) => (await compileFiles(files, options)).diagnostics.map(({ code }) => code);
const firstError = async (files) => errorsOf(await compileFiles(files))[0];

test('a diagnostic shows its line with a mark, and what was meant', async () => {
  const error = await firstError({
    'coverages/building.xml': pkg(`<rate yields="premBuilding">${ONE}</rate>`),
    'main.xml': pkg('<yield>\n    <c:value-of name="premBuildng" />\n</yield>', { imports: ['coverages/building'] }),
  });
  expect(formatDiagnostic(error)).toBe(`error[unknown-name]: \`premBuildng\` is not defined
  --> main.xml:3:23
   |
 3 |     <c:value-of name="premBuildng" />
   |                       ^^^^^^^^^^^
   = help: did you mean \`premBuilding\`, from coverages/building.xml?`);
  expect(error.labels).toMatchObject([{ file: 'main.xml', line: 3, column: 23, endLine: 3, endColumn: 34 }]);
  expect(error.fix).toMatchObject({ name: 'premBuilding' });
});

test.each([0, 100, 5000])('a diagnostic is plain data, %i characters into its line', async (indent) => {
  const error = await firstError(pkg(`\n${' '.repeat(indent)}${reads('nope')}${' '.repeat(indent)}\n`));
  const [, , , line, mark] = formatDiagnostic(error).split('\n');
  expect(line.slice(mark.indexOf('^'), mark.lastIndexOf('^') + 1)).toBe('nope');
  expect(JSON.stringify(error).length).toBeLessThan(1200);
  for (const copy of [structuredClone(error), JSON.parse(JSON.stringify(error))])
    expect(formatDiagnostic(copy)).toBe(formatDiagnostic(error));
});

test('a missing import is given as data', async () => {
  const error = await firstError({
    'fees.xml': pkg(`<rate yields="fee">${ONE}</rate>`),
    'main.xml': pkg(reads('fee')),
  });
  expect(error.fix).toEqual({ import: '/fees' });
});

test('a mistake in a template is shown with the chain of applications', async () => {
  const error = await firstError(
    pkg(`<template name="_inner_" desc="Inner"><c:value-of name="nope" /></template>
      <template name="_outer_" desc="Outer"><t:inner /></template>
      <rate yields="total"><t:outer /></rate>`),
  );
  expect(error.labels.map(({ line, message }) => [line, message])).toEqual([
    [2, undefined],
    [3, 'in this application of `t:inner`'],
    [4, 'in this application of `t:outer`'],
  ]);
});

test('a mistake that shows inside the library is located at the application', async () => {
  const error = await firstError(
    pkg('<classify as="big" desc="Big">\n<t:match-gt on="nope" value="#1" /></classify>', {
      imports: ['/rater/core/vector/cmatch'],
    }),
  );
  expect(error.labels[0]).toMatchObject({ file: 'main.xml', line: 3 });
});

describe('help', () => {
  const fees = pkg(`<rate yields="policyFee">${ONE}</rate>`);
  test.each([
    [
      'a private import',
      {
        'fees.xml': fees,
        'all.xml': pkg('', { imports: ['fees'] }),
        'main.xml': pkg(reads('policyFee'), { imports: ['all'] }),
      },
      '<import package="/fees" />',
    ],
    [
      'a package that nothing imports',
      { 'common/fees.xml': fees, 'main.xml': pkg(reads('policyFee')) },
      '<import package="/common/fees" />',
    ],
    [
      'a table',
      { 'base-rate.csv': 'a,b\n1,2', 'main.xml': pkg(reads('BASE_RATE_RATE_TABLE_B')) },
      '<import package="/base-rate" />',
    ],
    [
      'a library template',
      pkg(`<yield><t:round>${ONE}</t:round></yield>`),
      '<import package="/rater/core/numeric/round" />',
    ],
    ['a misspelt import', { 'fees.xml': fees, 'main.xml': pkg('', { imports: ['fess'] }) }, '`fees`'],
    ['an import with its extension', { 'fees.xml': fees, 'main.xml': pkg('', { imports: ['fees.xml'] }) }, '`fees`'],
    ['two letters swapped', pkg(`<param name="area" type="float" desc="Area" />${reads('aera')}`), '`area`'],
    ['a class used as a value', pkg(reads('always')), '`alwaysTrue`'],
    ['a number without its #', pkg(reads('5')), '`#5`'],
    ['a forgotten prefix', pkg('<yield><sum /></yield>'), '`c:sum`'],
  ])('for %s', async (_name, files, help) => {
    expect((await firstError(files)).help).toContain(help);
  });
});

test.each([
  [
    'a file that is not well-formed',
    {
      'fees.xml': '<package><rate yields="policyFee"></package>',
      'main.xml': pkg(reads('policyFee'), { imports: ['fees'] }),
    },
  ],
  ['a failed application', pkg(`<t:nope yields="policyFee" />${reads('policyFee')}`)],
  ['a misspelt definition', pkg(`<parm name="area" type="float" />${reads('area')}`)],
  ['a misspelt operand', pkg('<yield><c:ceil><c:valueof name="x" /></c:ceil></yield>')],
])('%s is one error, and its users are not blamed', async (_name, files) => {
  expect(errorsOf(await compileFiles(files))).toHaveLength(1);
});

describe('warnings', () => {
  const VECTOR = '<param name="sizes" type="float" set="vector" desc="Sizes" />';
  const applied = (body, args = 'x="b"') =>
    `<template name="_it_" desc="It"><param name="@x@" desc="Any" />${body}</template><rate yields="total">${ONE}<t:it ${args} /></rate>`;

  test.each([
    ['style', '<param name="Area" type="float" desc="Area" />'],
    ['empty-rate', '<rate yields="total" />'],
    ['bad-default', '<param name="area" type="integer" default="many" desc="Area" />'],
    ['indexed-scalar', '<yield><c:value-of name="alwaysTrue" index="#0" /></yield>'],
    ['ignored-operand', `<yield><c:quotient>${ONE.repeat(3)}</c:quotient></yield>`],
    [
      'vector-as-number',
      `${VECTOR}<classify as="one" yields="isOne" desc="One"><match on="sizes" /></classify>${reads('isOne')}`,
    ],
    ['scalar-classes', `<rate-each class="always" yields="total" index="k">${ONE}</rate-each>`],
    ['stray-cmatch', '<yield><c:sum of="_CMATCH_" /></yield>'],
    ['absent-subject', '<classify as="odd" desc="Odd"><match on="float" /></classify>'],
    ['deprecated', `<yield><c:length-of><c:set>${ONE}</c:set></c:length-of></yield>`],
    ['no-effect', '<error>never raised</error>'],
    ['unused-template-param', applied('')],
    ['template-warning', applied('<warning><param-value name="@x@" /></warning>')],
    ['template-quirk', applied('<if name="@x@" prefix="a" />')],
    ['template-quirk', applied('<if name="@x@" lt="9" />', 'x="10"')],
    [
      'early-lookup',
      `<rate-each class="never" no="one" generates="feeEach" index="k" />${VECTOR}<classify as="one" desc="One"><match on="sizes" /></classify>
      <inline-template><for-each><sym-set name-prefix="fee" /></for-each></inline-template>`,
    ],
  ])('%s', async (code, body) => {
    const { diagnostics, code: rater } = await compileFiles(pkg(body));
    expect(diagnostics).toEqual([expect.objectContaining({ severity: 'warning', code })]);
    expect(rater).toBeDefined();
  });

  test('can be turned off or made errors, by code or all at once', async () => {
    const source = pkg('<param name="Area" type="float" desc="Area" /><rate yields="total" />');
    expect(await codesOf(source, { warnings: { style: 'off' } })).toEqual(['empty-rate']);
    expect(await codesOf(source, { warnings: { '*': 'off', style: 'warn' } })).toEqual(['style']);
    const refused = await compileFiles(source, { warnings: { 'empty-rate': 'error' } });
    expect([errorsOf(refused).map(({ code }) => code), refused.code]).toEqual([['empty-rate'], undefined]);
  });

  test('about the reference are on only when asked for, or in a project with its own library', async () => {
    const source = pkg(reads('#010'));
    expect(await codesOf(source)).toEqual([]);
    expect((await compileFiles(source, { compat: true })).diagnostics).toEqual([
      expect.objectContaining({ code: 'compat-numeral', compat: true }),
    ]);
    const base = readFileSync(new URL('../packages/stdlib/core/base.xml', import.meta.url));
    expect(await codesOf({ 'main.xml': source, 'rater/core/base.xml': base })).toEqual(['compat-numeral']);
    expect(await codesOf({ 'main.xml': source, 'rater/core/base.xml': base }, { compat: false })).toEqual([]);
  });
});

describe("a project's own library", () => {
  const library = (body) => ({ 'rater/core/base.xml': pkg(body).replace(/<import[^>]*>/, '') });

  test('may leave `sym` on a rate-each, and the name of an extern, to a param that is empty', async () => {
    const files =
      library(`<template name="_rate-each_" desc="Stand-in"><param name="@class@" /><param name="@index@" /><param name="@yields@" /></template>
      <template name="_optional_" desc="Optional parts"><param name="@sym@"><text /></param><param name="@name@"><text /></param>
        <extern name="@name@" type="rate" dtype="float" dim="0" /><rate-each class="any" index="k" yields="total" sym="@sym@" />
      </template>`);
    expect(await codesOf({ ...files, 'main.xml': pkg('<t:optional />') })).toEqual([]);
  });
});

test('an error still lists what was read and looked for', async () => {
  const { files } = await compileFiles(pkg('', { imports: ['rates'] }));
  expect(files).toEqual(
    expect.arrayContaining(['main.xml', 'rates.xml', 'rates.csv', 'rates.xlsx'].map((file) => `${ROOT}/${file}`)),
  );
});

test('the manual lists every code, and no other', () => {
  const folder = new URL('../packages/compiler/src/diagnostics/catalogue/', import.meta.url);
  const catalogue = readdirSync(folder)
    .map((file) => readFileSync(new URL(file, folder), 'utf8'))
    .join('');
  const codes = [...catalogue.matchAll(/(?:(?:error|warning|compat)\)?\(\s*|=> \[)'([a-z-]+)',/g)].map(
    ([, code]) => code,
  );
  const manual = readFileSync(new URL('../docs/diagnostics.md', import.meta.url), 'utf8');
  expect(new Set([...manual.matchAll(/^\| `([a-z-]+)` +\|/gm)].map(([, code]) => code))).toEqual(new Set(codes));
});

test.each([
  ['a table that is not imported', 'base-rate', 'rate', [], '<import package="/tables/base-rate" />'],
  ['a table named by its path', 'tables/base-rate', 'rate', ['tables/base-rate'], 'without folder'],
  ['a misspelt column', 'base-rate', 'rates', ['tables/base-rate'], '`zone` and `rate`'],
])('a query of %s is one error', async (_name, table, field, imports, help) => {
  const query = `<t:query-first-field table="${table}" field="${field}"><t:where-eq field="zone">${ONE}</t:where-eq></t:query-first-field>`;
  const { diagnostics } = await compileFiles({
    'tables/base-rate.csv': 'zone,rate\n1,2',
    'main.xml': pkg(`<yield>${query}</yield>`, { imports: ['/rater/core/vector/table', ...imports] }),
  });
  expect(diagnostics).toEqual([expect.objectContaining({ code: 'unknown-name', help: expect.stringContaining(help) })]);
});

test.each([
  ['a number without its #', reads('100'), 'unknown-name'],
  ['a forgotten index', `<param name="area" type="float" set="vector" desc="Area" />${reads('area')}`, 'missing-index'],
])('%s draws no warning beside its error', async (_name, body, code) => {
  expect(await codesOf(pkg(body))).toEqual([code]);
});

describe('warns where the reference loses', () => {
  const warningsOf = async (body, imports) =>
    (await compileFiles(pkg(body, { imports }), { compat: true })).diagnostics.map(({ code, labels }) => [
      code,
      labels[0].line,
    ]);

  test('the items of a union in a union', async () => {
    const member = (name, value) =>
      `<typedef name="${name}" desc="Kind"><enum type="integer"><item name="${name.toUpperCase()}" value="${value}" desc="Item" /></enum></typedef>`;
    const union = (name, members) => `<typedef name="${name}" desc="Kinds"><union>${members}</union></typedef>`;
    const matches = (type) => `<classify as="in-${type}" desc="Hit"><match on="CC" anyOf="${type}" /></classify>`;
    const types = union('outer', member('aa', 1) + union('inner', member('bb', 2) + member('cc', 3)));
    expect(await warningsOf(`${types}\n${matches('inner')}\n${matches('outer')}`)).toEqual([['compat-match', 4]]);
  });

  test.each([
    ['rate-each', [['compat-sym-set', 4]]],
    ['t:rate-each', []],
  ])('the generator of a `%s` earlier in a sequence', async (tag, warnings) => {
    const body = `<expand-sequence>
      <expand-group><${tag} class="length1" index="k" generates="partOne">${ONE}</${tag}></expand-group>
      <expand-group><rate yields="total"><c:sum><inline-template><for-each><sym-set type="gen" name-prefix="part" /></for-each>
        <c:sum of="@sym_name@" /></inline-template></c:sum></rate></expand-group>
    </expand-sequence>`;
    expect(await warningsOf(body, ['/rater/core/dummy'])).toEqual(warnings);
  });

  describe('the order of two terminating classes', () => {
    const PRELUDE = `<param name="age" type="integer" default="0" desc="Age" /><param name="ages" type="integer" set="vector" default="0" desc="Ages" /><template name="_refuse_" desc="Refusal"><param name="@as@" desc="Name" /><param name="@values@" desc="Matches" /><classify as="@as@" desc="Refused" terminate="true"><param-copy name="@values@" /></classify></template>`;
    const match = (test, value, on = 'age') =>
      `<match on="${on}"><c:${test}><c:const value="${value}" desc="Limit" /></c:${test}></match>`;
    const made = (name, matches = '') => `<t:refuse as="${name}">${matches}</t:refuse>`;
    const written = (name) => `<classify as="${name}" desc="Refused" terminate="true" />`;
    const inline = (name) =>
      `<inline-template><for-each><set as="${name}" /></for-each>${written('@as@')}</inline-template>`;
    const sequence = (...elements) => `<expand-sequence>${elements.join('')}</expand-sequence>`;
    const rivals = (first, second) => sequence(made('one', first)) + made('two', second);

    test.each([
      ['one is made in a sequence and one beside it', rivals(), true],
      ['an inline template in a sequence stands above a written one', sequence(inline('one')) + written('two'), true],
      ['their ranges meet', rivals(match('lte', 18), match('gte', 18)), true],
      ['their ranges overlap', rivals(match('lt', 19), match('gt', 18)), true],
      ['they can hold at two indexes', rivals(match('lt', 18, 'ages'), match('gt', 80, 'ages')), true],
      ['only a branch conflicts', rivals(match('lt', 18), `<any>${match('gt', 80) + match('eq', 5)}</any>`), true],
      ['their ranges are apart', rivals(match('lt', 18), match('gte', 18)), false],
      ['they ask for different values', rivals(match('eq', 1), match('eq', 2)), false],
      ['there is no sequence', made('one') + made('two'), false],
      ['the sequence holds neither', made('one') + sequence(`<rate yields="fee">${ONE}</rate>`) + made('two'), false],
      ['they are elements of one sequence', sequence(made('one'), made('two')), false],
      ['both are written out', sequence(written('one')) + written('two'), false],
      ['one is written out and a `t:` application makes the other', sequence(made('one')) + written('two'), false],
    ])('if %s', async (_, body, isInDoubt) => {
      const codes = (await warningsOf(PRELUDE + body)).map(([code]) => code);
      expect(codes).toEqual(isInDoubt ? ['compat-termination'] : []);
    });
  });
});

test('an empty `yield` draws a warning', async () => {
  expect((await compileFiles(pkg('<yield />'))).diagnostics).toMatchObject([
    { code: 'empty-rate', labels: [{ line: 2 }] },
  ]);
});

test('a class that a default cannot find is shown in the template and at the application', async () => {
  const error = await firstError(
    pkg(`<template name="_holds_" desc="Holds"><param name="@class@" desc="Class" />
      <param name="@value@" desc="Its value"><param-class-to-yields name="@class@" /></param>
      <c:value-of name="@value@" /></template>
      <yield><t:holds class="nope" /></yield>`),
  );
  expect([error.code, error.labels.map(({ line }) => line)]).toEqual(['unknown-class', [3, 5]]);
});
