// A small rater with one of everything that the page shows.

const head = (title: string): string =>
  `<package xmlns="http://www.lovullo.com/rater" xmlns:c="http://www.lovullo.com/calc"
            xmlns:t="http://www.lovullo.com/rater/apply-template" title="${title}">
     <import package="/rater/core/base" />`;

const RISK = `${head('The risk')}
  <typedef name="roofType" desc="Kinds of roof">
    <enum type="integer">
      <item name="ROOF_TILE" value="1" desc="Tile" />
      <item name="ROOF_STRAW" value="2" desc="Straw" />
    </enum>
  </typedef>
  <param name="roof" type="roofType" set="vector" default="1" desc="Roof" />
  <param name="area" type="float" set="vector" default="100" desc="Floor area" sym="A" />
  <param name="losses" type="float" set="matrix" default="0" desc="Past losses" />
  <param name="alarm" type="boolean" default="0" desc="Has an alarm" />
  <param name="timestamp_year" type="integer" desc="This year" />
  <const name="FORGOTTEN" value="7" desc="Never used" />
</package>`;

const MAIN = `${head('Shop cover')}
  <import package="/rater/core/assert" />
  <import package="/rater/core/numeric/round" />
  <import package="/rater/core/vector/cmatch" />
  <import package="/rater/core/vector/table" />
  <import package="lines/risk" />
  <import package="lines/roof-rate" />

  Cover for small shops, <!-- split -->by floor area.

  It has a second paragraph.

  <section title="Underwriting">
    <classify as="building" yields="isBuilding" desc="A building is insured"><t:match-gt on="area" value="#0" /></classify>
    <classify as="exposed" yields="isExposed" desc="Exposed to fire">
      <match on="roof" value="ROOF_STRAW" />
      <any><t:match-gte on="area" value="#500" /><match on="alarm" value="FALSE" /></any>
    </classify>
    <classify as="huge" terminate="true" desc="Too large to insure"><t:match-gt on="area" value="#9000" /></classify>
    <t:assert failure="An area is negative"><t:match-gte on="area" value="#0" /></t:assert>
  </section>

  <section title="Premium">
    <const name="FEE" value="25" sym="\\phi" desc="Policy fee" />
    <const name="STEPS" type="float" desc="Steps"><item value="1" desc="First" /><item value="3" desc="Second" /></const>
    <function name="half" desc="Half of a number">
      <param name="x" type="float" desc="The number" />
      <c:quotient><c:value-of name="x" /><c:value-of name="#2" /></c:quotient>
    </function>

    Straw burns.

    <rate-each class="building" generates="rateRoof" index="k">
      <t:query-first-field table="roof-rate" field="per_metre">
        <t:where-eq field="roof"><c:value-of name="roof" index="k" /></t:where-eq>
      </t:query-first-field>
    </rate-each>
    <rate-each class="building" generates="premEach" yields="premBuildings" index="k">
      <c:value-of name="area" index="k" />
      <c:value-of name="rateRoof" index="k" />
      <c:cases>
        <c:case><c:when name="isExposed" index="k" /><c:const value="1.5" desc="Fire load" /></c:case>
        <c:otherwise><c:const value="1" desc="No load" /></c:otherwise>
      </c:cases>
    </rate-each>
    <rate-each class="building" generates="lossEach" yields="premLosses" index="k">
      <c:let>
        <c:values><c:value name="own" type="float" set="vector"><c:value-of name="losses" index="k" /></c:value></c:values>
        <c:sum of="own" index="j">
          <c:apply name="half"><c:arg name="x"><c:value-of name="own" index="j" /></c:arg></c:apply>
        </c:sum>
      </c:let>
    </rate-each>
    <rate yields="year"><c:value-of name="timestamp_year" /></rate>
    <rate yields="steps"><c:sum of="STEPS" /></rate>
    <yield>
      <t:round precision="2">
        <c:value-of name="premBuildings" /><c:value-of name="premLosses" /><c:value-of name="FEE" />
      </t:round>
    </yield>
  </section>
</package>`;

/** Roof n costs 2n a metre. */
const ROOF_RATES = Array.from({ length: 120 }, (_, i) => `${i + 1},${2 * (i + 1)}\n`).join('');

export const SHOP = {
  'main.xml': MAIN,
  'lines/risk.xml': RISK,
  'lines/roof-rate.csv': `roof,per_metre\n${ROOF_RATES}`,
};
