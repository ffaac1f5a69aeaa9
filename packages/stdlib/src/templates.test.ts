import { describe, expect, test } from 'vitest';
import { loadRater, pkg } from '../../../tests/support/raters.ts';

const DEFINITIONS = `
  <param name="fee" type="float" desc="Fee" />
  <param name="area" type="float" set="vector" desc="Areas" />
  <classify as="built" yields="isBuilt" desc="Built">
    <match on="area"><c:gt><c:value-of name="#0" /></c:gt></match>
  </classify>`;

const read = (name: string) => `<c:value-of name="${name}" />`;

async function raterOf(packages: string, code: string) {
  const imports = packages.split(' ').map((name) => `/rater/core/${name}`);
  return (await loadRater(pkg(DEFINITIONS + code, { imports }))).default;
}

async function resultOf(packages: string, calculation: string, input = {}) {
  return (await raterOf(packages, `<rate yields="result">${calculation}</rate>`))(input).vars.result;
}

describe('assertions', () => {
  test('collapse the white space of the message, and keep the rest of it', async () => {
    const rater = await raterOf(
      'assert',
      '<t:assert failure="Write  to a@b.example  {now}"><match on="fee" /></t:assert>',
    );
    expect(() => rater({})).toThrow('Write to a@b.example {now}');
  });

  test('name their classes after one id', async () => {
    const rater = await raterOf('assert', '<t:assert><match on="fee" /></t:assert>');
    const { classes } = rater({}, false);
    const id = Object.keys(classes)
      .find((name) => name.startsWith('-assert-'))
      .slice('-assert-'.length);
    expect(classes).toMatchObject({ [`-assert-${id}`]: true, [`-nassert-${id}`]: false });
  });

  test.each([
    ['', 'Assertion (assertion result)'],
    ['failure="No fee"', 'No fee (assertion result)'],
    ['failure="No fee" neg-desc="Has a fee"', 'Has a fee'],
  ])('with %j describe the passing class as %j', async (attributes, description) => {
    const rater = await raterOf('assert', `<t:assert neg-as="paid" ${attributes}><match on="fee" /></t:assert>`);
    expect(rater.classify.desc.paid).toBe(description);
  });

  test('wait for a class that a later template defines', async () => {
    const rater = await raterOf(
      'assert',
      `<t:assert class="paid" failure="Unbuilt"><t:match-class name="built" /></t:assert>
       <t:vector-to-class name="fee" as="paid" />`,
    );
    expect(() => rater({ fee: 0 })).not.toThrow();
    expect(() => rater({ fee: 1 })).toThrow('Unbuilt');
  });
});

describe('insurance', () => {
  const factor = (attributes: string) =>
    `<t:factor class="built" index="k" desc="Age" generates="factorAge" ${attributes}>${read('fee')}</t:factor>`;

  test.each([
    ['1.5', 1.5],
    ['.5', 0.5],
    ['-2', -2],
    ['+3', 3],
    ['#1k', 1000],
    ['TRUE', 1],
    ['_isOne', 1],
  ])('the default %s of a factor is %d', async (written, value) => {
    const code = `<rate yields="_isOne">${read('#1')}</rate>${factor(`default="${written}" allow-negative="true"`)}`;
    expect((await raterOf('insurance', code))({ area: [1] }).vars.factorAge).toEqual([value]);
  });

  test('the premium switches do not lift the checks of a factor', async () => {
    const rater = await raterOf('insurance', factor(''));
    const switches = { assert_ignore_premium_zero: 1, assert_ignore_premium_negative: 1 };
    expect(() => rater({ area: [1], fee: 0, ...switches })).toThrow(
      'factorAge must not yield a value of 0 for any index',
    );
    expect(() => rater({ area: [1], fee: -1, ...switches })).toThrow('factorAge must not yield a negative value');
  });

  test('a total that is not written is not checked', async () => {
    const credit = `<t:credit class="built" index="k" desc="Alarm" generates="creditAlarm">${read('#0.75')}</t:credit>`;
    expect((await raterOf('insurance', credit))({ area: [1, 1] }).vars._creditAlarm).toBe(1.5);
  });
});

test('unset params of a wrapping template stay unset', async () => {
  const rater = await raterOf(
    'insurance when',
    `<template name="_charge_" desc="Charge">
      <param name="@generates@" desc="Name" /><param name="@yields@" desc="Total" />
      <param name="@no@" desc="Exclusion" /><param name="@index@" desc="Index" />
      <t:premium class="built" no="@no@" index="k" desc="Charge" generates="@generates@" yields="@yields@">
        ${read('fee')}<t:when-gt name="fee" index="@index@" value="#0" />
      </t:premium>
    </template>
    <t:charge generates="premEach" /><t:charge yields="premTotal" />`,
  );
  expect(rater({ area: [1, 1], fee: 3 }).vars).toMatchObject({ premEach: [3, 3], _premEach: 6, premTotal: 6 });
});

