<?xml version="1.0" encoding="UTF-8"?>
<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         title="The risk">
  <import package="/rater/core/base" export="true" />
  <import package="/rater/core/assert" />
  <import package="/rater/core/param" />
  <import package="/rater/core/vector/cmatch" export="true" />

  What every supplier is told about a business, and the words in which they all describe it. The inputs
  are declared with t:param, which refuses a value outside its type or its bounds.

  <section title="Types">
    The rate tables name these items by their descriptions, and the input map by their values.

    <typedef name="occupancyType" desc="What a building is used for">
      <enum type="integer">
        <item name="OCCUPANCY_OFFICE"     value="1" desc="Office" />
        <item name="OCCUPANCY_RETAIL"     value="2" desc="Retail store" />
        <item name="OCCUPANCY_WAREHOUSE"  value="3" desc="Warehouse" />
        <item name="OCCUPANCY_RESTAURANT" value="4" desc="Restaurant" />
      </enum>
    </typedef>

    <typedef name="constructionType" desc="What a building is made of">
      <enum type="integer">
        <item name="CONSTRUCTION_FRAME"    value="1" desc="Wood frame" />
        <item name="CONSTRUCTION_MASONRY"  value="2" desc="Masonry" />
        <item name="CONSTRUCTION_CONCRETE" value="3" desc="Concrete" />
      </enum>
    </typedef>

    <typedef name="deductibleAmount" desc="The deductibles on offer">
      <enum type="integer">
        <item name="DEDUCTIBLE_500"  value="500"  desc="500 dollars" />
        <item name="DEDUCTIBLE_1000" value="1000" desc="1,000 dollars" />
        <item name="DEDUCTIBLE_2500" value="2500" desc="2,500 dollars" />
        <item name="DEDUCTIBLE_5000" value="5000" desc="5,000 dollars" />
      </enum>
    </typedef>
  </section>

  <section title="The policy">
    <t:param name="deductible" type="deductibleAmount" default="1000" desc="Deductible for each loss" />
    <t:param name="claim_count" type="integer" min="0" default="0" desc="Claims in the last five years" />
  </section>

  <section title="Locations">
    Each of these is a vector, with one element for each location.

    <t:param name="occupancy" type="occupancyType" dim="vector" desc="Use of the building" />
    <t:param name="construction" type="constructionType" dim="vector" desc="Construction of the building" />
    <t:param name="building_age" type="integer" dim="vector" min="0" desc="Age of the building, in years" />
    <t:param name="building_limit" type="integer" dim="vector" min="0" desc="Building limit; 0 for a tenant" />
    <t:param name="contents_limit" type="integer" dim="vector" min="1000" desc="Contents limit" />
    <t:param name="sprinklered" type="boolean" dim="vector" default="0" desc="Has automatic sprinklers" />
    <t:param name="coastal" type="boolean" dim="vector" default="0" desc="Is within a mile of the coast" />

    <classify as="location" yields="isLocation" any="true" desc="An insured location">
      <t:match-gt on="building_limit" value="#0" />
      <t:match-gt on="contents_limit" value="#0" />
    </classify>

    A class never matches beyond the end of a vector, so a short one would let a location slip past a
    decline rule. Any number is a float, which makes these matches fail only where an element is missing.

    <t:assert class="location" failure="Every question needs an answer for every location">
      <match on="occupancy" anyOf="float" />
      <match on="construction" anyOf="float" />
      <match on="building_age" anyOf="float" />
      <match on="building_limit" anyOf="float" />
      <match on="contents_limit" anyOf="float" />
      <match on="sprinklered" anyOf="float" />
      <match on="coastal" anyOf="float" />
    </t:assert>

    <rate-each class="location" index="k" generates="insuredValue" yields="insuredValueTotal" gensym="V">
      <c:sum label="Insured value">
        <c:value-of name="building_limit" index="k" />
        <c:value-of name="contents_limit" index="k" />
      </c:sum>
    </rate-each>
  </section>
</package>
