<?xml version="1.0" encoding="UTF-8"?>
<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         title="From rates to a premium">
  <import package="/rater/core/extern" />
  <import package="/rater/core/insurance" />
  <import package="/rater/core/numeric/common" />
  <import package="/rater/core/numeric/minmax" />
  <import package="/tame/lookup" />
  <import package="risk" />
  <import package="tables/contents-factor" />

  Suppliers differ in their rates, but all of them build a premium in the same way.

  <section title="What a supplier must define">
    These are externs: this package uses them, and the supplier that imports it defines them. They are
    the rate of each location for 100 dollars of cover, the share of the premium that is added or taken
    off for past claims, the minimum premium and the policy fee.

    <t:rate-each-extern generates="rateLocation" />
    <t:rate-extern yields="claimsLoad" />
    <extern name="MINIMUM_PREMIUM" type="const" dtype="integer" dim="0" />
    <extern name="POLICY_FEE" type="const" dtype="integer" dim="0" />
  </section>

  <section title="Each location">
    <const name="EXPOSURE_UNIT" value="100" sym="u" desc="Dollars of cover that a rate is quoted for" />

    <t:premium class="location" index="k" generates="premBuilding" gensym="B" round="dollar" allow-zero="true"
               desc="Building premium">
      <c:product>
        <c:quotient label="Units of building cover">
          <c:value-of name="building_limit" index="k" />
          <c:value-of name="EXPOSURE_UNIT" />
        </c:quotient>
        <c:value-of name="rateLocation" index="k" />
      </c:product>
    </t:premium>

    Stock and equipment are more easily damaged than the building around them.

    <t:factor class="location" index="k" generates="factorContents" gensym="f" desc="Contents factor">
      <t:lookup table="contents-factor" field="factor">
        <t:key field="occupancy" name="occupancy" index="k" />
      </t:lookup>
    </t:factor>

    <t:premium class="location" index="k" generates="premContents" gensym="C" round="dollar"
               desc="Contents premium">
      <c:product>
        <c:quotient label="Units of contents cover">
          <c:value-of name="contents_limit" index="k" />
          <c:value-of name="EXPOSURE_UNIT" />
        </c:quotient>
        <c:value-of name="rateLocation" index="k" />
        <c:value-of name="factorContents" index="k" />
      </c:product>
    </t:premium>
  </section>

  <section title="The policy">
    <rate yields="premLocations" sym="L">
      <c:sum label="Premium of all locations">
        <c:sum of="premBuilding" />
        <c:sum of="premContents" />
      </c:sum>
    </rate>

    <rate yields="premClaims" sym="H">
      <t:round>
        <c:product label="Credit or debit for past claims">
          <c:value-of name="premLocations" />
          <c:value-of name="claimsLoad" />
        </c:product>
      </t:round>
    </rate>

    <rate yields="premBeforeMinimum" sym="S">
      <c:sum>
        <c:value-of name="premLocations" />
        <c:value-of name="premClaims" />
      </c:sum>
    </rate>

    The shortfall is a value of its own, so that a quote can show it as a line.

    <rate yields="premShortfall" sym="M">
      <t:min-zero label="Amount needed to reach the minimum premium">
        <c:sum>
          <c:value-of name="MINIMUM_PREMIUM" />
          <t:negate><c:value-of name="premBeforeMinimum" /></t:negate>
        </c:sum>
      </t:min-zero>
    </rate>

    <rate yields="policyFee" sym="F">
      <c:value-of name="POLICY_FEE" />
    </rate>

    <rate yields="premTotal" sym="P">
      <c:sum label="Annual premium">
        <c:value-of name="premBeforeMinimum" />
        <c:value-of name="premShortfall" />
        <c:value-of name="policyFee" />
      </c:sum>
    </rate>
  </section>
</package>
