<package xmlns="http://www.lovullo.com/rater" xmlns:c="http://www.lovullo.com/calc" xmlns:t="http://www.lovullo.com/rater/apply-template">
  <import package="/rater/core/base" />
  <import package="gaps" />
  <yield><c:value-of name="#1" /></yield>
</package>
