// Ordinary JavaScript must not lead a built rater astray.
import { emitModule, Project } from '@tame/compiler';
import { describe, expect, test } from 'vitest';
import { loadModule, memoryHost, pkg, ROOT } from './support/raters.ts';

const FILES = {
  'bands.csv': 'limit,charge\n1,100\n2,500\n',
  'rules.xml': pkg(
    `<const name="FEES" desc="Fees"><item value="10" /><item value="50" /></const>
     <param name="area" type="float" set="vector" default="1" desc="Area" />
     <param name="cells" type="float" set="matrix" default="0" desc="Cells" />
     <classify as="huge" terminate="true" desc="Too large"><match on="area"><c:gt><c:value-of name="#1000" /></c:gt></match></classify>
     <rate yields="rowCount">
       <c:sum of="area" index="k" generates="rows" dim="vector" desc="Rows">
         <c:value-of name="BANDS_RATE_TABLE"><c:index><c:value-of name="k" /></c:index></c:value-of>
       </c:sum>
     </rate>
     <rate yields="total"><c:sum>
       <c:value-of name="FEES" index="#0" /><c:sum of="area" />
       <c:value-of name="cells"><c:index><c:value-of name="#1" /></c:index><c:index><c:value-of name="#1" /></c:index></c:value-of>
       <c:value-of name="BANDS_RATE_TABLE"><c:index><c:value-of name="#0" /></c:index><c:index><c:value-of name="#1" /></c:index></c:value-of>
     </c:sum></rate>`,
    { imports: ['bands'] },
  ),
  'out.xml': `<return-map xmlns="http://www.lovullo.com/rater/map" xmlns:lv="http://www.lovullo.com/rater">
    <lv:import package="rules" /><map to="fees" from="FEES" /><map to="picked" from="rows" /><pass name="area" /></return-map>`,
  'main.xml': pkg('<yield><c:value-of name="total" /></yield>', { imports: ['rules', 'out'] }),
};

function reverseAll(value) {
  if (typeof value !== 'object' || value === null) return;
  if (Array.isArray(value)) value.reverse();
  for (const inner of Object.values(value)) reverseAll(inner);
}

describe.each([{ size: 'small' }, { size: 'large' }, { debug: true }])('%o', (options) => {
  let serial = 0;
  async function load() {
    const { program } = await new Project({ root: ROOT, host: memoryHost(FILES) }).build('main.xml');
    return loadModule(`${emitModule(program, options).code}//${serial++}`);
  }

  test('changing what it hands out changes no later quote', async () => {
    const { rater, quote, consts } = await load();
    for (const handedOut of [rater({}), quote({}), consts]) {
      reverseAll(handedOut);
      expect(quote({})).toMatchObject({ premium: 111, fees: [10, 50], picked: [[1, 100]] });
    }
  });

  test('changing a returned param changes no class of that quote', async () => {
    const result = (await load()).quote({});
    result.area[0] = 5000;
    expect(result.__classes.huge).toBe(false);
  });

  test('`map` declines its first quote like the others', async () => {
    const { rater } = await load();
    const quotes = [{ area: [5000] }, { area: [5] }];
    expect(() => quotes.map(rater)).toThrow('Too large');
    expect(() => quotes.map(rater.classify)).toThrow('Too large');
    expect(rater(quotes[0], 0).premium).toBe(5110);
  });

  test('typed arrays are lists', async () => {
    const { rater, schema } = await load();
    const input = { area: new Float64Array([150, 80]), cells: [new Int32Array([0]), new Uint8Array([1, 2])] };
    expect(rater(input).premium).toBe(342);
    expect(schema['~standard'].validate(input).issues).toBeUndefined();
  });

  test('`schema` refuses what only wraps params', async () => {
    const { validate } = (await load()).schema['~standard'];
    for (const input of [Promise.resolve({}), new Map(), new URLSearchParams('area=1')])
      expect(validate(input).issues[0].message).toContain(`not a ${input.constructor.name}`);
    expect(validate(new (class Quote {})()).issues).toBeUndefined();
  });
});
