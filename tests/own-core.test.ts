// Only the reference's own table functions may be answered from an index. Any others run as written.
import { Project } from '@tame/compiler';
import { describe, expect, test } from 'vitest';
import { loadRater, memoryHost, pkg, ROOT } from './support/raters.ts';

const library = (body) =>
  `<package xmlns="http://www.lovullo.com/rater" xmlns:c="http://www.lovullo.com/calc" core="true">
  <typedef name="float" desc="Numbers"><base-type /></typedef>
  <template name="_yield_" desc="Premium">
    <param name="@values@" desc="The calculation" />
    <rate yields="___yield" local="true" desc="Premium"><param-copy name="@values@" /></rate>
  </template>
  ${body}
</package>`;
const read = (name) => `<c:value-of name="${name}" />`;
const number = (value) => `<c:const value="${value}" desc="Number" />`;

test('a table function with the reference’s name and another meaning runs as written', async () => {
  const lastRowAlways = `<function name="_mquery" desc="The last row, whatever is asked">
      <param name="matrix" type="float" set="matrix" desc="Rows" />
      <param name="criteria" type="float" set="matrix" desc="Ignored" />
      <param name="i" type="float" desc="Ignored" />
      <c:cdr>${read('matrix')}</c:cdr>
    </function>`;
  const firstRowPlease = `<c:vector><c:vector>${number(0)}<c:vector>${number(1)}</c:vector>${number(0)}${number(1)}</c:vector></c:vector>`;
  const files = {
    'rater/core/base.xml': library(lastRowAlways),
    'main.xml': pkg(`<const name="RATES" desc="Rates" values="1, 100; 2, 500" />
      <yield><c:car><c:cdr><c:car><c:let>
        <c:values><c:value name="wanted" type="float" set="matrix" desc="Conditions">${firstRowPlease}</c:value></c:values>
        <c:apply name="_mquery" matrix="RATES" criteria="wanted">
          <c:arg name="i"><c:sum>
            <c:length-of>${read('wanted')}</c:length-of><c:product>${number(-1)}${number(1)}</c:product>
          </c:sum></c:arg>
        </c:apply>
      </c:let></c:car></c:cdr></c:car></yield>`),
  };
  expect((await loadRater(files)).default({}).premium).toBe(500);
});

describe('the fingerprint of a function', () => {
  async function fingerprint({ name = 'scale', param = 'x', factor = 2, offset = 1, operator = 'product' } = {}) {
    const body = `<const name="FACTOR" value="${factor}" desc="Factor" />
      <function name="shift" desc="Shift"><param name="y" type="float" desc="Any" /><c:sum>${read('y')}${number(offset)}</c:sum></function>
      <function name="${name}" desc="About ${name}"><param name="${param}" type="float" desc="Any" />
        <c:${operator}><c:apply name="shift" y="${param}" />${read('FACTOR')}</c:${operator}>
      </function>`;
    const files = {
      'rater/core/base.xml': library(body),
      'main.xml': pkg(`<yield><c:apply name="${name}" ${param}="#3" /></yield>`),
    };
    const project = new Project({ root: ROOT, host: memoryHost(files) });
    const { program } = await project.build('main.xml');
    return program.units.find(({ symbol }) => symbol.name === name).symbol.fingerprint;
  }

  test('ignores names and descriptions', async () => {
    const original = await fingerprint();
    expect(original).toEqual(expect.any(String));
    expect(await fingerprint({ name: 'times', param: 'amount' })).toBe(original);
  });

  test.each([
    ['an operator', { operator: 'quotient' }],
    ['a constant', { factor: 3 }],
    ['a function that it calls', { offset: 2 }],
  ])('changes with %s', async (_, edit) => {
    expect(await fingerprint(edit)).not.toBe(await fingerprint());
  });
});
