<?xml version="1.0" encoding="UTF-8"?>
<!-- The fields of the form in index.html. The input map may read these and no others. -->
<program xmlns="http://www.lovullo.com">
  <question id="deductible" />
  <question id="claims" />

  <question id="occupancy" />
  <question id="construction" />
  <question id="age" />
  <question id="building" />
  <question id="contents" />
  <question id="sprinklers" />
  <question id="coastal" />
</program>
