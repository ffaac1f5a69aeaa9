// Past a limit the answer is a located error. Below the limits, nothing may run out of stack.
import { describe, expect, test } from 'vitest';
import { LIMITS } from '../packages/compiler/src/limits.ts';
import { compileFiles, errorsOf, loadRater, pkg } from './support/raters.ts';

const ONE = '<c:value-of name="#1" />';
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('\n');
const nested = (depth, open, close, inner = ONE) => open.repeat(depth) + inner + close.repeat(depth);
const template = (body) =>
  `<template name="_grow_" desc="Grow"><param name="@x@" desc="Text" /><param name="@values@" desc="Body" />${body}</template>`;
const COPY = '<param-copy name="@values@" />';
const entities = times(12, (i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`);

test.each([
  ['a file that is too large', pkg(' '.repeat(LIMITS.xmlBytes)), 'larger than'],
  ['elements nested too deeply', pkg(`<yield>${nested(100_000, '<c:ceil>', '</c:ceil>')}</yield>`), 'levels deep'],
  [
    'entities that multiply in text',
    `<!DOCTYPE package [<!ENTITY e0 "ha">${entities}]>${pkg('&e12;')}`,
    'entities expand',
  ],
  [
    'entities that multiply in a value',
    `<!DOCTYPE package [<!ENTITY e0 "">${entities}]>${pkg('<section title="&e12;" />')}`,
    'entities expand',
  ],
  ['a template that never ends', pkg(`${template('<t:grow />')}<t:grow />`), '`_grow_` nest more than'],
  [
    'a template that never ends in sequences',
    pkg(`${template('<expand-sequence><t:grow /></expand-sequence>')}<t:grow />`),
    '`_grow_` nest more than',
  ],
  ['a template that doubles its applications', pkg(`${template('<t:grow /><t:grow />')}<t:grow />`), 'elements'],
  ['a template that doubles its text', pkg(`${template('<t:grow x="{@x@}{@x@}" />')}<t:grow x="a" />`), 'characters'],
  [
    'a template that doubles its body',
    pkg(`${template(`<t:grow><c:sum>${COPY}${COPY}</c:sum></t:grow>`)}<t:grow>${ONE}</t:grow>`),
    'elements',
  ],
  [
    'a template that nests without end',
    pkg(`${template('<c:ceil><t:grow /></c:ceil>')}<yield><t:grow /></yield>`),
    'levels deep',
  ],
])('%s is a located error', async (_name, source, words) => {
  const errors = errorsOf(await compileFiles(source));
  expect(errors).toEqual([expect.objectContaining({ code: 'limit', message: expect.stringContaining(words) })]);
  expect(errors[0].labels[0].file).toBe('main.xml');
});

describe('within the limits', () => {
  const WHEN = '<c:when name="TRUE" />';
  const LOCAL = `<c:values><c:value name="x" type="float" desc="One">${ONE}</c:value></c:values>`;
  const room = LIMITS.nesting - 10;

  test.each([
    ['roundings', nested(room, '<c:ceil>', '</c:ceil>')],
    ['products', nested(room, `<c:product><c:value-of name="alwaysTrue" />`, '</c:product>')],
    ['cases', nested(room / 2, `<c:cases><c:case>${WHEN}`, '</c:case></c:cases>')],
    ['bindings', nested(room, `<c:let>${LOCAL}`, '</c:let>')],
    ['loops', nested(room, '<c:sum of="VEC1">', '</c:sum>')],
  ])('%s nest as deeply as is allowed', async (_name, body) => {
    const { rater } = await loadRater(pkg(`<yield>${body}</yield>`, { imports: ['/rater/core/dummy'] }));
    expect(rater().premium).toBe(1);
  });

  test('groups nest as deeply as is allowed', async () => {
    const groups = nested(room, '<any><match on="VEC2" value="#2" />', '</any>', '<match on="VEC1" />');
    const { rater } = await loadRater(
      pkg(`<classify as="deep" yields="isDeep" desc="Deep">${groups}</classify>`, { imports: ['/rater/core/dummy'] }),
    );
    expect(rater().vars.isDeep).toEqual([1, 1]);
  });

  test('a chain of 20,000 rates and one of 5,000 classes', async () => {
    const rates = times(
      20_000,
      (i) => `<rate yields="r${i}"><c:sum><c:value-of name="r${i + 1}" />${ONE}</c:sum></rate>`,
    );
    const classes = times(
      5000,
      (i) =>
        `<classify as="c${i}" yields="is${i}" desc="Link"><match on="${i < 4999 ? `is${i + 1}` : 'TRUE'}" /></classify>`,
    );
    const { rater } = await loadRater(
      pkg(
        `${rates}${classes}<rate yields="r20000"><c:value-of name="is0" /></rate><yield><c:value-of name="r0" /></yield>`,
      ),
    );
    expect(rater().premium).toBe(20_001);
  });

  test('a chain of 5,000 packages that each pass the next on', async () => {
    const files = {
      'main.xml': pkg('<yield><c:value-of name="r0" /></yield>', { imports: ['p0'] }),
      'p5000.xml': pkg(`<rate yields="r5000">${ONE}</rate>`),
    };
    for (let i = 0; i < 5000; i++) {
      const body = `<rate yields="r${i}"><c:sum><c:value-of name="r${i + 1}" />${ONE}</c:sum></rate>`;
      files[`p${i}.xml`] = pkg(`<import package="p${i + 1}" export="true" />${body}`);
    }
    expect((await loadRater(files)).rater().premium).toBe(5001);
  });

  test('5,000 cases, terms and matches', async () => {
    const { rater } = await loadRater(
      pkg(`<param name="n" type="integer" desc="Key" /><param name="ns" type="integer" set="vector" desc="Keys" />
        <classify as="even" yields="isEven" any="true" desc="Even">${times(5000, (i) => `<match on="ns" value="#${2 * i}" />`)}</classify>
        <rate yields="picked"><c:cases>${times(5000, (i) => `<c:case><c:when name="n"><c:eq><c:value-of name="#${i}" /></c:eq></c:when><c:value-of name="#${2 * i}" /></c:case>`)}</c:cases></rate>
        <yield><c:sum>${times(5000, () => '<c:value-of name="n" />')}</c:sum></yield>`),
    );
    expect(rater({ n: 4321, ns: [9998, 7] })).toMatchObject({
      premium: 5000 * 4321,
      vars: { picked: 8642, isEven: [1, 0] },
    });
  });

  test('a table of a million rows, for a quote of 10,000 locations', async () => {
    const { rater } = await loadRater({
      'zones.csv': `zip,rate\n${times(1_000_000, (i) => `${i},${i % 7}`)}`,
      'main.xml': pkg(
        `<param name="zip" type="integer" set="vector" desc="Zip" />
        <classify as="site" desc="Site"><match on="zip" anyOf="integer" /><match on="zip"><c:gt><c:value-of name="#0" /></c:gt></match></classify>
        <rate-each class="site" yields="total" index="k">
          <t:query-first-field table="zones" field="rate"><t:where-eq field="zip"><c:value-of name="zip" index="k" /></t:where-eq></t:query-first-field>
        </rate-each>
        <yield><c:value-of name="total" /></yield>`,
        { imports: ['zones', '/rater/core/vector/table'] },
      ),
    });
    const zip = Array.from({ length: 10_000 }, (_, i) => i * 100);
    expect(rater({ zip }).premium).toBe(zip.reduce((total, code) => total + (code % 7), 0));
  });
});

describe('recursion', () => {
  const functionOf = (
    name,
    body,
    flag = '',
  ) => `<function name="${name}" desc="Count down"><param name="n" type="float" desc="Left" />${flag}
    <c:cases><c:case><c:when name="n"><c:eq><c:value-of name="#0" /></c:eq></c:when>${ONE}</c:case><c:otherwise>${body}</c:otherwise></c:cases></function>`;
  const LESS = '<c:arg name="n"><c:sum><c:value-of name="n" /><c:value-of name="#-1" /></c:sum></c:arg>';
  const program = (functions) =>
    pkg(
      `<param name="start" type="float" desc="Start" />${functions}<yield><c:apply name="spiral" n="start" /></yield>`,
    );

  test.each([
    ['plain', functionOf('spiral', `<c:sum>${ONE}<c:recurse>${LESS}</c:recurse></c:sum>`), 5000, 5001],
    [
      'with a recursive helper',
      functionOf('helper', `<c:recurse>${LESS}</c:recurse>`) +
        functionOf('spiral', `<c:sum><c:apply name="helper" n="#9" /><c:recurse>${LESS}</c:recurse></c:sum>`),
      3,
      4,
    ],
    [
      'guided',
      functionOf(
        'spiral',
        `<c:recurse __experimental_guided_tco="TRUE">${LESS}</c:recurse>`,
        '<param name="__experimental_guided_tco" type="float" desc="Flag" />',
      ),
      200_000,
      1,
    ],
  ])(
    'that runs away (%s) throws an error that names the function, and the next call works',
    async (_name, functions, start, premium) => {
      const { rater } = await loadRater(program(functions));
      expect(() => rater({ start: -1 })).toThrow('`spiral` recurses too deeply');
      expect(rater({ start }).premium).toBe(premium);
    },
  );
});
