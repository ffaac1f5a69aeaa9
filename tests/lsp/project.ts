// A project with two programs that uses most of the language.
import { NAMESPACE } from '@tame/compiler';
import { relationships, row, tabs, workbook, worksheet } from '../../packages/compiler/src/data/testing/workbook.ts';
import { pkg } from '../support/raters.ts';

export const read = (name, index) => `<c:value-of name="${name}"${index ? ` index="${index}"` : ''} />`;

const map = (root, attributes, body) =>
  `<${root} xmlns="${NAMESPACE.map}" xmlns:lv="${NAMESPACE.rater}" ${attributes}>\n${body}\n</${root}>`;

const supplier = (fee, body, imports) =>
  pkg(
    `<const name="FEE" value="${fee}" desc="Policy fee" />
<const name="SHARE" value="0.5" desc="Each supplier's own" />
${body}`,
    { imports: ['/common/premium', ...imports], attributes: 'program="true"' },
  );

export const PROJECT = {
  'common/risk.xml': pkg(
    `<section title="Building">
  <typedef name="Roof" desc="Kind of roof">
    <enum type="integer">
      <item name="ROOF_TILE" value="1" desc="Tile" />
      <item name="ROOF_THATCH" value="2" desc="Thatch" />
      <item name="ROOF_OTHER" value="3" desc="Something else" />
    </enum>
  </typedef>
  <param name="roof" type="Roof" set="vector" desc="Roof of each *building*" />
  <!-- 🏠🏠 --><param name="area" type="float" set="vector" desc="Floor area" />
  <param name="zone" type="integer" default="1" desc="Zone" />
</section>
<classify as="building" yields="isBuilding" desc="A building"><t:match-gt on="area" value="#0" /></classify>
<classify as="thatched" yields="isThatched" desc="Thatched"><match on="roof" value="ROOF_THATCH" /></classify>`,
    { imports: ['/rater/core/vector/cmatch'] },
  ),

  'common/templates.xml': `\uFEFF${pkg(`<template name="_charge_" desc="A charge for a line">
  <param name="@line@" desc="Its line" />
  <param name="@when@" desc="The class that pays" />
  <param name="@times@" desc="A multiple"><text>#1</text></param>
  <param name="@values@" desc="More factors" />
  <rate class="@when@" yields="{@line@}Charge">
    <c:product>${read('{@line@}Base')}${read('@times@')}<param-copy name="@values@" /></c:product>
  </rate>
</template>
<template name="_stamp_" desc="Stamp duty"><rate yields="stampDuty">${read('#2')}</rate></template>
<function name="scaled" desc="Scales an amount">
  <param name="amount" type="float" desc="The amount" />
  <c:let>
    <c:values><c:value name="scale" type="float" desc="Scale">${read('#0.01')}</c:value></c:values>
    <c:product>${read('amount')}${read('scale')}</c:product>
  </c:let>
</function>`).replaceAll('\n', '\r\n')}`,

  'common/premium.xml': pkg(
    `<import package="risk" export="true" />
<extern name="FEE" type="const" dtype="integer" dim="0" />
<const name="FIRE" value="40" desc="Base of the fire charge" /><rate yields="fireBase">${read('FIRE')}</rate>
<section title="Charges">
  <t:charge line="fire" when="thatched" times="zone">${read('#1.5')}</t:charge>
  <t:stamp />
</section>
<rate-each class="building" index="k" generates="premBuildings" yields="premBuilding">
  <c:product>
    <c:apply name="scaled"><c:arg name="amount">${read('area', 'k')}</c:arg></c:apply>
    <t:lookup table="roof-rates" field="rate"><t:key field="roof kind" name="roof" index="k" /></t:lookup>
    <t:query-first-field table="zones" field="factor"><t:where-eq field="zone">${read('zone')}</t:where-eq></t:query-first-field>
  </c:product>
</rate-each>
<rate yields="premTotal"><c:sum>${['premBuilding', 'fireCharge', 'stampDuty', 'FEE'].map((name) => read(name)).join('')}</c:sum></rate>`,
    { imports: ['templates', 'tables/roof-rates', 'tables/zones', '/tame/lookup', '/rater/core/vector/table'] },
  ),
  'common/tables/roof-rates.csv': 'Roof kind,Rate\nTile,$100\nThatch,$250\nother,$300\n',
  'common/tables/zones.csv': 'zone,factor\n1,1\n2,1.25\n',
  'common/tables/credits.xlsx': workbook(row('Note') + row('None'), {
    'xl/workbook.xml': tabs('<sheet name="Notes" r:id="rId1"/><sheet name="By zone" r:id="rId2"/>'),
    'xl/_rels/workbook.xml.rels': relationships(
      ['rId1', 'worksheet', 'worksheets/sheet1.xml'],
      ['rId2', 'worksheet', 'worksheets/sheet2.xml'],
    ),
    'xl/worksheets/sheet2.xml': worksheet(row('Zone', 'Credit') + row(1, 5) + row(2, 7)),
  }),

  'map/form.xml': `<program xmlns="${NAMESPACE.ui}"><question id="area" /><question id="kind" /><question id="zone" /></program>`,
  'map/in.xml': map(
    'program-map',
    'src="form"',
    `<lv:import package="/common/risk" />\n<pass name="area" />\n<pass name="zone"></pass>\n<map to="roof" from="kind" />`,
  ),
  'map/out.xml': map(
    'return-map',
    '',
    `<lv:import package="/common/premium" />\n<pass name="premTotal" />\n<map to="each" from="premBuildings" />`,
  ),
  'map/sheet.xml': `<worksheet xmlns="${NAMESPACE.worksheet}" name="sheet" package="/common/premium">\n<expand-function name="scaled" />\n<display name="premBuilding" />\n</worksheet>`,

  'acme.xml': supplier(10, `<yield><c:product>${read('premTotal')}${read('SHARE')}</c:product></yield>`, [
    'map/in',
    'map/out',
    'map/sheet',
  ]),
  'best.xml': supplier(
    20,
    `<rate yields="credit"><t:lookup table="credits" sheet="By zone" field="Credit"><t:key field="Zone" name="zone" /></t:lookup></rate>
<rate yields="extraFlat">${read('SHARE')}</rate>
<inline-template><for-each><sym-set type="rate" name-prefix="extra" /></for-each><rate yields="all_{@sym_name@}">${read('@sym_name@')}</rate></inline-template>
<yield><c:sum>${read('premTotal')}${read('credit')}${read('all_extraFlat')}</c:sum></yield>`,
    ['/tame/lookup', 'common/tables/credits'],
  ),
  'unused.xml': pkg(
    `<rate yields="spare">${read('zone')}</rate>
<template name="_idle_" desc="Never applied"><t:match-gt on="zone" value="#1" /></template>`,
    { imports: ['common/risk', '/rater/core/vector/cmatch'] },
  ),

  'test/acme/a.yml': `- description: area and roof
  data: &two
    area: [100, 200] # the area
    roof: [ROOF_TILE, 'ROOF_THATCH']
  expect: { premium: 336, isThatched: [0, 1], premBuilding: 600 }
  tolerance: { premBuilding: 0.01 }
`,
  'test/acme/b.yml': `- description: Another zone
  data:
    <<: *two
    zone: 2
    roof: [Tile, THATCH]
  expect:
    premTotal: 882
`,
  'pom.xml': '<project><name>zone</name></project>',
  'book.csv': 'policy,area\nA-1,much\n',
};
