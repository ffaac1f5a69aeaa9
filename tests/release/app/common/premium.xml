<package xmlns="http://www.lovullo.com/rater" xmlns:c="http://www.lovullo.com/calc" xmlns:t="http://www.lovullo.com/rater/apply-template" title="The premium">
  <import package="/rater/core/vector/table" />
  <import package="/common/risk" export="true" />
  <import package="/tables/roofs" />
  <import package="/tables/zones" />
  <import package="/tables/deductibles" />
  <import package="/tables/loyalty" />

  <const name="FEE" value="25" desc="Policy fee" />

  <function name="per_hundred" desc="A rate for each hundred">
    <param name="amount" type="float" desc="Amount" />
    <c:quotient><c:value-of name="amount" /><c:value-of name="#100" /></c:quotient>
  </function>

  <template name="_factor_" desc="A factor from a table with one key">
    <param name="@table@" desc="The table" />
    <param name="@by@" desc="Its key, and the param of that name" />
    <param name="@yields@" desc="The factor" />

    <rate yields="@yields@">
      <t:query-first-field table="@table@" field="factor">
        <t:where-eq field="@by@"><c:value-of name="@by@" /></t:where-eq>
      </t:query-first-field>
    </rate>
  </template>

  <t:factor table="zones" by="zone" yields="zoneFactor" />
  <t:factor table="deductibles" by="deductible" yields="deductibleFactor" />
  <t:factor table="loyalty" by="years" yields="loyaltyFactor" />

  <rate-each class="built" index="k" generates="premEach" yields="premBuilding">
    <c:apply name="per_hundred"><c:arg name="amount"><c:value-of name="area" index="k" /></c:arg></c:apply>
    <t:query-first-field table="roofs" field="rate">
      <t:where-eq field="roof"><c:value-of name="roof" index="k" /></t:where-eq>
    </t:query-first-field>
  </rate-each>

  <rate class="claimed" yields="premClaims"><c:value-of name="#40" /></rate>
</package>
