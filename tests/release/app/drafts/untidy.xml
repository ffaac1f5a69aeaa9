<package xmlns="http://www.lovullo.com/rater" xmlns:c="http://www.lovullo.com/calc" xmlns:t="http://www.lovullo.com/rater/apply-template">
  <import package="/rater/core/base" />
  <import package="gaps" />
  <yield><c:length-of><c:value-of name="GAPS_RATE_TABLE" /></c:length-of></yield>
</package>