test('a nested map set inherits neither the index nor the default of the outer one', async () => {
  const calculation = `<t:map-set name="area" index="#1" default="9">
    <c:case>
      <c:when name="fee" />
      <t:map-set name="fee"><t:map from="#2" value="20" /><t:map-else value="30" /></t:map-set>
    </c:case>
    <t:map from="#5" value="50" />
  </t:map-set>`;
  expect(await resultOf('map', calculation, { fee: 2 })).toBe(20);
  expect(await resultOf('map', calculation, { fee: 3 })).toBe(30);
  expect(await resultOf('map', calculation, { area: [0, 5] })).toBe(50);
});

test.each([
  [
    'numeric/round',
    `<t:let-round name="#7" step="#0" high="up" low="down" nearest="near"><c:sum>${read('up')}${read('down')}${read('near')}</c:sum></t:let-round>`,
    0,
  ],
  ['numeric/percent', '<t:ptor name="#50" value="10" difference="yes" negate="1" />', 0.5],
  ['vector/common', '<t:map-value from="#1" using="area" />', 5],
  ['vector/minmax', `<t:maxreduce isvector="true">${read('area')}<c:vector>${read('#99')}</c:vector></t:maxreduce>`, 5],
  ['vector/minmax', '<t:minreduce />', 0],
  [
    'vector/interpolate numeric/common',
    `<t:interpolate low="#0" high="#4" actual="#1">${read('area')}${read('#99')}</t:interpolate>`,
    2,
  ],
])('with %s, %s is %d', async (packages, calculation, value) => {
  expect(await resultOf(packages, calculation, { area: [1, 5] })).toBe(value);
});

test('arguments and bodies may read globals with the names that a loop would choose', async () => {
  const rater = await raterOf(
    'vector/define vector/arithmetic',
    `<param name="value" type="float" set="vector" desc="Values" /><param name="k" type="float" set="vector" desc="More" />
     <t:define-vector generates="copy" desc="Copy">${read('value')}</t:define-vector>
     <t:vadd a="value" b="k" into="both" />`,
  );
  expect(rater({ value: [1, 2], k: [10, 20] }).vars).toMatchObject({ copy: [1, 2], both: [11, 22] });
});

test('a list template takes one expression, and passes the other params on unchanged', async () => {
  const rater = await raterOf(
    'vector/list vector/define',
    `<function name="halves" desc="Halves">
      <param name="list" type="float" set="vector" desc="Elements" /><param name="end" type="float" set="vector" desc="End" />
      <t:cons-until-empty set="list" car="end" base="end">
        <c:quotient>${read('end')}${read('#2')}</c:quotient>${read('#99')}
      </t:cons-until-empty>
    </function>
    <t:define-vector generates="result" desc="Result"><c:apply name="halves" list="area" end="area" /></t:define-vector>`,
  );
  expect(rater({ area: [2, 4] }).vars.result).toEqual([1, 2, 2, 4]);
});

describe('tables', () => {
  const table = (name: string, data: string) =>
    `<t:create-table name="${name}"><t:table-column name="key" index="0" /><t:table-rows data="${data}" /></t:create-table>`;
  const keys = (name: string) =>
    `<t:define-vector generates="keys" desc="Keys"><t:query-field table="${name}" field="key" /></t:define-vector>`;

  test('blank data is a table without rows', async () => {
    expect((await raterOf('vector/table vector/define', table('none', '') + keys('none')))({}).vars.keys).toEqual([]);
  });

  test('only ASCII letters and dashes change in the name of a constant', async () => {
    const code = `${table('größe-a_b', '7;')}<rate yields="rows"><c:length-of>${read('GRößE_A_B_RATE_TABLE')}</c:length-of></rate>`;
    expect((await raterOf('vector/table', code))({}).vars.rows).toBe(1);
  });

  test('rows may come from a loop', async () => {
    const code = `<t:create-table name="steps">
      <t:table-column name="key" index="0" />
      <t:table-rows>
        <t:for-each-n start="2" end="6" step="2"><t:table-row><t:table-value const="@current_n@" /></t:table-row></t:for-each-n>
      </t:table-rows>
    </t:create-table>`;
    expect((await raterOf('vector/table vector/define tplgen', code + keys('steps')))({}).vars.keys).toEqual([2, 4, 6]);
  });
});
