<return-map xmlns="http://www.lovullo.com/rater/map" xmlns:lv="http://www.lovullo.com/rater">
  <lv:import package="/common/premium" />

  <map to="byBuilding" from="premEach" />
  <map to="currency" value="USD" />
</return-map>
