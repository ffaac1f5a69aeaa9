<package xmlns="http://www.lovullo.com/rater" xmlns:c="http://www.lovullo.com/calc" xmlns:t="http://www.lovullo.com/rater/apply-template" title="The risk">
  <import package="/rater/core/base" export="true" />
  <import package="/rater/core/vector/cmatch" export="true" />
  <import package="/tables/trade" export="true" />

  <typedef name="roofType" desc="Roofs">
    <enum type="integer">
      <item name="ROOF_TILE" value="1" desc="Tile" />
      <item name="ROOF_METAL" value="2" desc="Metal" />
      <item name="ROOF_THATCH" value="3" desc="Thatch" />
    </enum>
  </typedef>

  <param name="area" type="float" set="vector" default="0" desc="Floor area of each building" />
  <param name="roof" type="roofType" set="vector" default="1" desc="Roof of each building" />
  <param name="claims" type="float" set="matrix" default="0" desc="Claims of each building" />
  <param name="zone" type="integer" default="1" desc="Zone" />
  <param name="deductible" type="integer" default="500" desc="Deductible" />
  <param name="years" type="integer" default="0" desc="Years insured" />

  <classify as="built" yields="isBuilt" desc="Has a floor">
    <t:match-gt on="area" value="#0" />
  </classify>
  <classify as="thatched" yields="isThatched" desc="Has a thatched roof">
    <match on="roof" value="ROOF_THATCH" />
  </classify>
  <classify as="claimed" yields="hasClaim" desc="Has had a claim">
    <t:match-gt on="claims" value="#0" />
  </classify>
</package>
