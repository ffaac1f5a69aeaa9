<program xmlns="http://www.lovullo.com">
  <question id="area" />
  <question id="roof_kind" />
  <question id="zone" />
</program>
