<package xmlns="http://www.lovullo.com/rater" xmlns:c="http://www.lovullo.com/calc" xmlns:t="http://www.lovullo.com/rater/apply-template" title="Acme, next year">
  <import package="/common/premium" />
  <import package="/map/input" />
  <import package="/map/return" />
  <import package="/map/sheet" />

  <classify as="too-large" yields="isTooLarge" terminate="true" desc="Too large to insure">
    <t:match-gt on="area" value="#1000" />
  </classify>
  <classify as="submit" desc="Refer to an underwriter"><match on="isThatched" /></classify>

  <rate yields="commission"><c:product><c:value-of name="premBuilding" /><c:value-of name="#0.2" /></c:product></rate>

  <yield>
    <c:sum>
      <c:product>
        <c:value-of name="premBuilding" />
        <c:value-of name="zoneFactor" />
        <c:value-of name="deductibleFactor" />
        <c:value-of name="loyaltyFactor" />
      </c:product>
      <c:value-of name="premClaims" />
      <c:value-of name="commission" /><c:value-of name="FEE" />
    </c:sum>
  </yield>
</package>
