<?xml version="1.0" encoding="UTF-8"?>
<!-- From the form, whose fields are lists of text, to the params of common/risk.xml. -->
<program-map xmlns="http://www.lovullo.com/rater/map"
             xmlns:lv="http://www.lovullo.com/rater"
             src="form">
  <lv:import package="/common/risk" />

  <pass name="deductible" />
  <map to="claim_count"    from="claims" />
  <map to="building_age"   from="age" />
  <map to="building_limit" from="building" />
  <map to="contents_limit" from="contents" />

  <!-- A word that is not listed becomes 0. That is no item of the type, so the rater refuses it. -->
  <map to="occupancy">
    <from name="occupancy" default="0">
      <translate key="office"     value="1" />
      <translate key="retail"     value="2" />
      <translate key="warehouse"  value="3" />
      <translate key="restaurant" value="4" />
    </from>
  </map>

  <map to="construction">
    <from name="construction" default="0">
      <translate key="frame"    value="1" />
      <translate key="masonry"  value="2" />
      <translate key="concrete" value="3" />
    </from>
  </map>

  <map to="sprinklered">
    <from name="sprinklers" default="0">
      <translate key="yes" value="1" />
    </from>
  </map>

  <map to="coastal">
    <from name="coastal" default="0">
      <translate key="yes" value="1" />
    </from>
  </map>
</program-map>
