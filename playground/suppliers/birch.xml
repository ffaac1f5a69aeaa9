<?xml version="1.0" encoding="UTF-8"?>
<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         program="true"
         title="Birch Specialty">
  <import package="/common/factors" />
  <import package="/common/premium" />
  <import package="/common/underwriting" />
  <import package="/map/input" />
  <import package="/map/return" />
  <import package="birch/base-rate" />

  A fictional supplier that writes the risks that others turn down, as long as they are small.

  <section title="Policy amounts">
    <const name="MINIMUM_PREMIUM" value="500" sym="m" desc="Least premium, before the fee" />
    <const name="POLICY_FEE" value="150" sym="\phi" desc="Policy fee" />
  </section>

  <section title="Underwriting">
    <classify as="inelig-location-value" yields="ineligLocationValue" terminate="true"
              desc="No location may be insured for more than $3,000,000">
      <t:match-gt on="insuredValue" value="#3m" />
    </classify>

    <classify as="submit-old-building" yields="submitOldBuilding"
              desc="A building over 50 years old needs an inspection">
      <t:match-gt on="building_age" value="#50" />
    </classify>

    <t:gather-referrals />
  </section>

  <section title="Rate of each location">
    The first row that fits wins, so a row for all other constructions stands below the specific ones.

    <t:factor class="location" index="k" generates="factorBase" gensym="b" desc="Base rate">
      <t:lookup table="base-rate" field="rate">
        <t:key field="occupancy" name="occupancy" index="k" />
        <t:key field="construction" name="construction" index="k" />
      </t:lookup>
    </t:factor>

    A few values need no table.

    <t:factor class="location" index="k" generates="factorDeductible" gensym="d" desc="Deductible factor">
      <t:map-set name="deductible">
        <t:map from="DEDUCTIBLE_500"  value="1.05" />
        <t:map from="DEDUCTIBLE_1000" value="1" />
        <t:map from="DEDUCTIBLE_2500" value="0.88" />
        <t:map from="DEDUCTIBLE_5000" value="0.76" />
      </t:map-set>
    </t:factor>

    <t:factor-when feature="sprinklered" value="0.9" generates="factorSprinklers" gensym="s" desc="Sprinkler credit" />
    <t:factor-when feature="coastal" value="1.2" generates="factorCoast" gensym="w" desc="Coastal wind debit" />

    <rate-each class="location" index="k" generates="rateLocation" gensym="r">
      <t:round precision="3">
        <c:product label="Rate for 100 dollars of cover">
          <c:value-of name="factorBase" index="k" />
          <c:value-of name="factorDeductible" index="k" />
          <c:value-of name="factorSprinklers" index="k" />
          <c:value-of name="factorCoast" index="k" />
        </c:product>
      </t:round>
    </rate-each>
  </section>

  <section title="Past claims">
    <rate yields="claimsLoad" sym="h">
      <c:product>
        <c:value-of name="claim_count" />
        <c:const value="0.04" desc="Load for each claim" />
      </c:product>
    </rate>
  </section>

  <yield>
    <c:value-of name="premTotal" />
  </yield>
</package>
