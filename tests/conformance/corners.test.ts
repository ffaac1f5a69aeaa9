// Rules that no recorded case pins. Each expected value is what the reference's XSLT compiler gives.
import { describe, expect, test } from 'vitest';
import { loadRater, pkg } from '../support/raters.ts';

const ONE = '<c:value-of name="#1" />';

describe('terminating classes throw in symbol order', () => {
  const declines = (name) => `<classify as="${name}" desc="${name}" terminate="true" />`;
  const TEMPLATES = `
    <template name="_around_" desc="Body"><param name="@values@" desc="Body" /><param-copy name="@values@" /></template>
    <template name="_refuse_" desc="Refusal"><param name="@as@" desc="Name" />${declines('@as@')}</template>`;
  const EACH = `<inline-template><for-each><set as="above" /></for-each>${declines('@as@')}</inline-template>`;

  test.each([
    ['written in the body of an application', `<t:around>${declines('above')}</t:around>`, 'above'],
    ['made by an application', '<t:refuse as="above" />', 'below'],
    ['made by an inline template', `${EACH}<yield>${ONE}</yield>`, 'above'],
    [
      'made by an inline template beside an application',
      `${EACH}<rate yields="one"><t:around>${ONE}</t:around></rate>`,
      'below',
    ],
  ])('a class %s', async (_, above, thrown) => {
    const { rater } = await loadRater(pkg(TEMPLATES + above + declines('below')));
    expect(() => rater({})).toThrow(thrown);
  });
});

test('empty metadata that an inline template copies hides no outer value', async () => {
  const { rater } = await loadRater(
    pkg(`
      <template name="_scope_" desc="Scope">
        <param name="@values@" desc="Body" /><param name="@digit@" desc="Digit"><text /></param>
        <inline-template><param-copy name="@values@"><param-meta name="digit" value="@digit@" /></param-copy></inline-template>
      </template>
      <template name="_read_" desc="Read">
        <param name="@digit@" desc="Digit"><param-inherit meta="digit" /></param>
        <c:const value="1{@digit@}" desc="Result" />
      </template>
      <yield><t:scope digit="5"><t:scope><t:read /></t:scope></t:scope></yield>`),
  );
  expect(rater({}).premium).toBe(15);
});

test.each([
  ['a `default` element translates by itself', '<default><value>5</value></default>', ['5']],
  [
    'a nested `from` takes its index before the position',
    '<translate key="1"><from name="b" index="1" /></translate>',
    ['4'],
  ],
])('in a map, %s', async (_, children, mapped) => {
  const { rater } = await loadRater({
    'ui.xml': '<program xmlns="http://www.lovullo.com"><question id="a" /><question id="b" /></program>',
    'params.xml': pkg('<param name="x" type="float" set="vector" desc="Mapped" />'),
    'map.xml': `<program-map xmlns="http://www.lovullo.com/rater/map" src="ui">
      <import path="params" /><map to="x"><from name="a">${children}</from></map></program-map>`,
    'main.xml': pkg(`<yield>${ONE}</yield>`, { imports: ['map'] }),
  });
  let input;
  rater.fromMap({ a: ['1'], b: [['3'], ['4', '6']] }, (output) => {
    input = output;
  });
  expect(input).toEqual({ x: mapped });
});

describe('a worksheet', () => {
  const sheetOf = (attributes) =>
    loadRater({
      'fee.xml': pkg(`<param name="fees" type="float" set="vector" desc="Fees" />
        <rate yields="fee"><c:value-of name="fees"><c:index>${ONE}</c:index><c:when name="TRUE" /></c:value-of></rate>`),
      'sheet.xml': `<worksheet xmlns="http://www.lovullo.com/rater/worksheet" name="sheet" package="fee">
        <display name="fee" ${attributes} /></worksheet>`,
      'main.xml': pkg('<yield><c:value-of name="fee" /></yield>', { imports: ['fee', 'sheet'] }),
    });

  test('shows no guard below an element that it traces', async () => {
    const [[kind, , children]] = (await sheetOf('')).quote({}).__worksheet.fee[1];
    expect([kind, children]).toEqual(['value-of', []]);
  });

  test("has no node for a collapsed entry, as the reference's frame needs", async () => {
    expect((await sheetOf('collapse="true"')).rater.worksheet.fee).toEqual(['Fee', undefined, '']);
  });
});
