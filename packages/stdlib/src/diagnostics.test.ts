import { expect, test } from 'vitest';
import { compileFiles, pkg } from '../../../tests/support/raters.ts';

const DEFINITIONS = `
  <param name="fee" type="float" desc="Fee" />
  <param name="area" type="float" set="vector" desc="Areas" />
  <param name="grid" type="float" set="matrix" desc="Grid" />
  <const name="RATES_RATE_TABLE" type="float" values="100, 1; 200, 2; 400, 4;" desc="Rates" />
  <const name="RATES_RATE_TABLE_KEY" value="0" desc="Key" />
  <const name="RATES_RATE_TABLE_KEY_IS_SEQ" value="1" desc="Sorted" />
  <const name="RATES_RATE_TABLE_RATE" value="1" desc="Rate" />
  <classify as="built" desc="Built"><match on="area" /></classify>`.replaceAll('\n', '');

const ONE = '<c:value-of name="#1" />';
const rate = (calculation: string) => `<rate yields="result">${calculation}</rate>`;
const query = (condition: string) =>
  rate(`<t:query-first-field table="rates" field="rate">${condition}</t:query-first-field>`);
const each = (template: string, attributes: string, body = ONE) =>
  `<t:${template} class="built" desc="Item" ${attributes}>${body}</t:${template}>`;

/** The line on which `diagnose` puts the code under test. */
const LINE = 3;

async function diagnose(packages: string, code: string) {
  const imports = packages.split(' ').map((name) => `/rater/core/${name}`);
  const { diagnostics } = await compileFiles(pkg(`${DEFINITIONS}\n${code}`, { imports }));
  return diagnostics.map(({ severity, message, help = '', labels }) => ({
    severity,
    text: [message, help, ...labels.map((label) => label.message)].join('\n'),
    isAtApplication: labels.some(({ file, line }) => file === 'main.xml' && line === LINE),
  }));
}

test.each([
  ['a premium without an index', 'insurance', each('premium', 'generates="premFire"'), 'index'],
  [
    'a premium rounded up from two children',
    'insurance',
    each('premium', 'generates="premFire" index="k" round="up"', ONE + ONE),
    'ceil',
  ],
  [
    'a premium rounded down from two children',
    'insurance',
    each('premium', 'generates="premFire" index="k" round="down"', ONE + ONE),
    'floor',
  ],
  ['a credit without a name', 'insurance', each('credit', 'index="k"'), 'generates'],
  [
    'a debit without a description',
    'insurance',
    `<t:debit class="built" yields="debitAge" index="k">${ONE}</t:debit>`,
    'debitAge',
  ],
  [
    'a debit that allows negatives',
    'insurance',
    each('debit', 'yields="debitAge" index="k" allow-negative="true"'),
    'allow-negative',
  ],
  ['a param with a numeric dim', 'param', '<t:param name="floors" type="integer" dim="1" desc="Floors" />', 'floors'],
  ['a counter that never prints as its end', 'tplgen', '<t:for-each-n start="1" end="3.0" step="1" />', 'for-each-n'],
  ['a counter that passes its end', 'tplgen', '<t:for-each-n start="1" end="4" step="2" />', 'for-each-n'],
  ['a counter without an end', 'tplgen', '<t:for-each-n start="1" step="1" />', 'end'],
  ['a vector of no elements', 'vector/stub', '<t:n-vector n="0" name="NONE" />', 'n-vector'],
  [
    'a result without a given',
    'test/spec',
    '<t:it desc="is lost"><t:expect><t:match-result /></t:expect></t:it>',
    'given',
  ],
  [
    'a function that is needed and not imported',
    'numeric/percent',
    '<t:percent-of-set class="built" of="area" percent="1" generates="share" />',
    'round',
  ],
  [
    'a use of a dropped definition',
    'symbol',
    `<t:if-defined name="x"><rate yields="gone" /></t:if-defined>${rate('<c:value-of name="gone" />')}`,
    'gone',
  ],
  [
    'an endpoint on its own',
    'numeric/convert',
    rate('<c:cases><t:endpoint value="1" map="fee" /></c:cases>'),
    'map-interval',
  ],
  ['a column on its own', 'vector/table', '<t:table-column name="key" index="0" />', 'create-table'],
  ['a query without a table', 'vector/table', rate('<t:query-first-field field="rate" />'), 'table'],
  ['a condition without a column', 'vector/table', query(`<t:where-eq>${ONE}</t:where-eq>`), 'field'],
  ['a word as `sequential`', 'vector/table', query(`<t:where field="key" sequential="true">${ONE}</t:where>`), 'true'],
  [
    '`sequential` with a fixed operator',
    'vector/table',
    query(`<t:where-eq field="key" sequential="1">${ONE}</t:where-eq>`),
    'sequential',
  ],
  [
    'a repetition with an empty index',
    'vector/common',
    '<t:repeat-value class="built" value="area" generates="copy" index="" />',
    'index',
  ],
  [
    'an unfolding with no rows',
    'vector/fold',
    '<t:unfold-vector-grouped src="area" grouping="area" generates="rows" />',
    'class',
  ],
])('refuses %s', async (_, packages, code, mention) => {
  expect(await diagnose(packages, code)).toContainEqual({
    severity: 'error',
    text: expect.stringContaining(mention),
    isAtApplication: true,
  });
});

