<package xmlns="http://www.lovullo.com/rater" xmlns:c="http://www.lovullo.com/calc" xmlns:t="http://www.lovullo.com/rater/apply-template">
  <import package="/common/premium" />
  <yield><c:value-of name="FEES" /></yield>
</package>
