<?xml version="1.0" encoding="UTF-8"?>
<!-- What `quote` gives the page beside the premium: the lines of the breakdown. -->
<return-map xmlns="http://www.lovullo.com/rater/map"
            xmlns:lv="http://www.lovullo.com/rater">
  <lv:import package="/common/premium" />

  <map to="building"  from="premBuilding" />
  <map to="contents"  from="premContents" />
  <map to="claims"    from="premClaims" />
  <map to="shortfall" from="premShortfall" />
  <map to="fee"       from="policyFee" />
</return-map>