test.each([
  ['work that is left', 'base', '<t:todo desc="Add the coastal load" />', 'Add the coastal load'],
  ['work that is left unnamed', 'base', '<t:todo />', 'TODO'],
  ['an ignored block', 'base', `<t:ignore desc="Retired">${ONE}</t:ignore>`, 'Retired'],
  ['the feature flag', 'base', '<t:use-new-classification-system />', 'obsolete'],
  ['`set` on a param', 'param', '<t:param name="floors" type="integer" set="vector" desc="Floors" />', 'dim'],
  ['a premium without its prefix', 'insurance', each('premium', 'yields="fire" index="k"'), '`prem`'],
  ['a factor without its prefix', 'insurance', each('factor', 'generates="age" index="k"'), '`factor`'],
  ['a debit without its prefix', 'insurance', each('debit', 'yields="factorAge" index="k"'), '`debit`'],
  ['the old name of a condition', 'vector/table', query(`<t:when field="key">${ONE}</t:when>`), 'deprecated'],
  [
    'a vector as the value of a condition',
    'vector/table',
    query('<t:where-eq field="key"><c:value-of name="area" /></t:where-eq>'),
    'vector',
  ],
  [
    'a vector among the values of a maximum',
    'vector/minmax',
    rate('<t:maxreduce><c:value-of name="area" /></t:maxreduce>'),
    'vector',
  ],
  [
    'a vector among the values of a minimum',
    'vector/minmax',
    rate('<t:minreduce><c:value-of name="area" /></t:minreduce>'),
    'vector',
  ],
  [
    'the match vector of a scalar class',
    'vector/cmatch',
    '<t:cmatch-to-vector class="always" generates="none" />',
    'scalar',
  ],
  ['the count of a scalar class', 'vector/cmatch', '<t:cmatch-count class="always" yields="none" />', 'scalar'],
  [
    'a vector class of scalars',
    'vector/cmatch',
    '<t:classify-vector as="paid" desc="Paid"><match on="fee" /></t:classify-vector>',
    'scalar',
  ],
  [
    'the repetition of a scalar',
    'vector/common',
    '<t:repeat-value class="built" value="fee" generates="copy" />',
    'scalar',
  ],
  [
    'a matrix named as a vector',
    'vector/define',
    '<t:define-vector generates="flat" desc="Flat"><c:value-of name="grid" /></t:define-vector>',
    'vector',
  ],
  [
    'a gap in the keys of an interpolation',
    'vector/interpolate vector/table numeric/round',
    rate('<t:interpolate-query-field table="rates" field="rate" key="key" step="#100" actual="fee" />'),
    '300',
  ],
])('warns once of %s', async (_, packages, code, mention) => {
  expect(await diagnose(packages, code)).toEqual([
    { severity: 'warning', text: expect.stringContaining(mention), isAtApplication: true },
  ]);
});

test('warns of a repetition with both a value and a body', async () => {
  const code = `<t:repeat-value class="built" value="area" generates="copy">${ONE}</t:repeat-value>`;
  expect(await diagnose('vector/common', code)).toEqual([
    { severity: 'warning', text: expect.stringContaining('is ignored'), isAtApplication: true },
  ]);
});

test.each([
  [
    'a premium',
    'insurance',
    each('premium', 'generates="premFire" yields="premFireTotal" index="k" round="cent" sym="P"'),
  ],
  ['a credit with a default', 'insurance', each('credit', 'generates="creditAge" index="k" default="0.5"')],
  ['the truth of scalar classes', 'vector/cmatch', '<t:cmatch-to-scalar class="always" yields="truth" />'],
  [
    'a scalar class of scalars',
    'vector/cmatch',
    '<t:classify-scalar as="paid" desc="Paid"><match on="fee" /></t:classify-scalar>',
  ],
  [
    'the maximum of one vector',
    'vector/minmax',
    rate('<t:maxreduce isvector="true"><c:value-of name="area" /></t:maxreduce>'),
  ],
  ['the repetition of a vector', 'vector/common', '<t:repeat-value class="built" value="area" generates="copy" />'],
  ['a query', 'vector/table', query('<t:where-gte field="key"><c:value-of name="fee" /></t:where-gte>')],
  [
    'a specification',
    'test/spec',
    '<t:describe name="fee"><t:it desc="is one"><t:given name="fee" /><t:expect><t:match-result /></t:expect></t:it></t:describe>',
  ],
])('says nothing of %s', async (_, packages, code) => {
  expect(await diagnose(packages, code)).toEqual([]);
});
