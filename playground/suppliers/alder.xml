<?xml version="1.0" encoding="UTF-8"?>
<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         program="true"
         title="Alder Mutual">
  <import package="/common/factors" />
  <import package="/common/premium" />
  <import package="/common/underwriting" />
  <import package="/map/input" />
  <import package="/map/return" />
  <import package="alder/age-factor" />
  <import package="alder/base-rate" />
  <import package="alder/deductible-factor" />

  A fictional supplier with low rates for well protected buildings, and little appetite for the rest.

  <section title="Policy amounts">
    <const name="MINIMUM_PREMIUM" value="750" sym="m" desc="Least premium, before the fee" />
    <const name="POLICY_FEE" value="75" sym="\phi" desc="Policy fee" />
  </section>

  <section title="Underwriting">
    <classify as="inelig-coastal-frame" yields="ineligCoastalFrame" terminate="true"
              desc="Wood frame buildings are not written on the coast">
      <match on="construction" value="CONSTRUCTION_FRAME" />
      <match on="coastal" />
    </classify>

    <classify as="inelig-unprotected-kitchen" yields="ineligUnprotectedKitchen" terminate="true"
              desc="A restaurant must have sprinklers">
      <match on="occupancy" value="OCCUPANCY_RESTAURANT" />
      <match on="sprinklered" value="FALSE" />
    </classify>

    <classify as="submit-claims" yields="submitClaims" desc="Three or more claims in five years">
      <t:match-gte on="claim_count" value="#3" />
    </classify>

    <t:gather-referrals />
  </section>

  <section title="Rate of each location">
    A lookup that finds no row refuses the quote, so a gap in a table cannot give cover away. The base
    rates are a grid, with a column for each construction.

    <t:factor class="location" index="k" generates="factorBase" gensym="b" desc="Base rate">
      <t:lookup table="base-rate">
        <t:key field="occupancy" name="occupancy" index="k" />
        <t:column name="construction" index="k" />
      </t:lookup>
    </t:factor>

    <t:factor class="location" index="k" generates="factorAge" gensym="a" desc="Building age factor">
      <t:lookup table="age-factor" field="factor">
        <t:key field="age" name="building_age" index="k" />
      </t:lookup>
    </t:factor>

    <t:factor class="location" index="k" generates="factorDeductible" gensym="d" desc="Deductible factor">
      <t:lookup table="deductible-factor" field="factor">
        <t:key field="deductible" name="deductible" />
      </t:lookup>
    </t:factor>

    <t:factor-when feature="sprinklered" value="0.75" generates="factorSprinklers" gensym="s" desc="Sprinkler credit" />
    <t:factor-when feature="coastal" value="1.5" generates="factorCoast" gensym="w" desc="Coastal wind debit" />

    <rate-each class="location" index="k" generates="rateLocation" gensym="r">
      <t:round precision="3">
        <c:product label="Rate for 100 dollars of cover">
          <c:value-of name="factorBase" index="k" />
          <c:value-of name="factorAge" index="k" />
          <c:value-of name="factorDeductible" index="k" />
          <c:value-of name="factorSprinklers" index="k" />
          <c:value-of name="factorCoast" index="k" />
        </c:product>
      </t:round>
    </rate-each>
  </section>

  <section title="Past claims">
    <rate yields="claimsLoad" sym="h">
      <t:map-set name="claim_count" default="0.25" label="Load by number of claims">
        <t:map from="#0" value="-0.1" />
        <t:map from="#1" value="0" />
        <t:map from="#2" value="0.1" />
      </t:map-set>
    </rate>
  </section>

  <yield>
    <c:value-of name="premTotal" />
  </yield>
</package>
