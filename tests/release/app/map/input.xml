<program-map xmlns="http://www.lovullo.com/rater/map" xmlns:lv="http://www.lovullo.com/rater" src="form">
  <lv:import package="/common/risk" />

  <pass name="area" />
  <pass name="zone" />
  <map to="roof">
    <from name="roof_kind" default="1">
      <translate key="metal" value="2" />
      <translate key="thatch" value="3" />
    </from>
  </map>
</program-map>
