import { viewOfProgram } from '@tame/compiler';
import { describe, expect, test } from 'vitest';
import { pkg } from '../../../../tests/support/raters.ts';
import { programOf } from '../testing/programs.ts';
import { SHOP } from '../testing/shop.ts';
import { buildPageData } from './build.ts';

/** The model as the page receives it, with look-ups by name. */
async function modelOf(files) {
  const model = JSON.parse(JSON.stringify(buildPageData(viewOfProgram(await programOf(files)))));
  const named = (name) => model.definitions.find((definition) => definition.name === name);
  const names = (ids) => ids.map((id) => model.definitions.find((definition) => definition.id === id).name);
  return { ...model, names, named };
}

describe('the shop rater', async () => {
  const { title, packages, definitions, names, named } = await modelOf(SHOP);

  test('lists the entry, then its packages, then the library', () => {
    expect(title).toBe('Shop cover');
    expect(packages.slice(0, 3).map(({ path }) => path)).toEqual(['main.xml', 'lines/risk.xml', 'lines/roof-rate.csv']);
    expect(packages.slice(3).every(({ isLibrary }) => isLibrary)).toBe(true);
  });

  test('keeps prose and sections, with each definition where it is written', () => {
    const outline = packages[0].outline.map(
      ({ text, paragraphs, ids }) => text ?? paragraphs?.join('|') ?? names(ids).join(),
    );
    expect(outline.slice(0, 3)).toEqual([
      'Cover for small shops, by floor area.|It has a second paragraph.',
      'Underwriting',
      'building',
    ]);
    expect(outline[outline.indexOf('Straw burns.') + 1]).toBe('_rateRoof,rateRoof');
  });

  test('names what is defined and not linked', () => {
    expect(named('FORGOTTEN')).toBeUndefined();
    expect(packages[1].unused).toEqual(['FORGOTTEN']);
    expect(packages[2].unused).toEqual([]);
  });

  test('describes params and types', () => {
    expect(named('roof')).toMatchObject({ kind: 'param', dim: 1, default: 1, type: 'roofType', package: 1 });
    expect(named('timestamp_year').default).toBeUndefined();
    expect(named('roofType').words.map(([, name]) => name)).toEqual(['ROOF_TILE', 'ROOF_STRAW']);
    expect(named('ROOF_TILE')).toMatchObject({ kind: 'item', parent: 'roofType' });
  });

  test('reads a query as a lookup, which depends on none of the constants that spell it', () => {
    expect(named('ROOF_RATE_RATE_TABLE').columns).toEqual(['roof', 'per_metre']);
    const { body, uses, alias } = named('_rateRoof');
    expect(body.operands[0].operands[1]).toMatchObject({
      kind: 'query',
      selects: 'first',
      column: 1,
      conditions: [{ column: 0, operator: 'eq', values: [{ kind: 'name', id: 'roof' }] }],
    });
    expect(names(uses)).toEqual(['building', 'ROOF_RATE_RATE_TABLE', 'roof']);
    expect(alias).toBe('rateRoof');
  });

  test('reads `t:round` as rounding to places', () => {
    expect(named('___yield').body).toMatchObject({ kind: 'round', places: 2, operands: [{ kind: 'sum' }] });
  });

  test('has the generators of a linked rate, though nothing links them', () => {
    expect(names(named('premBuildings').generators)).toEqual(['premEach']);
  });

  test('marks made-up names as helpers, except refusals and the yield', () => {
    const madeUp = definitions.filter(({ name }) => /^(-|__)|_RATE_TABLE_/.test(name));
    expect(madeUp.filter(({ isHelper }) => !isHelper)).toMatchObject([
      { description: 'An area is negative', isAssertion: true, template: 't:assert' },
      { name: '___yield' },
    ]);
    expect(named('huge').isAssertion).toBeUndefined();
  });
});

test('an extern stands for its definition', async () => {
  const { named, names } = await modelOf({
    'main.xml': pkg('<param name="given" type="float" desc="Given" /><yield><c:value-of name="copy" /></yield>', {
      imports: ['user'],
    }),
    'user.xml': pkg(
      '<extern name="given" type="param" dtype="float" dim="0" /><rate yields="copy"><c:value-of name="given" /></rate>',
    ),
  });
  expect(names(named('copy').uses)).toEqual(['given']);
});

test('bindings of one name are told apart', async () => {
  const bind = (inside) =>
    `<c:let><c:values><c:value name="x" type="float"><c:value-of name="#1" /></c:value></c:values>${inside}</c:let>`;
  const { named } = await modelOf({
    'main.xml': pkg(`<rate yields="r">${bind(bind('<c:value-of name="x" />'))}</rate>`),
  });
  expect(named('r').body).toMatchObject({
    bindings: [{ name: 'x' }],
    operands: [{ bindings: [{ name: 'x′' }], operands: [{ kind: 'local', name: 'x′' }] }],
  });
});

test('an interpolated query is one lookup', async () => {
  const query = '<t:interpolate-query-field table="curve" key="amount" field="factor" step="#10" actual="limit" />';
  const imports = ['curve', '/rater/core/vector/interpolate', '/rater/core/vector/table', '/rater/core/numeric/round'];
  const { named, names } = await modelOf({
    'main.xml': pkg(`<param name="limit" type="float" desc="Limit" /><rate yields="r">${query}</rate>`, { imports }),
    'curve.csv': 'amount,factor\n0,1\n10,2\n',
  });
  expect(JSON.stringify(named('r').body)).toContain('"selects":"interpolated","column":1');
  expect(names(named('r').uses)).toEqual(['limit', 'CURVE_RATE_TABLE']);
});
